package dev.lenient.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Case;
import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.RandomProgram;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases, and random dead code, in batch ecj with the agent. */
class EcjCasesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 4);

  @TempDir Path temp;

  static Stream<Arguments> cases() {
    return Ecj.all().stream()
        .flatMap(
            ecj ->
                Case.forEditors().stream()
                    .filter(each -> each.suits(ecj.javac()))
                    .map(each -> Arguments.of(ecj, each)));
  }

  @BeforeEach
  void askForLeniency() {
    Folders.write(temp.resolve(".lenient"), "");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void behavesAsUnderJavac(Ecj ecj, Case source) {
    Path file = Folders.write(temp.resolve(source.name() + ".java"), Folders.bytes(source.file()));
    Path classes = temp.resolve("classes");

    Result built = ecj.withAgent("-d", classes, file);

    var check = assertWithMessage("%s on %s:\n%s", source, ecj, built.output());
    check.that(built.output()).doesNotContainMatch("\\tat |(?m)^Lenient ");
    check.that(built.status()).isEqualTo(source.mustFail() ? 1 : 0);
    if (!source.mustFail()) {
      // To the oldest, the code after a switch with a case null is alive, and so valid.
      boolean valid =
          ecj == Ecj.all().get(0) && source.name().equals("ExhaustiveSwitchWithoutDefault");
      check
          .that(Set.copyOf(built.warnings()))
          .isEqualTo(valid ? Set.of() : Set.copyOf(source.numbered("warns")));
      check.that(ecj.javac().verify(classes).output()).isEmpty();
    }
    if (!source.values("prints").isEmpty()) {
      check
          .that(ecj.javac().run(classes, source.name()).lines())
          .isEqualTo(source.values("prints"));
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Ecj#all")
  void randomProgram_hasItsWarnings_andVerifies(Ecj ecj) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Path folder = temp.resolve("seed" + seed);
      Case program =
          new Case(Folders.write(folder.resolve("P.java"), RandomProgram.generate(seed, 17)));
      Path clean = Folders.write(folder.resolve("clean/P.java"), program.withoutDeadLines());

      Result stock = ecj.plain("-nowarn", "-d", folder.resolve("stock"), clean);
      Result built = ecj.withAgent("-d", folder.resolve("lenient"), program.file());

      // ecj has faults of its own on such programs.
      if (stock.status() == 0 && ecj.javac().verify(folder.resolve("stock")).status() == 0) {
        var check = assertWithMessage("seed %s on %s", seed, ecj);
        check
            .that(
                built.lines().stream()
                    .filter(line -> line.matches(".*: error: .*|Lenient .*"))
                    .toList())
            .isEmpty();
        check.that(built.warnings()).containsExactlyElementsIn(program.numbered("warns"));
        check.that(ecj.javac().verify(folder.resolve("lenient")).output()).isEmpty();
      }
    }
  }
}
