package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Repository;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code samples/maven} under maven-invoker-plugin. Maven 3.8 cannot share a repository. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class MavenTest {
  private static final String JDKS = "dev.lenient.tests.support.Jdk#installed";
  private static final Path SAMPLE = Project.ROOT.resolve("samples/maven");

  @TempDir Path temp;
  private Path project;

  @BeforeEach
  void layOut() {
    Folders.copy(Project.TARGET.resolve("test-classes/invoker"), temp);
    project = temp.resolve("projects/sample");
  }

  private static void copySample(Path to) {
    Folders.copy(SAMPLE.resolve("src"), to.resolve("src"));
    Folders.write(to.resolve("pom.xml"), Folders.read(SAMPLE.resolve("pom.xml")));
  }

  /** Runs one build for each line of goals, of which a leading {@code !} must fail. */
  private List<String> build(Jdk jdk, String... builds) {
    StringBuilder properties = new StringBuilder();
    for (int i = 1; i <= builds.length; i++) {
      String goals = builds[i - 1];
      properties.append("invoker.goals.%d=%s%n".formatted(i, goals.replaceFirst("^!", "")));
      properties.append(
          "invoker.buildResult.%d=%s%n"
              .formatted(i, goals.startsWith("!") ? "failure" : "success"));
    }
    Folders.write(project.resolve("invoker.properties"), properties.toString());
    new Command(
            "mvn", "-B", "-q", "invoker:run", "-Dinvoker.localRepositoryPath=" + Repository.FOLDER)
        .in(temp)
        .with("JAVA_HOME", jdk.home())
        .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
        .run()
        .ok();
    return Stream.of(Folders.read(project.resolve("build.log")).split("Scanning for projects", -1))
        .skip(1)
        .toList();
  }

  private static void assertWarnsAndPasses(String log) {
    assertThat(log).containsMatch("WARNING.*Greeter.java:\\[5,\\d+] \\[lenient:unreported]");
    assertThat(log).containsMatch("WARNING.*Greeter.java:\\[7,\\d+] \\[lenient:unreachable]");
    assertThat(log).containsMatch("WARNING.*GreeterTest.java:\\[10,\\d+] \\[lenient:unreported]");
    assertThat(log).contains("Tests run: 1, Failures: 0, Errors: 0");
    assertThat(log).doesNotContainMatch("WARNING: .*lenient");
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void sample_passesWithWarningsAndThenFailsTheGate(Jdk jdk) {
    copySample(project);

    List<String> logs = build(jdk, "test", "!test -Prelease");

    assertWarnsAndPasses(logs.get(0));
    assertThat(logs.get(1)).containsMatch("ERROR.*Greeter.java:\\[7,\\d+] unreachable statement");
  }

  @Test
  void forked_passesWithWarnings() {
    copySample(project);

    assertWarnsAndPasses(build(Jdk.newest(), "test -Dmaven.compiler.fork=true").get(0));
  }

  @Test
  void defer_failsOnlyTheTestThatReachesTheError_andLeavesNoStaleClass() {
    copySample(project);
    Folders.write(
        project.resolve("src/main/java/example/Farewell.java"),
        "package example;\nclass Farewell { static String text() { return Greeter.bye(); } }");
    Folders.write(
        project.resolve("src/test/java/example/FarewellTest.java"),
        "package example; class FarewellTest { @org.junit.jupiter.api.Test void run() { Farewell.text(); } }");
    Jdk jdk = Jdk.newest();

    List<String> logs =
        build(
            jdk,
            "!test -Dlenient.arguments=defer",
            "!compile",
            "compile -Dlenient.arguments=defer");
    Path greeter = project.resolve("src/main/java/example/Greeter.java");
    Folders.write(
        greeter,
        Folders.read(greeter).replaceFirst("\\{", "{ static String bye() { return \"\"; }"));
    String mended = build(jdk, "test -Dlenient.arguments=defer").get(0);

    assertThat(logs.get(0)).contains("Tests run: 2, Failures: 0, Errors: 1");
    assertThat(logs.get(0))
        .containsMatch("java.lang.Error: \\s*Farewell.java:2: cannot find symbol");
    assertThat(logs.get(1)).containsMatch("ERROR.*Farewell.java:\\[2,\\d+] cannot find symbol");
    assertThat(mended).contains("Tests run: 2, Failures: 0, Errors: 0");
  }

  @Test
  void parallelModules_keepTheirOwnSettings() {
    Map<String, String> modules =
        Map.of("a", "all=warn", "b", "all=ignore", "c", "unreported=ignore");
    modules.forEach(
        (name, arguments) -> {
          copySample(project.resolve(name));
          Path pom = project.resolve(name + "/pom.xml");
          Folders.write(
              pom,
              Folders.read(pom)
                  .replace("greeter", name)
                  .replace("all=warn", arguments + " report=" + temp.resolve("out/all.sarif")));
        });
    Folders.write(
        project.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>all</artifactId><version>1</version>
          <packaging>pom</packaging>
          <modules><module>a</module><module>b</module><module>c</module></modules>
        </project>
        """);

    String log = build(Jdk.installed().get(0), "-T3 test-compile").get(0);

    assertThat(
            Pattern.compile("/(\\w)/src/(\\w+)/.*\\[lenient:(\\w+)]")
                .matcher(log)
                .results()
                .map(m -> m.group(1) + " " + m.group(2) + " " + m.group(3)))
        .containsExactly(
            "a main unreported", "a main unreachable", "a test unreported", "c main unreachable");
    assertThat(Folders.files(temp.resolve("out"), ".sarif")).hasSize(2 * modules.size());
  }
}
