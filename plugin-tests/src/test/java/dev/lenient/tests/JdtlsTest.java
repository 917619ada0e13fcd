package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Case;
import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdtls;
import dev.lenient.tests.support.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The agent in the real language server, beside Lombok's, and from a path with spaces. */
@Tag("editor")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Execution(ExecutionMode.SAME_THREAD)
class JdtlsTest {
  private static final Pattern TAG = Pattern.compile("^\\[lenient:([a-z-]+)]");
  private static final Path LOMBOK = Project.libraries("lombok-.*").get(0);
  private static final Javac JAVA = Ecj.newest().javac();
  private static final String WORK =
      """
      public class Work {
        @lombok.Getter int size = 1;

        static int helper() { return 1; }

        void run() {
          Thread.sleep(getSize());
          return;
          String text = "" + helper();
          text.length();
        }
      }
      """;

  private final Map<Case, Path> files = new LinkedHashMap<>();
  private Map<Path, List<Diagnostic>> built;
  private Map<Path, List<Diagnostic>> shown;
  private Path root;
  private Jdtls editor;

  @BeforeAll
  void start(@TempDir Path temp) throws IOException {
    root = temp.resolve("my projects");
    for (Case each : Case.forEditors()) {
      if (each.suits(JAVA)) {
        String name = "cases" + Integer.toHexString(each.file().getParent().hashCode());
        files.put(each, source(name, each.name(), Folders.read(each.file())));
        Folders.write(root.resolve(name).resolve(".lenient"), "");
      }
    }
    List<Path> all = new ArrayList<>(files.values());
    Stream.of("asks", "pom", "strict").forEach(project -> all.add(source(project, "Work", WORK)));
    Folders.write(root.resolve("asks/.lenient"), "");
    Folders.write(
        root.resolve("pom/pom.xml"),
        EcjAgentTest.pom("", "<arg>-Xplugin:Lenient unreported=ignore</arg>"));
    Path agent = Folders.write(temp.resolve("my tools/lenient.jar"), Folders.bytes(Project.JAR));
    editor = new Jdtls(root, temp.resolve("server"), List.of(LOMBOK, agent));
    built =
        editor.built(
            all, file -> !Folders.read(file).matches("(?s).*(// warns|// fails|class Work).*"));
    shown = editor.open(all);
  }

  @AfterAll
  void stop() {
    editor.close();
    assertThat(editor.standardError()).doesNotContain("Lenient ");
  }

  private Path source(String name, String type, String text) {
    Path project = root.resolve(name);
    Folders.write(
        project.resolve(".project"),
        """
        <projectDescription><name>%s</name>
          <buildSpec><buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand></buildSpec>
          <natures><nature>org.eclipse.jdt.core.javanature</nature></natures>
        </projectDescription>
        """
            .formatted(name));
    Folders.write(
        project.resolve(".classpath"),
        """
        <classpath><classpathentry kind="src" path="src"/><classpathentry kind="output" path="bin"/>
          <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
          <classpathentry kind="lib" path="%s"/>
        </classpath>
        """
            .formatted(LOMBOK));
    return Folders.write(project.resolve("src").resolve(type + ".java"), text);
  }

  private Path work(String project) {
    return root.resolve(project).resolve("src/Work.java");
  }

  private TextDocumentIdentifier work() {
    return new TextDocumentIdentifier(work("asks").toUri().toString());
  }

  /** Each error, and each of Lenient's warnings, as {@code LINE KIND}. */
  private static Set<String> findings(List<Diagnostic> diagnostics) {
    Set<String> found = new TreeSet<>();
    for (Diagnostic each : diagnostics) {
      Matcher tag = TAG.matcher(each.getMessage());
      int line = each.getRange().getStart().getLine() + 1;
      if (each.getSeverity() == DiagnosticSeverity.Error) {
        found.add(line + " error");
      } else if (tag.find()) {
        found.add(line + " " + tag.group(1));
      }
    }
    return found;
  }

  Set<Case> cases() {
    return files.keySet();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void case_isShownAndBuiltAsUnderJavac(Case source) {
    Path file = files.get(source);

    for (List<Diagnostic> diagnostics : List.of(built.get(file), shown.get(file))) {
      var check = assertWithMessage("%s: %s", source, diagnostics);
      if (source.mustFail()) {
        check.that(findings(diagnostics).toString()).contains(" error");
      } else {
        check.that(findings(diagnostics)).isEqualTo(Set.copyOf(source.numbered("warns")));
      }
    }
    if (!source.values("prints").isEmpty()) {
      assertThat(JAVA.run(file.getParent().resolveSibling("bin"), source.name()).lines())
          .isEqualTo(source.values("prints"));
    }
  }

  @Test
  void eachProject_getsWhatItAsksFor() {
    for (Map<Path, List<Diagnostic>> view : List.of(built, shown)) {
      assertThat(findings(view.get(work("asks")))).containsExactly("7 unreported", "9 unreachable");
      assertThat(findings(view.get(work("pom")))).containsExactly("9 unreachable");
      assertThat(findings(view.get(work("strict")))).containsExactly("7 error", "9 error");
    }
  }

  @Test
  void deadCode_isSearchedRenamedAndCompleted() {
    Position helper = new Position(3, 14);

    var uses =
        Jdtls.await(
            editor
                .documents()
                .references(new ReferenceParams(work(), helper, new ReferenceContext(false))));
    var renamed =
        Jdtls.await(editor.documents().rename(new RenameParams(work(), helper, "assistant")));
    var offers =
        Jdtls.await(
            editor.documents().completion(new CompletionParams(work(), new Position(9, 12))));

    assertThat(uses.stream().map(use -> use.getRange().getStart().getLine())).containsExactly(8);
    assertThat(
            renamed.getChanges().values().stream()
                .flatMap(List::stream)
                .map(edit -> edit.getRange().getEnd().getLine()))
        .contains(8);
    assertThat(offers.getRight().getItems().stream().map(CompletionItem::getLabel))
        .contains("length() : int");
  }

  @Test
  void unreportedException_keepsItsQuickFix() {
    Diagnostic warning =
        shown.get(work("asks")).stream()
            .filter(each -> each.getMessage().contains("unreported"))
            .findAny()
            .orElseThrow();

    var fixes =
        Jdtls.await(
            editor
                .documents()
                .codeAction(
                    new CodeActionParams(
                        work(), warning.getRange(), new CodeActionContext(List.of(warning)))));

    assertThat(fixes.stream().map(fix -> fix.getRight().getTitle()))
        .contains("Add throws declaration");
  }
}
