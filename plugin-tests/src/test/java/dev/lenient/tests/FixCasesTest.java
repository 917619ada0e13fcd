package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Case;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.WorkTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Patches every case that compiles, and gives the result to stock javac. A case under {@code fix/}
 * may have the expected source beside it, as {@code NAME.fixed}.
 */
class FixCasesTest {
  @TempDir Path temp;

  static Stream<Arguments> cases() {
    List<Case> cases = new ArrayList<>(Case.in("flow"));
    cases.addAll(Case.in("fix"));
    Case.in("kinds").stream().filter(each -> each.values("plugin").isEmpty()).forEach(cases::add);
    cases.removeIf(source -> source.values("warns").isEmpty() || !source.values("fails").isEmpty());
    return Javac.all().stream()
        .flatMap(
            javac -> cases.stream().filter(c -> c.suits(javac)).map(c -> Arguments.of(javac, c)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void patchedSource_compilesOnStockJavacAndBehavesTheSame(Javac javac, Case source) {
    WorkTree tree = WorkTree.at(temp);
    String plain =
        Folders.read(source.file()).replaceAll("(?m)^// \\w+: .*\\n| // (warns|dead)\\b.*", "");
    Path file = Folders.write(temp.resolve(source.name() + ".java"), plain);

    javac
        .compile(
            tree.fixing(source.values("fix").toArray(String[]::new)),
            "-d",
            temp.resolve("lenient"),
            file)
        .ok();
    assertThat(Folders.read(file)).isEqualTo(plain);
    tree.apply();
    Result strict = javac.compile("-d", temp.resolve("strict"), file);

    var check =
        assertWithMessage("%s on %s:\n%s%s", source, javac, strict.output(), Folders.read(file));
    check.that(strict.status()).isEqualTo(0);
    check.that(String.join("\n", tree.remarks())).doesNotContain("not repaired");
    Path expected = source.file().resolveSibling(source.name() + ".fixed");
    if (Files.exists(expected)) {
      check.that(Folders.read(file)).isEqualTo(Folders.read(expected));
    }
    if (!source.values("prints").isEmpty()) {
      check
          .that(javac.run(temp.resolve("strict"), source.name()).lines())
          .isEqualTo(source.values("prints"));
    }
  }
}
