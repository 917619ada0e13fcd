package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code build} on a Gradle build that knows nothing of Lenient, all in one daemon. */
@Tag("slow")
class GradleBuildTest {
  @TempDir Path temp;

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("dev.lenient.tests.support.Tools#gradles")
  void leniency_lastsForOneCommand_throughEveryCache(Tools.OnJdk gradle) {
    Path project = temp.resolve("my project");
    Path jar = Folders.write(temp.resolve("my tools/lenient.jar"), Folders.bytes(Project.JAR));
    Path app = layOut(project);
    // A daemon goes on writing here for a moment after it is told to stop.
    Path home = Folders.fresh(Project.TARGET.resolve("gradle-homes"));
    List<Object> flags =
        List.of("--offline", "--build-cache", "--configuration-cache", "--gradle-user-home", home);
    List<String> defer = List.of("defer");
    try {
      Result first = gradle.lenient(jar, defer, project, flags, "testClasses", "run").run().ok();
      assertThat(first.warnings()).containsExactly("1 unreported", "2 deferred", "3 deferred");
      assertThat(first.output()).contains("size 1");

      Result second = gradle.lenient(jar, defer, project, flags, "testClasses", "run").run().ok();
      assertThat(second.output()).contains("Reusing configuration cache");
      assertThat(second.output()).contains(":core:compileJava UP-TO-DATE");

      Result refused =
          gradle.lenient(jar, defer, project, flags, "--no-configuration-cache", "publish").run();
      assertThat(refused.status()).isEqualTo(1);
      assertThat(refused.output())
          .contains("core-1.jar holds deferred errors, and so was not deployed");

      Path local = temp.resolve("local");
      List<String> install =
          List.of("--no-configuration-cache", "-Dmaven.repo.local=" + local, "publishToMavenLocal");
      Result leftOut = gradle.lenient(jar, defer, project, flags, install).run();
      assertThat(leftOut.status()).isEqualTo(1);
      assertThat(leftOut.output())
          .containsMatch("(?s)BUILD SUCCESSFUL.*core-1.jar .* was not installed");
      assertThat(Files.exists(local)).isFalse();
      gradle.lenient(jar, List.of("defer", "install-anyway"), project, flags, install).run().ok();
      assertThat(Folders.files(local, "core-1.jar")).hasSize(1);

      Result plain = gradle.plain(project, flags, "classes").run();
      assertThat(plain.status()).isEqualTo(1);
      assertThat(plain.output()).contains("Store.java:2: error: cannot find symbol");

      Folders.write(
          app,
          Folders.read(app) + "compileJava.options.compilerArgs << '-Xplugin:Lenient all=error'\n");
      Result gated = gradle.lenient(jar, defer, project, flags, "classes").run();
      assertThat(gated.output()).contains("App.java:1: error: unreported exception");
    } finally {
      gradle.plain(project, "--gradle-user-home", home, "--stop").run();
    }
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("dev.lenient.tests.support.Tools#gradles")
  void libraryThatIsAdded_endsTheErrorThatWaitedForIt(Tools.OnJdk gradle) {
    Path project = temp.resolve("shop");
    Folders.write(project.resolve("settings.gradle"), "");
    Folders.write(
        project.resolve("build.gradle"),
        "apply plugin: 'java'\ndependencies { implementation fileTree('libs') }");
    Folders.write(project.resolve("src/main/java/Shop.java"), "class Shop { Cart cart; }");
    Path cart = Folders.write(temp.resolve("cart/Cart.java"), "public class Cart {}");
    new Command(gradle.jdk().tool("javac"), cart).run().ok();
    List<Object> flags =
        List.of("--offline", "--no-daemon", "--gradle-user-home", temp.resolve("home"), "classes");

    Result waiting = gradle.lenient(Project.JAR, List.of("defer"), project, flags).run().ok();
    new Command(
            gradle.jdk().tool("jar"),
            "cf",
            Folders.write(project.resolve("libs/cart.jar"), ""),
            "-C",
            temp.resolve("cart"),
            ".")
        .run()
        .ok();
    Result found = gradle.lenient(Project.JAR, List.of("defer"), project, flags).run().ok();

    assertThat(waiting.output()).contains("1 error is deferred");
    assertThat(found.output()).doesNotContain("deferred");
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("dev.lenient.tests.support.Tools#gradles")
  void everyCompilationOfTheProject_isLenient_andThatOfTheBuildIsNot(Tools.OnJdk gradle) {
    TestProject project =
        new TestProject(temp)
            .with("gradle.properties", "org.gradle.jvmargs=-XX:TieredStopAtLevel=1")
            .with(
                "settings.gradle",
                "pluginManagement { includeBuild 'logic' }\nincludeBuild 'library'")
            .with(
                "build.gradle",
                """
                plugins { id 'groovy'; id 'mine' }
                sourceSets { modular }
                dependencies { implementation localGroovy(); implementation 'example:library:1' }
                compileJava.doFirst { options.compilerArgs = ['-Xlint:none'] }
                compileModularJava.options.compilerArgs += ['--processor-module-path', file('none').path]
                """)
            .with("src/main/java/A.java", "class A { int n = gone; }")
            .with("src/main/groovy/B.java", "\nclass B { int n = gone; }")
            .with("src/main/groovy/G.groovy", "class G {}")
            .with("src/modular/java/C.java", "\n\nclass C { int n = gone; }")
            .with("library/settings.gradle", "")
            .with("library/build.gradle", "plugins { id 'java' }\ngroup = 'example'")
            .with("library/src/main/java/D.java", "\n\n\nclass D { int n = gone; }")
            .with("logic/settings.gradle", "")
            .with(
                "logic/build.gradle",
                "plugins { id 'java-gradle-plugin' }\ngradlePlugin.plugins.create('mine') { id = 'mine'; implementationClass = 'Mine' }")
            .with(
                "logic/src/main/java/Mine.java",
                "public class Mine implements org.gradle.api.Plugin<Object> { public void apply(Object it) {} }");
    Path home = Folders.fresh(Project.TARGET.resolve("gradle-homes"));
    List<Object> words =
        List.of("--offline", "--gradle-user-home", home, "classes", "modularClasses");
    try {
      Result built = project.run(gradle, "", words).ok();
      assertThat(built.warnings())
          .containsExactly("1 deferred", "2 deferred", "3 deferred", "4 deferred");
      assertThat(built.output()).contains(":logic:compileJava stays strict");

      project.edit("logic/src/main/java/Mine.java", "{}", "{} void unused() { gone(); }");
      assertThat(project.run(gradle, "", words).output())
          .contains("Mine.java:1: error: cannot find symbol");
    } finally {
      gradle.plain(temp, "--gradle-user-home", home, "--stop").run();
    }
  }

  /** Returns the build file of {@code app}. */
  private static Path layOut(Path project) {
    Folders.write(project.resolve("settings.gradle"), "include 'core', 'app'");
    Folders.write(
        project.resolve("gradle.properties"),
        "org.gradle.jvmargs=-XX:TieredStopAtLevel=1\norg.gradle.java.installations.paths="
            + Jdk.installed().get(0).home());
    Folders.write(
        project.resolve("core/build.gradle"),
        """
        plugins { id 'java-library'; id 'maven-publish' }
        group = 'example'
        version = '1'
        java.toolchain.languageVersion = JavaLanguageVersion.of(%d)
        dependencies { compileOnly files('%s'); annotationProcessor files('%2$s') }
        afterEvaluate { tasks.withType(JavaCompile).configureEach { options.compilerArgs = ['-Werror'] } }
        publishing {
          publications { core(MavenPublication) { from components.java } }
          repositories { maven { url = layout.buildDirectory.dir('repository') } }
        }
        """
            .formatted(Jdk.installed().get(0).version(), Project.libraries("lombok-.*").get(0)));
    Folders.write(
        project.resolve("core/src/main/java/core/Store.java"),
        "package core; @lombok.Getter public class Store { int size = 1;\n void f() { gone(); } }");
    Folders.write(
        project.resolve("core/src/test/java/Check.java"), "\n\nclass Check { int n = 1 }");
    Folders.write(
        project.resolve("app/src/main/java/app/App.java"),
        "package app; public class App { public static void main(String[] a) { Thread.sleep(1); System.out.println(\"size \" + new core.Store().getSize()); } }");
    return Folders.write(
        project.resolve("app/build.gradle"),
        """
        plugins { id 'application' }
        dependencies { implementation project(':core') }
        application.mainClass = 'app.App'
        """);
  }
}
