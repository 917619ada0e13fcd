package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code lenient ant}, on a build that knows nothing of Lenient. */
@Tag("slow")
class AntTest {
  private static final String BUILD =
      """
      <project>
        <presetdef name="compile"><javac includeantruntime="false" debug="true"/></presetdef>
        <path id="all"><pathelement location="out"/><pathelement location="%s"/></path>
        <target name="jar">
          <mkdir dir="out"/>
          <compile srcdir="src" destdir="out" classpathref="all"/>
          <jar destfile="shop.jar" basedir="out"/>
        </target>
        <target name="test" depends="jar">
          <junitlauncher>
            <classpath refid="all"/>
            <test name="TillTest">%s</test>
          </junitlauncher>
        </target>
      </project>
      """;

  @TempDir Path temp;
  private Tools.OnJdk ant;

  private TestProject project(String fork) {
    assumeTrue(Tools.ant().isPresent(), "needs Ant");
    ant = Tools.ant().orElseThrow();
    return new TestProject(temp.resolve("my project"))
        .with(
            "build.xml",
            BUILD.formatted(Project.libraries("junit-platform-console-.*").get(0), fork))
        .with(
            "src/Till.java",
            "class Till { static int sum() { return 1; } static void pay() { gone(); } }")
        .with(
            "src/TillTest.java",
            """
            import org.junit.jupiter.api.*;
            class TillTest {
              @Test void sums() { Assertions.assertEquals(1, Till.sum()); } // passed
              @Test void errs() { Assertions.assertEquals(0, Till.sum()); } // failed
              @Test void hides() { Assertions.assertThrows(Error.class, Till::pay); } // blocked
            }
            """);
  }

  @Test
  void usersOfABrokenDeclaration_areCompiledAgain() throws IOException {
    TestProject project =
        project("")
            .with(
                "src/Till.java",
                "class Till { static int sum() { return Shop.size; } static void pay() {} }")
            .with("src/Shop.java", "class Shop { static int size = 1; }");
    project.run(ant, "", "jar").ok();
    project.with("src/Shop.java", "class Shop { static int size = missing(); }");
    Files.setLastModifiedTime(
        temp.resolve("my project/out/Shop.class"), FileTime.fromMillis(100_000));

    project.run(ant, "", "jar").ok();

    assertThat(new String(Folders.bytes(temp.resolve("my project/out/Till.class")), ISO_8859_1))
        .contains("[lenient:deferred]");
  }

  @Test
  void errorInAPackagesAnnotation_isNotWrittenOver() {
    TestProject project = project("").with("src/a/package-info.java", "@Nope package a;");

    project.run(ant, "", "jar").ok();

    assertThat(project.verdict().get("errors").toString()).contains("Nope");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<fork/>"})
  void junitLauncher_givesAVerdict(String fork) {
    TestProject project = project(fork);

    // Some builds of Ant lack half of that task.
    String jars = Project.path(Project.libraries("(ant-junitlauncher|junit-platform-console)-.*"));

    Result run = project.run(ant, "", "-lib", jars, "test");

    project.assertStates(run);
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void eachEditReachesTheJar_andTheNextPlainBuildIsStrict() {
    TestProject project = project("");
    assertThat(project.run(ant, "", "jar").ok().output())
        .contains("only the tests that junitlauncher runs");

    project.edit("src/Till.java", "gone()", "missing()");
    project.run(ant, "", "jar").ok();

    Path packed =
        Folders.unzip(project.root().resolve("shop.jar"), temp.resolve("jar"), name -> true);
    assertThat(Folders.read(packed.resolve("Till.class"))).contains("missing");
    assertThat(ant.plain(project.root(), "jar").run().output())
        .contains("error: cannot find symbol");
  }
}
