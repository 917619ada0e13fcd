package dev.lenient.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Case;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every file under {@code cases/} on every compiler; {@link Case} has the notation. */
class CasesTest {
  @TempDir Path temp;

  static Stream<Arguments> cases() {
    return Javac.all().stream()
        .flatMap(
            javac ->
                Case.in("").stream().filter(c -> c.suits(javac)).map(c -> Arguments.of(javac, c)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void behavesAsItsCommentsSay(Javac javac, Case source) {
    Path classes = temp.resolve("lenient");
    List<String> plugin = Project.lenient(source.values("plugin").toArray(String[]::new));

    Result built = javac.compile(plugin, source.flags(), "-g", "-d", classes, source.file());

    var check = assertWithMessage("%s on %s:\n%s", source, javac, built.output());
    check.that(built.output()).doesNotContainMatch("\\tat |ClassWriter");
    if (!source.values("fails").isEmpty()) {
      check.that(built.status()).isEqualTo(1);
      source.values("fails").forEach(text -> check.that(built.output()).contains(text));
      return;
    }
    check.that(built.status()).isEqualTo(0);
    List<String> warnings = new ArrayList<>(built.warnings());
    for (String kind : source.values("loosely")) {
      check.that(warnings.removeIf(warning -> warning.endsWith(" " + kind))).isTrue();
    }
    check.that(warnings).containsExactlyElementsIn(source.numbered("warns"));
    for (String expected : source.numbered("says")) {
      String[] parts = expected.split(" ", 2);
      String pattern = ":" + parts[0] + ": warning: \\[lenient.*" + Pattern.quote(parts[1]);
      check.that(built.output()).containsMatch(pattern);
    }
    check.that(javac.verify(classes).output()).isEmpty();
    if (!source.values("prints").isEmpty()) {
      check.that(javac.run(classes, source.name()).lines()).isEqualTo(source.values("prints"));
    }
    if (!source.withoutDeadLines().equals(Folders.read(source.file()))) {
      Path clean = Folders.write(temp.resolve(source.name() + ".java"), source.withoutDeadLines());
      javac.compile(source.flags(), "-g", "-d", temp.resolve("stock"), clean).ok();
      check.that(Folders.differingClasses(classes, temp.resolve("stock"))).isEmpty();
    }
  }
}
