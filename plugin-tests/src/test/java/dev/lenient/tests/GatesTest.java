package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.ErrorProne;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A check of style fails the command, but only after the tests. */
@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class GatesTest {
  private static final Tools.OnJdk MAVEN = Tools.mavens().get(0);
  private static final String JUPITER = "org.junit.jupiter:junit-jupiter:5.13.4";
  private static final String TEST = "package shop; import org.junit.jupiter.api.*;\n";
  private static final String QUIET = "quiet verdict=verdict.json";

  @TempDir Path temp;

  private static final String SPOTLESS =
      """
      <plugin><groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>3.0.0</version>
        <configuration><java><trimTrailingWhitespace/></java></configuration>
        <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
      </plugin>""";

  private static final String ERROR_PRONE =
      """
      <configuration>
        <compilerArgs>
          <arg>-XDcompilePolicy=simple</arg><arg>--should-stop=ifError=FLOW</arg>
          <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=shop</arg>
        </compilerArgs>
        <annotationProcessorPaths>
          <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
          <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.12.10</version></path>
        </annotationProcessorPaths>
      </configuration>""";

  private TestProject project(String plugins, String member) {
    return new TestProject(temp)
        .with("pom.xml", TestProject.pom("gated", "", List.of(JUPITER), plugins))
        .with("src/main/java/shop/Shop.java", "package shop;\nclass Shop {\n" + member + "\n}\n")
        .with(
            "src/test/java/shop/ATest.java",
            TEST
                + "class ATest { @Test void sound() { Assertions.assertNotNull(new Shop()); } }\n");
  }

  private void assertPutOff(
      Tools.OnJdk maven, TestProject project, String finding, String... gates) {
    // The second run finds all that the first has left.
    for (String goal : List.of("test", "install")) {
      Result run = maven.shortForm(QUIET, temp, "-B", goal).run();
      assertWithMessage(run.output()).that(run.status()).isEqualTo(1);
      assertWithMessage(run.output()).that(project.states()).containsExactly("sound passed");
      assertThat(project.verdict().get("gates").findValuesAsText("name"))
          .containsExactlyElementsIn(gates);
      assertThat(run.output()).contains(finding);
      String log = Folders.read(temp.resolve("target/lenient/build.log"));
      assertThat(log).contains("BUILD FAILURE");
      assertThat(log).doesNotContain("Installing");
    }
    assertThat(maven.plain(temp, "-B", "-q", "compile").run().status()).isEqualTo(1);
    assertThat(project.run(maven, "", "-B", "-q", "test").status()).isEqualTo(1);
    assertThat(project.states()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Tools#mavens")
  void spotless_isPutOff(Tools.OnJdk maven) {
    assertPutOff(maven, project(SPOTLESS, "int size; "), "Shop.java", "spotless:check");
  }

  @Test
  void errorProneAndNullAway_arePutOff() {
    TestProject project =
        project(
                TestProject.plugin("compiler", "3.14.1", ERROR_PRONE),
                "String name() { return null; }\nboolean same(String a) { return a.equals(a); }")
            .with(
                ".mvn/jvm.config",
                String.join(
                    "\n",
                    ErrorProne.flags("").stream()
                        .filter(flag -> flag.startsWith("-J"))
                        .map(flag -> flag.substring(2))
                        .toList()));

    assertPutOff(
        MAVEN, project, "Shop.java:3: [NullAway] returning @Nullable", "NullAway", "ErrorProne");
  }

  @Test
  void checkstyle_givesItsFinding_alsoWhereItFailsBeforeItLogs() {
    String rules =
        """
        <configuration><failsOnError>true</failsOnError>
          <checkstyleRules><module name="Checker"><module name="TreeWalker"><module name="NeedBraces"/></module></module></checkstyleRules>
        </configuration>
        <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>""";

    assertPutOff(
        MAVEN,
        project(
            TestProject.plugin("checkstyle", "3.6.0", rules),
            "void f(int n) { if (n > 0) return; }"),
        "Shop.java:3: 'if' construct must use",
        "checkstyle:check");
  }

  @Test
  void werror_isPutOff() {
    String flags =
        "<configuration><compilerArgs><arg>-Xlint:rawtypes</arg><arg>-Werror</arg></compilerArgs></configuration>";

    assertPutOff(
        MAVEN,
        project(TestProject.plugin("compiler", "3.14.1", flags), "java.util.List items;"),
        "Shop.java:3: found raw type",
        "-Werror");
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("dev.lenient.tests.support.Tools#gradles")
  void gradlesGates_comeAfterTheTests_andWithholdThePublication(Tools.OnJdk gradle) {
    TestProject project =
        project("", "java.util.List items;")
            .with("settings.gradle", "")
            .with(
                "build.gradle",
                """
                plugins { id 'java'; id 'maven-publish' }
                dependencies { testImplementation files('%s') }
                test { useJUnitPlatform() }
                def gate = tasks.register('checkFormat') { doLast { throw new GradleException('Shop.java is untidy') } }
                compileJava { dependsOn gate; options.compilerArgs += ['-Xlint:rawtypes', '-Werror'] }
                publishing {
                  publications { all(MavenPublication) { groupId = 'g'; version = '1'; from components.java } }
                  repositories { maven { url = layout.buildDirectory.dir('repository') } }
                }"""
                    .formatted(Project.libraries("junit-platform-console-standalone-.*").get(0)));
    Path home = Folders.fresh(Project.TARGET.resolve("gradle-homes-of-gates"));
    try {
      for (int round = 0; round < 2; round++) {
        Result run =
            gradle
                .shortForm(
                    QUIET,
                    temp,
                    "--offline",
                    "--configuration-cache",
                    "-g",
                    home,
                    "test",
                    "publish")
                .run();

        assertWithMessage(run.output()).that(project.states()).containsExactly("sound passed");
        assertThat(run.status()).isEqualTo(1);
        assertThat(project.verdict().get("gates").findValuesAsText("name"))
            .containsExactly(":checkFormat", "-Werror");
        assertThat(run.output()).contains("Shop.java is untidy");
        assertThat(Files.exists(temp.resolve("build/repository"))).isFalse();
      }
      project.run(gradle, "", "--offline", "-g", home, "test", "-x", "checkFormat");
      assertThat(project.verdict().get("stopped").asText())
          .containsMatch("^:compileJava: .*Shop.java:3: .*found raw type");
    } finally {
      gradle.plain(temp, "-g", home, "--stop").run();
    }
  }

  @Test
  void failedTest_letsLaterModulesRun_andNothingBeDeployedAtTheEnd() {
    String modules =
        "<packaging>pom</packaging><modules><module>a</module><module>b</module><module>c</module></modules>";
    TestProject project =
        new TestProject(temp).with("pom.xml", TestProject.pom("all", modules, List.of(), ""));
    for (String name : List.of("a", "b", "c")) {
      project
          .with(name + "/pom.xml", TestProject.pom(name, "", List.of(JUPITER), ""))
          .with(
              name + "/src/test/java/shop/ATest.java",
              TEST
                  + "class ATest { @Test void %s() { assert %s; } }"
                      .formatted(name, !name.equals("b")));
    }
    Path repository = temp.resolve("repository");
    List<String> deploy =
        List.of(
            "deploy",
            "-Dmaven.install.skip",
            "-DaltDeploymentRepository=own::" + repository.toUri());

    assertThat(MAVEN.shortForm(QUIET, temp, deploy, "-DdeployAtEnd").run().status()).isEqualTo(1);
    assertThat(Files.exists(repository)).isFalse();

    assertThat(MAVEN.shortForm(QUIET, temp, deploy).run().status()).isEqualTo(1);
    assertThat(project.states()).containsExactly("a passed", "b failed", "c passed");
    assertThat(Folders.files(repository, ".jar").stream().map(jar -> jar.getFileName().toString()))
        .containsExactly("a-1.jar");
  }

  @Test
  void blockedTest_letsALaterExecutionRun() {
    String again =
        "<executions><execution><id>again</id><goals><goal>test</goal></goals></execution></executions>";
    TestProject project =
        project(TestProject.plugin("surefire", "3.5.4", again), "Shop() { oops(); }");

    assertThat(MAVEN.shortForm(QUIET, temp, "test").run().status()).isEqualTo(1);
    assertThat(project.states()).containsExactly("sound blocked", "sound blocked");
  }
}
