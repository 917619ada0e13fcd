package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.BreakageRun;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Generator;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.WorkTree;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeferTest {
  private static final String COMPILERS = "dev.lenient.tests.support.Javac#installed";
  private static final Javac JAVAC = Javac.installed().get(0);
  private static final String BROKEN =
      "@SuppressWarnings(\"lenient\") class A { int a = absent; void b() { gone(); } }";

  @TempDir Path temp;

  private Result compile(Javac javac, String source, String arguments, Object... flags) {
    return javac.compile(
        Project.lenient(arguments),
        List.of(flags),
        "-d",
        temp.resolve("classes"),
        Folders.write(temp.resolve("A.java"), source));
  }

  private static List<String> withGenerator() {
    String path = Project.path(List.of(Project.JAR, Project.TARGET.resolve("test-classes")));
    return List.of("-processorpath", path, "-processor", Generator.class.getName());
  }

  @ParameterizedTest
  @MethodSource(COMPILERS)
  void randomRefactorings_neverCrashOrMiscompile(Javac javac) {
    BreakageRun run = new BreakageRun(javac, temp).run(20, 1);

    assertThat(run.faults()).isEmpty();
    assertThat(run.refusals().size()).isAtMost(1);
  }

  @Test
  void nothingHidesIt_andTheLastLineCounts() {
    Result built = compile(JAVAC, BROKEN, "defer all=ignore", "-nowarn", "-Xmaxwarns", "1").ok();

    assertThat(built.warnings()).containsExactly("1 deferred", "1 deferred");
    assertThat(built.output()).endsWith("Note: [lenient] 2 errors deferred to run time\n");
  }

  @Test
  void failedCompilation_doesNotCountDeferredErrors() {
    Result built = compile(JAVAC, BROKEN, "defer", "-Werror");

    assertThat(built.status()).isEqualTo(1);
    assertThat(built.output()).doesNotContain("deferred to run time");
  }

  @Test
  void allError_turnsItOff() {
    assertThat(compile(JAVAC, BROKEN, "defer all=error").output())
        .contains("error: cannot find symbol");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void symbolGeneratedLater_isNoErrorBesideABrokenImport(Javac javac) {
    String source =
        "import static java.lang.Math.absent;\nimport no.Such;\nclass A { Generated made; void f() { made.run();\ngone(); } }";

    Result built = compile(javac, source, "defer all=ignore", withGenerator()).ok();

    assertThat(built.warnings()).containsExactly("1 deferred", "2 deferred", "4 deferred");
    assertThat(javac.verify(temp.resolve("classes")).output()).isEmpty();
  }

  @Test
  void processorsError_staysAnError() {
    Result built = compile(JAVAC, BROKEN, "defer", withGenerator(), "-Acomplain");

    assertThat(built.status()).isEqualTo(1);
    assertThat(built.output()).contains("error: a complaint");
  }

  @Test
  void patch_listsTheErrorAndKeepsItsCatch() {
    WorkTree tree = WorkTree.at(temp);
    String source =
        "class A {\n void f() { try { gone(); } catch (java.io.IOException e) {} }\n void g() { Thread.sleep(1); } }\n";

    compile(JAVAC, source, "defer fix=" + tree.patch()).ok();
    tree.apply();

    assertThat(tree.remarks()).hasSize(1);
    assertThat(tree.remarks().get(0)).startsWith("# A.java:2: not repaired (deferred)");
    assertThat(Folders.read(temp.resolve("A.java")))
        .isEqualTo(source.replace("g() {", "g() throws InterruptedException {"));
  }
}
