package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Tools;
import dev.lenient.tests.support.WorkTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code fix} on builds of two modules, whose exceptions cross from one to the other. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class FixCommandTest {
  private static final String FAST = "-XX:TieredStopAtLevel=1";
  private static final Path LOMBOK = Project.libraries("lombok-.*").get(0);
  private static final Jdk JDK = Jdk.installed().get(0);

  @TempDir Path temp;
  private Path project;

  @BeforeEach
  void layOut() {
    project = temp.resolve("my project");
    WorkTree.at(project);
    Folders.write(
        project.resolve("core/src/main/java/core/Store.java"),
        """
        package core;

        @lombok.Getter
        public class Store {
          private final String kind = "files";

          public String load(String name) {
            return java.nio.file.Files.readString(java.nio.file.Path.of(name));
          }
        }
        """);
    Folders.write(
        project.resolve("core/src/main/java/core/Source.java"),
        "package core;\n\npublic interface Source {\n  String text();\n}\n");
    Folders.write(
        project.resolve("app/src/main/java/app/App.java"),
        """
        package app;

        import java.io.IOException;

        public class App {
          static String first(core.Store store) {
            core.Source source = () -> store.load("missing");
            try {
              return source.text();
            } catch (IOException e) {
              return "no " + store.getKind();
            }
          }
        }
        """);
    Folders.write(
        project.resolve("app/src/test/java/app/Check.java"),
        """
        package app;

        public class Check {
          public static void main(String[] args) {
            Thread.sleep(1);
            System.out.println(App.first(new core.Store()));
          }
        }
        """);
  }

  private Result fix(Tools.OnJdk tool, Path from, List<String> words, Object... flags) {
    return tool.jdk()
        .java("-jar", Project.JAR, "fix", words, tool.program(), List.of(flags))
        .in(from)
        .with("JAVA_HOME", tool.jdk().home())
        .with("MAVEN_OPTS", FAST)
        .run();
  }

  private static void applyAsTold(Result fixed, Path from) {
    List<String> lines = fixed.lines();
    new Command("sh", "-c", lines.get(lines.size() - 1)).in(from).run().ok();
  }

  private String runCheck(String... classes) {
    List<Path> path = Stream.of(classes).map(project::resolve).toList();
    return JDK.java("-cp", Project.path(path), "app.Check").run().ok().output();
  }

  private void pom(String name, String body) {
    Folders.write(
        project.resolve(name.equals("top") ? "" : name).resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>%s</artifactId><version>1</version>%s
          <properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
          <build><plugins>
            <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
              <configuration><release>17</release></configuration></plugin>
          </plugins></build>
        </project>
        """
            .formatted(name, body));
  }

  @Test
  void maven_fromASubfolder_afterALenientBuild_givesOnePatch() {
    Tools.OnJdk maven = Tools.mavens().get(0);
    String needs =
        "<dependencies><dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency></dependencies>";
    pom(
        "top",
        "<packaging>pom</packaging><modules><module>core</module><module>app</module></modules>");
    pom("core", needs.formatted("org.projectlombok", "lombok", "1.18.48"));
    pom("app", needs.formatted("example", "core", "1"));
    Path from = project.resolve("app");
    maven
        .lenient(Project.JAR, List.of(), project, "-B", "test-compile")
        .with("MAVEN_OPTS", FAST)
        .run()
        .ok();

    Result fixed = fix(maven, from, List.of(), "-B", "-q", "-f", "../pom.xml").ok();

    assertThat(fixed.output()).contains("wrote strict.patch, which changes 3 files");
    assertThat(fixed.output()).contains("  core.Source.text() throws IOException\n");
    assertThat(fixed.output()).contains("Nothing is left to do by hand.");
    applyAsTold(fixed, from);
    maven.plain(project, "-B", "test-compile").with("MAVEN_OPTS", FAST).run().ok();
    assertThat(runCheck("core/target/classes", "app/target/classes", "app/target/test-classes"))
        .isEqualTo("no files\n");
    assertThat(fix(maven, project, List.of(), "-B", "-q").ok().output()).contains("nothing to fix");
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("dev.lenient.tests.support.Tools#gradles")
  void gradle_withKeepApi_givesOnePatch_andAnIncrementalBuildLosesNothing(Tools.OnJdk gradle) {
    Folders.write(project.resolve("settings.gradle"), "include 'core', 'app'");
    Folders.write(project.resolve("gradle.properties"), "org.gradle.jvmargs=" + FAST);
    Folders.write(
        project.resolve("core/build.gradle"),
        """
        plugins { id 'java-library' }
        compileJava.options.release = 17
        dependencies { compileOnly files('%s'); annotationProcessor files('%1$s') }
        """
            .formatted(LOMBOK));
    Path build =
        Folders.write(
            project.resolve("app/build.gradle"),
            """
            plugins { id 'java' }
            tasks.withType(JavaCompile).configureEach { options.release = 17 }
            dependencies { implementation project(':core') }
            """);
    Path home = Folders.fresh(Project.TARGET.resolve("gradle-homes"));
    List<Object> flags = List.of("--offline", "--gradle-user-home", home);
    try {
      Result fixed = fix(gradle, project, List.of("keep-api"), flags).ok();

      assertThat(fixed.output()).contains("No public signature widens.");
      applyAsTold(fixed, project);
      gradle.plain(project, flags, "testClasses").run().ok();
      assertThat(
              runCheck(
                  "core/build/classes/java/main",
                  "app/build/classes/java/main",
                  "app/build/classes/java/test"))
          .isEqualTo("no files\n");

      Folders.write(
          build,
          Folders.read(build)
              + "dependencies { annotationProcessor files('%s') }\n".formatted(Project.JAR)
              + "compileJava.options.compilerArgs << '-Xplugin:Lenient fix=own.patch report=own.sarif'\n");
      String sleeps = "package app; class %s { void f() { Thread.sleep(%d); } }\n";
      Path sources = project.resolve("app/src/main/java/app");
      Folders.write(sources.resolve("Old.java"), sleeps.formatted("Old", 1));
      for (int edit = 1; edit <= 2; edit++) {
        Folders.write(sources.resolve("New.java"), sleeps.formatted("New", edit));
        gradle.plain(project, flags, "classes").run().ok();
      }
      assertThat(Folders.read(project.resolve("app/own.patch")))
          .containsMatch("(?s)New.java.*sleep\\(2\\).*Old.java");
      assertThat(Folders.read(project.resolve("app/own.sarif")))
          .containsMatch("(?s)New.java.*Old.java");
    } finally {
      gradle.plain(project, "--gradle-user-home", home, "--stop").run();
    }
  }

  @Test
  void failedBuildOrForeignFile_writesNothing() {
    Tools.OnJdk javac = new Tools.OnJdk(JDK.tool("javac"), JDK);
    Path broken = Folders.write(project.resolve("A.java"), "class A { Missing m; }");
    Path notes = Folders.write(project.resolve("notes.txt"), "mine");

    Result failed = fix(javac, project, List.of(), broken);
    Result refused = fix(javac, project, List.of("fix=notes.txt"), broken);

    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.output()).contains("no patch was written");
    assertThat(Files.exists(project.resolve("strict.patch"))).isFalse();
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output()).contains("will not overwrite");
    assertThat(Folders.read(notes)).isEqualTo("mine");
  }
}
