package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Case;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.NetBeans;
import dev.lenient.tests.support.Project;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the probe has seen in one run of the real NetBeans. */
@Tag("editor")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NetBeansTest {
  private static final Javac JAVA = Javac.installed().get(0);
  private static final String FAULTS =
      "class Faults {\n  void f() { Thread.sleep(1); }\n  void g() { return; f(); }\n}\n";
  private static final String WORK =
      """
      import java.io.IOException;

      public class Work {
        @SuppressWarnings("unused")
        private String title = "<b>";

        void run() {
          // Type here.
          Thread.sleep(10);
          try { title.trim(); } catch (IOException e) { throw new Error(e); }
          return;
          Helper.help();
        }

        int count = "a real error";
      }
      """;

  private final Map<Case, Path> files = new LinkedHashMap<>();
  private final Map<String, Path> projects = new HashMap<>();
  private NetBeans ide;

  @BeforeAll
  void runTheIde() {
    ide = new NetBeans(Folders.fresh(Project.TARGET.resolve("netbeans")));
    for (Case each : Case.forEditors()) {
      if (each.suits(17)) {
        Path sources =
            ide.project(
                "cases" + Integer.toHexString(each.file().getParent().hashCode()),
                "-Xplugin:Lenient");
        files.put(
            each,
            Folders.write(sources.resolve(each.name() + ".java"), Folders.bytes(each.file())));
      }
    }
    Map.of(
            "asks",
            "-Xplugin:Lenient",
            "levels",
            "-Xplugin:Lenient unreported=error",
            "file",
            "-g",
            "mistaken",
            "-g",
            "strict",
            "-g")
        .forEach((name, argument) -> projects.put(name, ide.project(name, argument)));
    projects.values().forEach(sources -> Folders.write(sources.resolve("Faults.java"), FAULTS));
    Folders.write(ide.folder().resolve("projects/file/.lenient"), "unreachable=ignore");
    Folders.write(ide.folder().resolve("projects/mistaken/.lenient"), "unreachable=maybe");
    Folders.write(projects.get("asks").resolve("Work.java"), WORK);
    Folders.write(
        projects.get("asks").resolve("Helper.java"),
        "class Helper {\n  static void help() {}\n}\n");
    ide.run();
  }

  /** Each error, and each of Lenient's warnings, as {@code LINE KIND}. */
  private static Set<String> findings(Stream<String> diagnostics) {
    return diagnostics
        .filter(line -> line.matches("\\d+: (error|warning: \\[lenient).*"))
        .map(line -> line.replaceFirst(": (?:(error)|warning: \\[lenient:([a-z-]+)).*", " $1$2"))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Set<String> shownIn(Path file) {
    return findings(
        ide.seen("diagnostics").stream()
            .filter(line -> line.startsWith(file + ":"))
            .map(line -> line.substring(file.toString().length() + 1)));
  }

  private boolean isIndexedWithAnError(Path file) {
    return !Folders.files(ide.index(file.getParent()), "/" + file.getFileName() + ".err").isEmpty();
  }

  Set<Case> cases() {
    return files.keySet();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void case_isShownIndexedAndCompiledAsUnderJavac(Case source, @TempDir Path classes) {
    Path file = files.get(source);

    var check =
        assertWithMessage(
            "%s: %s",
            source,
            ide.seen("diagnostics").stream().filter(line -> line.startsWith(file + ":")).toList());
    check.that(isIndexedWithAnError(file)).isEqualTo(source.mustFail());
    if (source.mustFail()) {
      check.that(shownIn(file).toString()).contains(" error");
      return;
    }
    check.that(shownIn(file)).isEqualTo(Set.copyOf(source.numbered("warns")));
    // The editor keeps its dead classes, and so numbers the others differently.
    if (!source.values("prints").isEmpty()
        && !source.name().equals("AnonymousClassesKeepTheirNumbers")) {
      // Compile on Save copies these.
      for (Path compiled : Folders.files(ide.index(file.getParent()), ".sig")) {
        Folders.write(
            classes.resolve(compiled.getFileName().toString().replace(".sig", ".class")),
            Folders.bytes(compiled));
      }
      check.that(JAVA.run(classes, source.name()).lines()).isEqualTo(source.values("prints"));
    }
  }

  @Test
  void eachProject_getsWhatItAsksFor() {
    Function<String, Set<String>> shown =
        name -> shownIn(projects.get(name).resolve("Faults.java"));

    assertThat(shown.apply("asks")).containsExactly("2 unreported", "3 unreachable");
    assertThat(shown.apply("levels")).containsExactly("2 error", "3 unreachable");
    assertThat(shown.apply("file")).containsExactly("2 unreported");
    assertThat(shown.apply("strict")).containsExactly("2 error", "3 error");
    assertThat(shown.apply("mistaken")).containsExactly("2 error", "3 error");
    assertThat(ide.log().lines().filter(line -> line.contains("]: Lenient ")).toList().toString())
        .matches(
            "\\[INFO \\[dev.lenient]: Lenient leaves a project strict: \\S*mistaken/.lenient:1: unknown level[^\\[]*]");
    assertThat(ide.log()).doesNotContain("at dev.lenient");
    assertThat(ide.log()).doesNotContain("SEVERE");
  }

  @Test
  void realError_staysRed_besideTheWarnings_alsoWhileTyping() {
    Path work = projects.get("asks").resolve("Work.java");

    assertThat(isIndexedWithAnError(work)).isTrue();
    assertThat(shownIn(work))
        .containsExactly("9 unreported", "10 never-thrown", "12 unreachable", "15 error");
    assertThat(findings(ide.seen("edited").stream()))
        .containsExactly(
            "9 unreported", "10 unreported", "11 never-thrown", "13 unreachable", "16 error");
  }

  @Test
  void deadCode_isSearchedAndRenamed() {
    assertThat(ide.seen("usages")).containsExactly("Work.java:12");
    assertThat(ide.seen("renamed")).containsExactly("Helper.java:2", "Work.java:12");
  }

  @Test
  void unreportedException_keepsItsQuickFix() {
    assertThat(String.join("\n", ide.seen("fixes")))
        .containsMatch(
            "\\[lenient:unreported].*: Add throws clause for java.lang.InterruptedException");
  }

  @Test
  void suppressionValues_areCompleted() {
    assertThat(ide.seen("completions").toString()).containsMatch("lenient:unreported");
    assertThat(ide.seen("completions").toString()).containsMatch("unchecked");
  }

  @Test
  void copyAsHtml_putsBothFormsOnTheClipboard() {
    String[] all = String.join("\n", ide.seen("copied all")).split("\n----\n", -1);
    String[] lines = String.join("\n", ide.seen("copied lines")).split("\n----\n", -1);
    String[] part = String.join("\n", ide.seen("copied part")).split("\n----\n", -1);

    assertThat(all[0]).containsMatch("(?s)<pre.*<span[^>]*>import</span>.*&lt;b&gt;");
    assertThat(all[1]).isEqualTo(WORK);
    assertThat(lines[0]).containsMatch("<span[^>]*#8a1aa3[^>]*>title</span>");
    assertThat(lines[0]).doesNotContain("import");
    assertThat(part[0].replaceAll("<[^>]*>", "").strip()).isEqualTo("Thread.sleep(10)");
    assertThat(part[1]).isEqualTo("Thread.sleep(10)");
  }

  /** With {@code -Dscreenshot}, it replaces the one in the docs. */
  @Test
  void screenshot_isTaken() {
    byte[] image = Folders.bytes(ide.folder().resolve("editor.png"));

    assertThat(image.length).isGreaterThan(10_000);
    if (System.getProperty("screenshot") != null) {
      Folders.write(Project.ROOT.resolve("docs/netbeans.png"), image);
    }
  }
}
