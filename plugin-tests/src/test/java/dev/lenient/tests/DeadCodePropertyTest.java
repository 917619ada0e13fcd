package dev.lenient.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Case;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.RandomProgram;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeadCodePropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);

  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void randomProgram_compilesAsIfItsDeadCodeWereDeleted(Javac javac) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Path folder = temp.resolve("seed" + seed);
      String text = RandomProgram.generate(seed, javac.language());
      Case program = new Case(Folders.write(folder.resolve("P.java"), text));
      Path clean = Folders.write(folder.resolve("clean/P.java"), program.withoutDeadLines());
      List<String> flags = List.of("-g", "-Xmaxwarns", "100000", "-d");

      javac.compile(flags, folder.resolve("stock"), clean).ok();
      Result built =
          javac.compile(Project.lenient(), flags, folder.resolve("lenient"), program.file()).ok();

      var check = assertWithMessage("seed %s", seed);
      check.that(built.warnings()).isNotEmpty();
      check.that(built.warnings()).isEqualTo(program.numbered("warns"));
      check
          .that(Folders.differingClasses(folder.resolve("stock"), folder.resolve("lenient")))
          .isEmpty();
    }
  }
}
