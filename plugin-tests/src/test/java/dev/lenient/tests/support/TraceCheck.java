package dev.lenient.tests.support;

import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.List;

/** Holds the patch of a {@link ThrowingProgram} to the trace that the lenient program prints. */
public final class TraceCheck {
  private TraceCheck() {}

  /** Every third seed keeps the API. Returns the patch's remarks. */
  public static List<String> run(Javac javac, long seed, Path scratch) {
    WorkTree tree = WorkTree.at(Folders.fresh(scratch));
    Path file = Folders.write(tree.root().resolve("P.java"), ThrowingProgram.generate(seed));
    Path lenient = tree.root().resolve("lenient");
    Path strict = tree.root().resolve("strict");
    var check = assertWithMessage("seed %s on %s, in %s", seed, javac, tree.root());
    boolean keepApi = seed % 3 == 0;

    Result first =
        javac.compile(tree.fixing("all=ignore", keepApi ? "keep-api" : ""), "-d", lenient, file);
    check.withMessage("%s", first.output()).that(first.status()).isEqualTo(0);
    tree.apply();
    Result second = javac.compile("-d", strict, file);

    check.withMessage("%s", second.output()).that(second.status()).isEqualTo(0);
    check.that(javac.run(strict, "P").ok()).isEqualTo(javac.run(lenient, "P").ok());
    check.that(keepApi && Folders.read(tree.patch()).contains("# widens")).isFalse();
    return tree.remarks();
  }
}
