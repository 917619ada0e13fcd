package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Repository;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class GradleTest {
  @TempDir Path temp;
  private Path program = Tools.gradle().orElse(null);

  @Test
  void sample_runsWithWarningsAndFailsTheGate() {
    Path project = Folders.copy(Project.ROOT.resolve("samples/gradle"), temp.resolve("sample"));

    Result lenient = gradle(project, "run").ok();
    Result gate = gradle(project, "classes", "-Prelease");

    assertThat(lenient.warnings()).containsExactly("5 unreported", "8 unreachable");
    assertThat(lenient.output()).contains("Hello from Gradle");
    assertThat(gate.status()).isEqualTo(1);
    assertThat(gate.output()).contains("Hello.java:8: error: unreachable statement");
  }

  @Test
  void processorAlone_checksLocalsAndKeepsAStrictBuildSilent() {
    Path project = Folders.copy(Project.ROOT.resolve("samples/gradle"), temp.resolve("sample"));
    Path script = project.resolve("build.gradle");
    Folders.write(
        script, Folders.read(script).replace("-Xplugin:Lenient ${lenient}", "-Xlint:all"));
    Folders.write(
        project.resolve("src/main/java/example/Hello.java"),
        "class Hello { @interface M {} @M void run() { @SuppressWarnings(\"uncheked\") int n; } }");

    Result built = gradle(project, "classes").ok();

    assertThat(built.warnings()).containsExactly("1 suppression");
    assertThat(built.output()).contains("\n1 warning\n");
  }

  /** The oldest Gradle cannot be made to compile a source in every run. */
  @Test
  void deferredError_goesWhenItsCauseIsWritten() {
    Tools.gradles().stream()
        .reduce((newer, older) -> older)
        .ifPresent(oldest -> program = oldest.program());
    Path project = Folders.copy(Project.ROOT.resolve("samples/gradle"), temp.resolve("sample"));
    Path script = project.resolve("build.gradle");
    Path sources = project.resolve("src/main/java/example");
    Folders.write(script, Folders.read(script).replace("${lenient}", "defer"));
    Folders.write(sources.resolve("Tool.java"), "package example; class Tool {}");
    Folders.write(
        sources.resolve("Hello.java"),
        "package example; public class Hello { public static void main(String[] a) { One.run(); Two.run(); } }");
    Folders.write(
        sources.resolve("One.java"),
        "package example; class One { static void run() { new Later(); } }");
    Folders.write(
        sources.resolve("Two.java"),
        "package example; class Two { static void run() { Tool.use(); } }");
    assertThat(gradle(project, "classes").ok().warnings()).hasSize(2);

    Folders.write(
        sources.resolve("Later.java"),
        "package example; class Later { { System.out.print(\"later, \"); } }");
    Folders.write(
        sources.resolve("Tool.java"),
        "package example; class Tool { static void use() { System.out.println(\"used\"); } }");
    Result mended = gradle(project, "run").ok();

    assertThat(mended.output()).contains("later, used");

    Folders.write(
        project.resolve("src/test/java/example/Early.java"),
        "package example; class Early { Object cart = Cart.empty(); }");
    assertThat(gradle(project, "testClasses").ok().warnings()).hasSize(1);
    Folders.write(
        sources.resolve("Cart.java"),
        "package example; class Cart { static Cart empty() { return null; } }");
    gradle(project, "testClasses").ok();

    Jdk.installed().get(0).java("-jar", Project.JAR, "check", project.resolve("build")).run().ok();
  }

  @Test
  void deferredError_goesWhenALibraryIsAdded() {
    Path project = Folders.copy(Project.ROOT.resolve("samples/gradle"), temp.resolve("sample"));
    Path script = project.resolve("build.gradle");
    Folders.write(script, Folders.read(script).replace("${lenient}", "defer"));
    Folders.write(
        project.resolve("src/main/java/example/Hello.java"),
        "package example; import lib.*; public class Hello { public static void main(String[] a) { Tool.use(); } }");
    assertThat(gradle(project, "classes").ok().output()).contains("deferred to run time");

    Path tool = temp.resolve("Tool.java");
    Folders.write(
        tool,
        "package lib; public class Tool { public static void use() { System.out.println(\"used\"); } }");
    Jdk.installed().get(0).javac("-d", project.resolve("lib"), tool).run().ok();
    Folders.write(
        script, Folders.read(script) + "\ndependencies { implementation files('lib') }\n");

    assertThat(gradle(project, "run").ok().output()).contains("used");
  }

  private Result gradle(Path project, String... tasks) {
    assumeTrue(Tools.gradle().isPresent(), "no Gradle: set GRADLE_HOME or put it on the path");
    return new Command(
            program,
            List.of("--offline", "--no-daemon", "-Dmaven.repo.local=" + Repository.FOLDER),
            List.of("--gradle-user-home", temp.resolve("home")),
            "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1",
            List.of(tasks))
        .in(project)
        .with("JAVA_HOME", Jdk.installed().get(0).home())
        .run();
  }
}
