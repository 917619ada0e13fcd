package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict under Surefire and Failsafe. Maven 3.8 cannot share a repository. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class MavenVerdictTest {
  private static final Tools.OnJdk MAVEN = Tools.mavens().get(0);
  private static final List<String> JUPITER = List.of("org.junit.jupiter:junit-jupiter:5.13.4");
  private static final String TEST = "package shop; import org.junit.jupiter.api.*; ";

  @TempDir Path temp;

  private TestProject project(String... layers) {
    return TestProject.of(temp.resolve("my project"), layers);
  }

  private TestProject shopWith(String tests) {
    return project("shop")
        .with("pom.xml", TestProject.pom("shop", "", JUPITER, ""))
        .with("src/test/java/shop/ATest.java", TEST + "class ATest {\n" + tests + "\n}");
  }

  @ParameterizedTest
  @CsvSource({
    "jupiter, org.junit.jupiter:junit-jupiter:5.9.3, 2.22.2, 1",
    "jupiter, org.junit.jupiter:junit-jupiter:6.1.3, 3.6.1, 2",
    "junit4, junit:junit:4.12, 2.22.2, 0",
    "junit4, junit:junit:4.13.2, 3.6.1, 1",
    "testng, org.testng:testng:7.11.0, 3.5.4, 1",
    "testng, org.testng:testng:7.11.0, 3.6.1, 1"
  })
  void eachTest_getsItsState_andRetestGivesTheSame(
      String framework, String dependency, String surefire, String forks) {
    TestProject project =
        project("shop", framework)
            .with(
                "pom.xml",
                TestProject.pom(
                    "shop", "", List.of(dependency), TestProject.plugin("surefire", surefire, "")));

    Result run = project.run(MAVEN, "", "-B", "-q", "test", "-DforkCount=" + forks);

    project.assertStates(run);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output())
        .containsMatch("\\nlenient: \\d+ tests: .*\\nFailed:\\n(.*\\n){1,22}\\z");
    assertThat(project.verdict().at("/errors/0/file").asText())
        .isEqualTo("src/main/java/shop/Shop.java");

    Result again = project.run(MAVEN, "retest", "-B", "-q", "test", "-DforkCount=" + forks);

    project.assertStates(again);
    // In TestNG's project, each test is blocked or stands beside one that depends on others.
    assertThat(again.output())
        .containsMatch(
            framework.equals("testng")
                ? "No result was carried, because each test"
                : "; \\d+ ran, \\d+ carried");
  }

  @Test
  void retest_ofJUnit4OnThePlatform_leavesOutAClassThatHasPassed() {
    String test = "package shop; public class %s { @org.junit.Test public void %s }";
    TestProject project =
        project("shop")
            .with(
                "pom.xml",
                TestProject.pom(
                    "shop", "", List.of("org.junit.vintage:junit-vintage-engine:5.13.4"), ""))
            .with("src/test/java/shop/ATest.java", test.formatted("ATest", "sound() {}"))
            .with(
                "src/test/java/shop/BTest.java",
                test.formatted("BTest", "open() { Shop.discount(); }"));

    project.run(MAVEN, "", "-B", "-q", "test");
    assertThat(project.states()).containsExactly("sound passed", "open blocked");

    project.run(MAVEN, "retest", "-B", "-q", "test");
    assertThat(project.states()).containsExactly("sound passed", "open blocked");
    assertThat(project.verdict().findValues("carried")).hasSize(2);
  }

  @Test
  void sharedProject_getsTheStatesInItsComments() {
    String shared = System.getenv("LENIENT_PROJECTS");
    assumeTrue(shared != null);
    TestProject project = new TestProject(Folders.copy(Path.of(shared, "verdict"), temp));

    project.assertStates(project.run(MAVEN, "", "-B", "-q", "test"));
  }

  @Test
  void modulePath_coverage_andMockitosAgent_keepWorking() {
    String jacoco =
        "<plugin><groupId>org.jacoco</groupId><artifactId>jacoco-maven-plugin</artifactId><version>0.8.14</version>"
            + "<executions><execution><goals><goal>prepare-agent</goal></goals></execution></executions></plugin>";
    String mockito =
        "${settings.localRepository}/org/mockito/mockito-core/5.20.0/mockito-core-5.20.0.jar";
    String surefire =
        TestProject.plugin(
            "surefire",
            "3.5.4",
            "<configuration><argLine>@{argLine} -Down=kept -javaagent:"
                + mockito
                + "</argLine></configuration>");
    TestProject project =
        project("shop", "jupiter")
            .with(
                "pom.xml",
                TestProject.pom(
                    "shop",
                    "",
                    List.of(JUPITER.get(0), "org.mockito:mockito-core:5.20.0"),
                    jacoco + surefire))
            .with("src/main/java/module-info.java", "module shop {}")
            .with(
                "src/test/java/shop/OwnTest.java",
                TEST
                    + """
                    class OwnTest {
                      @Test void flags() { Assertions.assertEquals("kept shop", System.getProperty("own") + " " + Shop.class.getModule().getName()); } // passed
                      @Test void mocks() { Assertions.assertEquals(0, org.mockito.Mockito.mock(Shop.Basket.class).size()); } // passed
                    }
                    """);

    Result run = project.run(MAVEN, "", "-B", "-q", "test");

    project.assertStates(run);
    assertThat(new String(Folders.bytes(project.root().resolve("target/jacoco.exec")), ISO_8859_1))
        .contains("shop/Shop$Basket");
    assertThat(project.errorsOf("reflects", "errors"))
        .containsExactly("cannot find symbol: Logger");
    assertThat(project.errorsOf("passesAField", "skippedInitializers")).isNotEmpty();
  }

  @Test
  void parallelTests_areEachBlocked_onlyWhereItIsOpenWhichReachedTheError() {
    TestProject project =
        shopWith(
            """
            static java.util.concurrent.CyclicBarrier all = new java.util.concurrent.CyclicBarrier(2);
            @Test void one() throws Exception { all.await(); Shop.onPool(Shop::discount); all.await(); } // blocked
            @Test void other() throws Exception { all.await(); all.await(); } // blocked""");
    String parallel = "-Djunit.jupiter.execution.parallel.";
    List<String> flags =
        List.of(
            parallel + "enabled=true",
            parallel + "mode.default=concurrent",
            parallel + "config.strategy=fixed",
            parallel + "config.fixed.parallelism=3");

    Result run = project.run(MAVEN, "", "-B", "-q", "test", flags);
    project.assertStates(run);
    assertThat(run.output()).contains("1 blocked test may be sound");

    project.edit(
        "src/test/java/shop/ATest.java", "Shop.onPool(Shop::discount)", "Shop.discountOrNone()");
    project.run(MAVEN, "", "-B", "-q", "test", flags);
    assertThat(project.states()).containsExactly("one blocked", "other passed");
  }

  @Test
  void lostTest_failsTheCommand_unlessItIsNotSelected() {
    TestProject project = shopWith("@Tset void lost() {}\n@Test void sound() {}");

    assertThat(project.run(MAVEN, "", "-B", "-q", "test", "-Dmaven.test.failure.ignore").status())
        .isEqualTo(1);
    project.run(MAVEN, "", "-B", "-q", "test", "-Dtest=ATest#sound").ok();
    assertThat(project.states()).containsExactly("sound passed");
  }

  @Test
  void modules_goOnPastBlockedTestsOnlyIfAsked_andNothingBlockedIsDeployed() {
    String failsafe =
        TestProject.plugin(
            "failsafe",
            "3.5.4",
            "<executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>");
    TestProject.of(temp.resolve("my project/shop"), "shop");
    TestProject project =
        project()
            .with(
                "pom.xml",
                TestProject.pom(
                    "all",
                    "<packaging>pom</packaging><modules><module>sound</module><module>shop</module><module>app</module></modules>",
                    List.of(),
                    ""))
            .with("sound/pom.xml", TestProject.pom("sound", "", JUPITER, ""))
            .with(
                "sound/src/test/java/shop/SoundTest.java",
                TEST + "class SoundTest { @Test void first() {} }")
            .with("shop/pom.xml", TestProject.pom("shop", "", JUPITER, ""))
            .with(
                "shop/src/test/java/shop/ATest.java",
                TEST + "class ATest { @Test void swallows() { Shop.discountOrNone(); } }")
            .with(
                "app/pom.xml",
                TestProject.pom("app", "", List.of(JUPITER.get(0), "example:shop:1:"), failsafe))
            .with(
                "app/src/test/java/shop/AppIT.java",
                TEST + "class AppIT { @Test void throughAJar() { Shop.discount(); } }");
    Path repository = temp.resolve("repository");

    // With no verdict file, the sound module is not observed, and yet it counts.
    Result stopped =
        MAVEN
            .lenient(Project.JAR, List.of("defer"), project.root(), "-B", "-q", "-ff", "verify")
            .run();
    assertThat(stopped.status()).isEqualTo(1);
    assertThat(stopped.output())
        .containsMatch(
            "(?s)2 tests: 1 passed, 0 failed, 1 blocked.*The build stopped before the tests of app");
    assertThat(Folders.files(project.root().resolve("sound"), ".events")).isEmpty();

    assertThat(project.run(MAVEN, "", "-B", "-q", "verify").status()).isEqualTo(1);
    assertThat(project.states())
        .containsExactly("first passed", "swallows blocked", "throughAJar blocked");

    project.run(MAVEN, "blocked=skip", "-B", "-q", "verify").ok();
    assertThat(project.states())
        .containsExactly("first passed", "swallows blocked", "throughAJar blocked");
    assertThat(project.verdict().at("/errors/0/file").asText())
        .isEqualTo("shop/src/main/java/shop/Shop.java");

    Result deployed =
        project.run(
            MAVEN,
            "blocked=skip",
            "-B",
            "-q",
            "deploy",
            "-Dmaven.install.skip",
            "-DaltDeploymentRepository=here::" + repository.toUri());
    assertThat(deployed.output()).contains("nothing is deployed after a blocked test");
    assertThat(Files.exists(repository.resolve("example/shop"))).isFalse();

    project.edit("app/src/test/java/shop/AppIT.java", "Shop.discount()", "Assertions.fail()");
    assertThat(project.run(MAVEN, "blocked=skip", "-B", "-q", "verify").status()).isEqualTo(1);
  }

  @Test
  void soundProject_hasNoVerdictAndNoAgent() {
    String asksForAgent =
        "Assertions.assertFalse(java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().toString().contains(\"javaagent\"))";
    TestProject project =
        project()
            .with("pom.xml", TestProject.pom("shop", "", JUPITER, ""))
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + "class ATest { @Test void alone() { "
                    + asksForAgent
                    + "; } @Test void bad() { Assertions.fail(); } }");

    Result plain =
        MAVEN.lenient(Project.JAR, List.of("defer"), project.root(), "-B", "-q", "test").run();
    assertThat(plain.output()).contains("Tests run: 2, Failures: 1");
    assertThat(plain.output()).doesNotContain("lenient: ");
  }
}
