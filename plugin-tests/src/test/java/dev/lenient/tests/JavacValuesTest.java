package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the data on javac's values against what real compilers do, and against the docs. */
@Tag("slow")
class JavacValuesTest {
  private static final List<String[]> DATA =
      Folders.read(
              Project.ROOT.resolve(
                  "plugin/src/main/resources/dev/lenient/internal/core/values/javac.tsv"))
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t"))
          .toList();

  /** A value, then a declaration that earns its warning. */
  private static final String SAMPLES =
      """
      auxiliaryclass class A { void f() { Hidden h; } }
      cast class A { int n = (int) 1; }
      dangling-doc-comments class A { /** a */ /** b */ int n; }
      dep-ann class A { /** @deprecated */ int n; }
      deprecation class A { int n = new java.util.Date().getDay(); }
      divzero class A { int n = 1 / 0; }
      doclint class A { /** <b></b> <i><i>a</i></i> */ int n; }
      doclint:html class A { /** <b></b> <i><i>a</i></i> */ int n; }
      doclint:missing class A { int n; }
      doclint:reference class A { /** A.\\n@param n a\\n@param n b */ void f(int n) {} }
      doclint:syntax class A { /** A. {@summary b} */ int n; }
      empty class A { void f(boolean b) { if (b); } }
      exports public class A { public Hidden h; }
      fallthrough class A { void f(int n) { switch (n) { case 1: n++; case 2: } } }
      finally class A { void f() { try {} finally { return; } } }
      identity class A { void f(Integer n) { synchronized (n) {} } }
      lossy-conversions class A { void f(int n) { n += 1.5; } }
      missing-explicit-ctor public class A {}
      module module m1 {}
      opens module m { opens absent; }
      overloads class A { void f(java.util.function.IntConsumer c) {} void f(java.util.function.LongConsumer c) {} }
      overrides class A { public boolean equals(Object o) { return true; } }
      preview class A { void f() { PREVIEW_API n; } }
      rawtypes class A { java.util.List n; }
      removal class A { SecurityManager n; }
      requires-automatic module m { requires dev.lenient; }
      requires-transitive-automatic module m { requires transitive dev.lenient; }
      restricted class A { void f() { System.load("a"); } }
      serial class A implements java.io.Serializable {}
      static class A { int n = Integer.valueOf(1).SIZE; }
      strictfp strictfp class A {}
      synchronization class A { void f(Integer n) { synchronized (n) {} } }
      text-blocks class A { String s = \"""\\n a \\n\"""; }
      this-escape public class A { public A() { toString(); } }
      try class A { void f() throws Exception { try (AutoCloseable c = null) {} } }
      unchecked class A { <T> T f(Object o) { return (T) o; } }
      varargs class A { @SafeVarargs static <T> Object f(T... t) { Object[] o = t; return o; } }
      """;

  @TempDir Path temp;

  static List<String> honouredValues() {
    return DATA.stream().filter(row -> !row[2].equals("never")).map(row -> row[0]).toList();
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#installed")
  void eachValue_silencesItsWarningFromTheRecordedReleaseOn(Javac javac) {
    Map<String, String> samples = new HashMap<>();
    SAMPLES
        .lines()
        .map(line -> line.split(" ", 2))
        .forEach(parts -> samples.put(parts[0], parts[1]));
    // doclint has only errors on accessibility, and no annotation silences an error.
    assertThat(honouredValues().stream().filter(value -> !samples.containsKey(value)))
        .containsExactly("doclint:accessibility");
    List<String> wrong = new ArrayList<>();
    for (String[] row : DATA) {
      if (samples.containsKey(row[0])) {
        boolean honoured =
            warnings(javac, row[0], samples.get(row[0]), "")
                > warnings(javac, row[0], samples.get(row[0]), row[0]);
        if (honoured != (!row[2].equals("never") && Integer.parseInt(row[2]) <= javac.language())) {
          wrong.add(row[0]);
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  private long warnings(Javac javac, String key, String sample, String suppressed) {
    Path folder = Folders.fresh(temp);
    String previewApi =
        javac.language() < 21
            ? "com.sun.source.tree.DefaultCaseLabelTree"
            : javac.language() < 23
                ? "com.sun.source.tree.StringTemplateTree"
                : "javax.lang.model.util.SimpleTypeVisitorPreview<A, A>";
    String code =
        "@SuppressWarnings(\""
            + suppressed
            + "\") "
            + sample.replace("\\n", "\n").replace("PREVIEW_API", previewApi);
    boolean isModule = sample.startsWith("module");
    Folders.write(
        folder.resolve("module-info.java"),
        isModule ? code : "/** M. */ module m { requires jdk.compiler; exports p; }");
    Folders.write(folder.resolve("p/A.java"), "package p; " + (isModule ? "class A {}" : code));
    Folders.write(folder.resolve("p/B.java"), "package p; class B {} class Hidden {}");
    List<String> lint =
        key.startsWith("doclint")
            ? List.of("-Xdoclint:" + (key.equals("doclint") ? "html" : key.substring(8)))
            : List.of(
                key.equals("requires-automatic")
                    ? "-Xlint:" + key
                    : "-Xlint:all,-requires-automatic");
    Result built =
        javac.compile(
            lint,
            List.of("-proc:none", "-p", Project.JAR, "-d", folder.resolve("out")),
            Folders.files(folder, ".java"));
    return built.lines().stream().filter(line -> line.contains(": warning: ")).count();
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void everyLintKey_isInTheData(Javac javac) {
    List<String> keys =
        Pattern.compile("(?m)^ {4}([a-z-]+) +[A-Z]")
            .matcher(javac.compile("--help-lint").output())
            .results()
            .map(match -> match.group(1))
            .filter(key -> !key.matches("all|none"))
            .toList();

    assertThat(keys.size()).isAtLeast(30);
    assertThat(DATA.stream().map(row -> row[0]).toList()).containsAtLeastElementsIn(keys);
  }

  @Test
  void docsTable_isTheData() {
    String table =
        DATA.stream()
            .map(
                row ->
                    "| `%s` | %s | %s |\n"
                        .formatted(row[0], row[2], row[1].replaceAll("@\\w+", "`$0`")))
            .collect(joining());
    Path page = Project.ROOT.resolve("docs/javac-values.md");
    String text = Folders.read(page);
    String current = text.substring(0, text.indexOf("|---|\n") + "|---|\n".length()) + table;
    if (Boolean.getBoolean("updateDocs")) {
      Folders.write(page, current);
    }

    assertWithMessage("run mvn verify -DupdateDocs").that(Folders.read(page)).isEqualTo(current);
  }
}
