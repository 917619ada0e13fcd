package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a {@code DiagnosticListener} is told. */
class DiagnosticsTest {
  private static final JavaFileObject SOURCE =
      JavaFileObjects.forSourceString(
          "Demo",
          """
          class Demo implements Runnable {
            public void run() throws InterruptedException {
              Class.forName("x");
              try {} catch (java.io.IOException e) {}
              try {} catch (Exception e) {} catch (RuntimeException e) {}
              return;
              System.gc();
            }
          }
          """);

  private static Compilation compile(Object... options) {
    return Compiler.javac().withOptions(options).compile(SOURCE);
  }

  @Test
  void everyKind_isAWarningOnItsLine() {
    Compilation compilation = compile("-Xplugin:Lenient");

    assertThat(compilation).succeeded();
    assertThat(compilation).hadWarningCount(5);
    int line = 2;
    for (String kind :
        List.of("override-throws", "unreported", "never-thrown", "already-caught", "unreachable")) {
      assertThat(compilation)
          .hadWarningContaining("[lenient:" + kind + "]")
          .inFile(SOURCE)
          .onLine(line == 6 ? 7 : line);
      line++;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ja", "zh-CN"})
  void warning_isJavacsOwnErrorInTheReadersLocale(String language) {
    Locale locale = Locale.forLanguageTag(language);
    List<String> errors = describe(compile("--should-stop=ifError=FLOW").errors(), locale);

    List<String> warnings = describe(compile("-Xplugin:Lenient").warnings(), locale);

    assertThat(errors).hasSize(5);
    assertThat(warnings).containsExactlyElementsIn(errors);
  }

  private static List<String> describe(
      List<Diagnostic<? extends JavaFileObject>> diagnostics, Locale locale) {
    return diagnostics.stream()
        .map(
            d ->
                List.of(d.getStartPosition(), d.getPosition(), d.getEndPosition())
                    + d.getMessage(locale).replaceFirst("^\\[lenient:[a-z-]+] ", ""))
        .toList();
  }

  @Test
  void nowarn_hidesThem() {
    assertThat(compile("-Xplugin:Lenient", "-nowarn")).succeededWithoutWarnings();
  }

  @Test
  void maxwarns_limitsThem() {
    assertThat(compile("-Xplugin:Lenient", "-Xmaxwarns", "2")).hadWarningCount(2);
  }

  @Test
  void werror_failsOnThem() {
    assertThat(compile("-Xplugin:Lenient", "-Werror")).hadErrorContaining("-Werror");
  }

  @Test
  void werror_passesWhenTheyAreIgnored() {
    assertThat(compile("-Xplugin:Lenient all=ignore", "-Werror")).succeededWithoutWarnings();
  }

  @Test
  void allError_isStockJavac() {
    assertThat(compile("-Xplugin:Lenient all=error").diagnostics().toString())
        .isEqualTo(compile().diagnostics().toString());
  }

  @Test
  void laterArgument_wins() {
    assertThat(compile("-Xplugin:Lenient all=error all=ignore unreported=warn")).hadWarningCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unreachabel=warn   | "unreachabel"; did you mean "unreachable"? Valid arguments: unreachable,
          unreported=warning | "unreported=warning"; did you mean "warn"? Valid levels: error, warn, ignore
          all                | "all" needs a level
          deferred=ignore    | deferred errors have no level
          tools=eclips       | unknown tool "eclips"; did you mean "eclipse"?
          report=            | "report" needs a file
          fix=Demo.java      | would overwrite a source
          fix=a report=a     | give each its own file
          report="a b        | is never closed
          al=warn x=y        | did you mean "all"?
          """)
  void badArgument_isOneErrorWithTheRemedy(String arguments, String message) {
    Compilation compilation = compile("-Xplugin:Lenient " + arguments);

    assertThat(compilation).hadErrorCount(1);
    assertThat(compilation).hadErrorContaining(message);
  }
}
