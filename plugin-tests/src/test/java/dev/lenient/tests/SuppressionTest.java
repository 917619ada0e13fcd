package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.lenient.LenientProcessor;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which values get a warning, and what it says. */
class SuppressionTest {
  /** The warning for each value that gets one, from the processor alone. */
  private static Map<String, String> warnings(List<String> values, Object... options) {
    StringBuilder source = new StringBuilder("class A { @SuppressWarnings({");
    values.forEach(value -> source.append("\n\"").append(value).append("\","));
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new LenientProcessor())
            .withOptions(Command.flatten("-Xmaxwarns", "100000", List.of(options)))
            .compile(JavaFileObjects.forSourceString("A", source + "}) int field; }"));
    assertThat(compilation.errors()).isEmpty();
    Map<String, String> found = new LinkedHashMap<>();
    compilation
        .warnings()
        .forEach(
            w -> found.put(values.get((int) w.getLineNumber() - 2), w.getMessage(Locale.ROOT)));
    return found;
  }

  @Test
  void realValues_getNoWarningButTheBlankOne() {
    List<String> values =
        Folders.read(Project.TARGET.resolve("test-classes/real-values.txt")).lines().toList();

    assertThat(values).hasSize(131);
    assertThat(warnings(values).keySet()).containsExactly("");
  }

  @Test
  void oneLetterTypos_getTheRightSuggestion() {
    Random random = new Random(1);
    Map<String, String> meant = new LinkedHashMap<>();
    for (String value : JavacValuesTest.honouredValues()) {
      for (int i = 0; i < 40; i++) {
        int at = random.nextInt(value.length());
        int next = Math.min(at + 1, value.length() - 1);
        char letter = (char) ('a' + random.nextInt(26));
        StringBuilder typo = new StringBuilder(value);
        switch (i % 4) {
          case 0 -> typo.insert(at, letter);
          case 1 -> typo.deleteCharAt(at);
          case 2 -> typo.setCharAt(at, letter);
          default -> typo.deleteCharAt(at).insert(next, value.charAt(at));
        }
        if (!typo.toString().equals(value)) {
          meant.put(typo.toString(), value);
        }
      }
    }

    Map<String, String> warnings = warnings(List.copyOf(meant.keySet()));

    List<String> missed =
        meant.keySet().stream()
            .filter(
                typo -> !warnings.getOrDefault(typo, "").contains('"' + meant.get(typo) + "\"?"))
            .toList();
    System.out.printf("typos: %d of %d missed: %s%n", missed.size(), meant.size(), missed);
    assertThat(missed.size()).isAtMost(meant.size() / 50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = true,
      textBlock =
          """
          deprecated                 | did you mean "deprecation"?
          UNCHECKED                  | wrong case; did you mean "unchecked"?
          Deprecation                | did you mean "deprecation"?
          unchecked, WeakerAccess    | write {"unchecked", "WeakerAccess"}
          CheckReturnValue,OurCheck  | is read as one value
          rawType                    | did you mean "rawtypes"?
          unsued                     | did you mean "unused"?
          WeakerAcess                | did you mean "WeakerAccess"?
          checkReturnValue           | did you mean "CheckReturnValue"?
          PMD.UseTryWithResorces     | did you mean "PMD.UseTryWithResources"?
          checkstyle:magicnumbr      | did you mean "checkstyle:magicnumber"?
          NullAway.init              | did you mean "NullAway.Init"?
          -Xlint:unchecked           | did you mean "unchecked"?
          doclint:all                | did you mean "doclint"?
          lenient:neverthrown        | did you mean "lenient:never-thrown"?
          lenient:anything           | no tool that Lenient knows
          lenient:deferred           | deferred errors are always shown
          uncheked;serial            | write {"unchecked", "serial"}
          serial\\t                  | "serial\\t" has stray characters
          path                       | pass -Xlint:-path
          whatever                   | accept it with allow=
          """)
  void mistake_isNamedWithItsRemedy(String value, String message) {
    assertThat(warnings(List.of(value)).get(value)).contains(message);
  }

  @Test
  void ownedOrInHouseValues_getNoWarning() {
    String values =
        "Finally FallThrough ALL restricted identity doclint:html,syntax java:S100 squid:S00100"
            + " checkstyle:magicNumber magicnumber PMD.OurRule nullness:return argument acme:rule"
            + " unboxing field.uninitialized checkstyle.NeedBraces checks.coding.MagicNumberCheck magicNumber"
            + " Fallthrough pmd:NPathComplexity All unused,WeakerAccess unusable-by-js immutables:subtype"
            + " truffle truffle-inlining truffle-of-next-year text-blocks"
            + " acme.rule OurCheck ourCheck Java9ApiChecker lenient:unreported";

    assertThat(warnings(List.of(values.split(" ")))).isEmpty();
  }

  @Test
  void tools_narrowsAndAllowWidens() {
    List<String> values =
        List.of("cast", "nls", "WeakerAccess", "OurCheck", "java:S1", "x-1", "x.y");

    Map<String, String> narrow = warnings(values, "-Alenient.tools=javac", "-Alenient.allow=x-*");

    assertThat(narrow.keySet())
        .containsExactly("nls", "WeakerAccess", "OurCheck", "java:S1", "x.y");
    assertThat(narrow.get("nls")).contains("belongs to Eclipse, and tools=javac");
    assertThat(warnings(values, "-Alenient.tools=javac,intellij,sonar").keySet())
        .containsExactly("nls", "x-1", "x.y");
    assertThat(warnings(values, "-Alenient.suppression=ignore")).isEmpty();
  }

  @Test
  void explain_namesOwnersReleasesAndMistakes() {
    Function<String, Result> explain =
        value -> Jdk.newest().java("-jar", Project.JAR, "explain", value).run();

    assertThat(explain.apply("this-escape").ok().output())
        .containsMatch("javac: silences .*since 21");
    assertThat(explain.apply("unused").ok().output()).containsMatch("Eclipse: .*\\nIntelliJ: ");
    assertThat(explain.apply("uncheked").status()).isEqualTo(1);
    assertThat(explain.apply("uncheked").output()).contains("did you mean \"unchecked\"?");
  }
}
