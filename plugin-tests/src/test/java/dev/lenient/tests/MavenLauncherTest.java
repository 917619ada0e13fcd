package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher agrees with Maven 3 and 4, and leaves nothing that a plain build would take. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class MavenLauncherTest {
  private static final Tools.OnJdk MAVEN_3 = Tools.mavens().get(0);
  private static final String BROKEN = "public class Core { int n = gone; }";
  private static final String SOURCE = "src/main/java/Core.java";
  private static final String FAST = "-XX:TieredStopAtLevel=1";

  @TempDir Path temp;
  private TestProject project;
  private Path home;

  @BeforeEach
  void layOut() {
    project = new TestProject(temp.resolve("shop")).with(SOURCE, BROKEN);
    project.with("pom.xml", TestProject.pom("core", "", List.of(), ""));
    home = Folders.fresh(temp);
  }

  private Command lenient(Tools.OnJdk maven, Object... words) {
    return maven
        .jdk()
        .java("-jar", Project.JAR, maven.program(), "-B", offline(maven), List.of(words))
        .in(project.root())
        .with("HOME", home)
        .with("JAVA_HOME", maven.jdk().home())
        .with("MAVEN_OPTS", FAST);
  }

  private Result plain(Tools.OnJdk maven, Object... words) {
    return maven
        .plain(project.root(), "-B", offline(maven), List.of(words))
        .with("MAVEN_OPTS", FAST)
        .run();
  }

  private static List<String> offline(Tools.OnJdk maven) {
    return maven.equals(MAVEN_3) ? List.of() : List.of("--offline");
  }

  /** Maven 3 fetches the plugins that Maven 4 then finds offline. */
  private void fetchPlugins() {
    plain(
            MAVEN_3,
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:resolve-plugins",
            "-DincludeArtifactIds=maven-compiler-plugin,maven-resources-plugin,maven-jar-plugin,maven-surefire-plugin")
        .ok();
  }

  /** A core extension that says "extension is here", in a folder with a space. */
  private Path extension() {
    Path classes = temp.resolve("my extension");
    Path source =
        Folders.write(
            temp.resolve("Mine.java"),
            "public class Mine extends org.apache.maven.AbstractMavenLifecycleParticipant { { System.out.println(\"extension is here\"); } }");
    Path libraries = Tools.maven4().program().resolve("../../lib").normalize();
    Javac.installed()
        .get(0)
        .compile(
            "-cp",
            Project.path(Folders.files(libraries, ".jar")),
            "-proc:none",
            "-d",
            classes,
            source)
        .ok();
    Folders.write(
        classes.resolve("META-INF/plexus/components.xml"),
        "<component-set><components><component><role>org.apache.maven.AbstractMavenLifecycleParticipant</role>"
            + "<role-hint>mine</role-hint><implementation>Mine</implementation></component></components></component-set>");
    return classes;
  }

  private static void assertBoth(Result run) {
    assertThat(run.ok().output()).contains("extension is here");
    assertThat(run.output()).contains("[lenient:deferred]");
  }

  @Test
  void usersOwnExtension_staysWhereverItIsNamed() throws IOException {
    Path spaced = extension();
    Path linked = Files.createSymbolicLink(temp.resolve("extension"), spaced);
    String key = "maven.ext.class.path=";
    assertBoth(lenient(MAVEN_3, "--define=" + key + spaced, "compile").run());

    fetchPlugins();
    project.with(".mvn/maven.config", "#-D" + key + "/absent\n");
    Folders.write(
        home.resolve(".mavenrc"), "echo hello\nMAVEN_OPTS=\"" + FAST + " -D" + key + linked + "\"");

    assertBoth(lenient(Tools.maven4(), "compile").run());

    Folders.delete(home.resolve(".mavenrc"));
    project.with(".mvn/maven-user.properties", key + "${maven.project.conf}/../../my extension");
    assertBoth(lenient(Tools.maven4(), "compile").run());

    Folders.delete(project.root().resolve(".mvn"));
    project.with(".mvn/maven.config", "-D" + key + spaced + "\n-Dother=1\n");
    assertBoth(lenient(Tools.maven4(), "compile").run());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-fshop", "-f=shop"})
  void projectFile_isFoundThroughEachFormOfTheOption(String option) {
    project.with(".lenient", "all=error");

    Result run = lenient(MAVEN_3, "-fae", option, "compile").in(temp).run();

    assertThat(run.output()).containsMatch("ERROR.*Core.java.*cannot find symbol");
  }

  @Test
  void javaHomeOfMavenrc_isTheOneThatCounts() {
    Folders.write(temp.resolve("old/release"), "JAVA_VERSION=\"11.0.2\"\n");
    Folders.write(home.resolve(".mavenrc"), "JAVA_HOME=" + MAVEN_3.jdk().home());

    Result run = lenient(MAVEN_3, "compile").with("JAVA_HOME", temp.resolve("old")).run();

    assertThat(run.ok().output()).contains("[lenient:deferred]");
  }

  @Test
  void buildCache_staysOff_whateverTheUserSays() {
    project.edit(
        "pom.xml",
        "<build>",
        "<build><outputDirectory>target/${maven.build.cache.enabled}</outputDirectory>");

    lenient(MAVEN_3, "compile", "-Dmaven.build.cache.enabled=true").run().ok();

    assertThat(Files.exists(project.root().resolve("target/false/Core.class"))).isTrue();
  }

  @Test
  void fix_keepsItsGoalAfterAnOptionThatMayTakeAValue() {
    project.with(SOURCE, "class Core { void f() { Thread.sleep(1); } }");

    MAVEN_3
        .jdk()
        .java("-jar", Project.JAR, "fix", MAVEN_3.program(), "--color")
        .in(project.root())
        .run()
        .ok();

    assertThat(Folders.read(project.root().resolve("strict.patch")))
        .contains("throws InterruptedException");
  }

  @Test
  void afterAKill_andWithATolerantScanner_thePlainBuildIsStrict() {
    project.with(
        "pom.xml",
        TestProject.pom(
            "core",
            "",
            List.of("org.junit.jupiter:junit-jupiter:5.13.4"),
            TestProject.plugin(
                "compiler",
                "3.14.1",
                "<configuration><staleMillis>60000</staleMillis><useIncrementalCompilation>false</useIncrementalCompilation></configuration>")));
    project.with(
        "src/test/java/KillTest.java",
        """
        class KillTest {
          @org.junit.jupiter.api.Test void kills() {
            ProcessHandle.current().parent().orElseThrow().destroyForcibly();
            Runtime.getRuntime().halt(137);
          }
        }
        """);

    assertThat(lenient(MAVEN_3, "test", "-DforkCount=0").run().status()).isEqualTo(137);

    assertThat(plain(MAVEN_3, "compile").output())
        .containsMatch("ERROR.*Core.java.*cannot find symbol");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.14.1", "4.0.0-beta-4"})
  void maven4_isLenientForOneCommand(String compiler) {
    String plugin = TestProject.plugin("compiler", compiler, "");
    String modules =
        "<packaging>pom</packaging><modules><module>core</module><module>app</module></modules>";
    Folders.delete(project.root());
    project
        .with("pom.xml", TestProject.pom("all", modules, List.of(), ""))
        .with(".mvn/maven.config", "")
        .with("core/pom.xml", TestProject.pom("core", "", List.of(), plugin))
        .with("core/" + SOURCE, "public class Core {}")
        .with("app/pom.xml", TestProject.pom("app", "", List.of(), plugin))
        .with("app/src/main/java/App.java", "class App { Core core; }")
        .edit(
            "app/pom.xml",
            "<dependencies>",
            "<dependencies><dependency><groupId>example</groupId><artifactId>core</artifactId><version>1</version></dependency>");
    fetchPlugins();
    plain(Tools.maven4(), "package").ok();
    project.with("core/" + SOURCE, BROKEN);

    assertThat(lenient(Tools.maven4(), "package").run().ok().output())
        .contains("[lenient:deferred]");

    assertThat(plain(Tools.maven4(), "-pl", "app", "package").output())
        .contains("Could not resolve");
    assertThat(plain(Tools.maven4(), "package").output())
        .containsMatch("ERROR.*cannot find symbol");
  }
}
