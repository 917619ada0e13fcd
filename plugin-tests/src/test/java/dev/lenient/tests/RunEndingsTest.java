package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that are cut short, hang, cannot be seen or overlap, and what may leave the build. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class RunEndingsTest {
  private static final Tools.OnJdk MAVEN = Tools.mavens().get(0);
  private static final List<String> JUPITER = List.of("org.junit.jupiter:junit-jupiter:5.13.4");
  private static final String ORDERED =
      "package shop; import org.junit.jupiter.api.*; @TestMethodOrder(MethodOrderer.MethodName.class) class ATest {\n%s\n}";

  @TempDir Path temp;

  private TestProject shop(List<String> dependencies, String plugins) {
    return TestProject.of(temp.resolve("shop"), "shop")
        .with("pom.xml", TestProject.pom("shop", "", dependencies, plugins));
  }

  private TestProject shopWith(String tests) {
    return shop(JUPITER, "").with("src/test/java/shop/ATest.java", ORDERED.formatted(tests));
  }

  private static List<String> notRun(TestProject project) {
    List<String> names = new ArrayList<>();
    project
        .verdict()
        .get("notRun")
        .forEach(each -> names.add(each.get("class").asText() + " " + each.path("name").asText()));
    return names;
  }

  @Test
  void jvmThatEndsEarly_isNoSuccess() {
    TestProject project =
        shopWith("@Test void a() { Runtime.getRuntime().halt(0); } // failed\n@Test void b() {}");

    Result run = project.run(MAVEN, "blocked=skip", "-B", "-q", "test");

    project.assertStates(run);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).contains("The run ended early in shop, while ATest.a was running");
    assertThat(notRun(project)).containsExactly("shop.ATest b");
  }

  @ParameterizedTest
  @CsvSource({
    "junit:junit:4.13.2, org.junit.Test, 3.5.4",
    "org.testng:testng:6.14.3, org.testng.annotations.Test, 3.5.4",
    "org.junit.jupiter:junit-jupiter:6.1.3, org.junit.jupiter.api.Test, 3.6.1"
  })
  void failFast_leavesTestsNotRun_whichBlockedSkipDoesNotForgive(
      String library, String test, String surefire) {
    String source = "package shop; public class %s { @" + test + " public void it() { %s } }";
    TestProject project =
        shop(List.of(library), TestProject.plugin("surefire", surefire, ""))
            .with("src/test/java/shop/ATest.java", source.formatted("ATest", "Shop.discount();"))
            .with("src/test/java/shop/BTest.java", source.formatted("BTest", ""));

    Result run =
        project.run(
            MAVEN,
            "blocked=skip",
            "-B",
            "-q",
            "test",
            "-Dsurefire.skipAfterFailureCount=1",
            "-Dsurefire.runOrder=alphabetical");

    assertWithMessage(run.output()).that(project.states()).containsExactly("it blocked");
    assertThat(notRun(project)).containsExactly("shop.BTest it");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void blockedTestThatIgnoresInterrupts_isEnded_andTheNextRuns() {
    TestProject project =
        shopWith(
            """
            @Test void a() { Shop.discountOrNone(); new java.util.concurrent.CompletableFuture<>().join(); } // blocked
            @Test void b() throws Exception { Thread.sleep(1); } // passed""");

    for (Jdk jdk : List.of(MAVEN.jdk(), Jdk.newest())) {
      project.assertStates(
          project.run(MAVEN, "blocked=skip", "-B", "-q", "test", "-Djvm=" + jdk.tool("java")).ok());
    }
  }

  @Test
  void recordingThatCannotBeWritten_isNamed_andIsNoSuccess() {
    String fills =
        "new ProcessBuilder(\"prlimit\", \"--fsize=300\", \"--pid=\" + ProcessHandle.current().pid()).start().waitFor();";
    TestProject project =
        shopWith("@Test void a() throws Exception { " + fills + " Shop.discountOrNone(); }");

    Result run = project.run(MAVEN, "blocked=skip", "-B", "-q", "test");

    assertThat(run.output()).contains("they could not be recorded: File too large");
    assertThat(run.status()).isEqualTo(1);
    assertThat(project.states()).isEmpty();
  }

  @Test
  void failedTearDown_isNoTest_andIsNotForgiven() {
    TestProject project =
        shop(List.of("org.testng:testng:7.11.0"), "")
            .with(
                "src/test/java/shop/ATest.java",
                "package shop; import org.testng.annotations.*; public class ATest { @Test public void it() {} @AfterClass public void end() { throw new AssertionError(\"real\"); } }");

    Result run = project.run(MAVEN, "blocked=skip", "-B", "-q", "test");

    assertThat(project.states()).containsExactly("it passed");
    assertThat(run.output()).contains("ATest failed outside its tests: real");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void failedTearDown_afterABlockedTest_isNotCalledReal() {
    TestProject project =
        shopWith(
            "static int done; @Test void a() { missing(); done++; } @AfterAll static void end() { Assertions.assertEquals(1, done); }");

    Result run = project.run(MAVEN, "blocked=skip", "-B", "-q", "test").ok();

    assertThat(project.states()).containsExactly("a blocked");
    assertThat(run.output())
        .contains("failed outside its tests, perhaps because some are blocked: expected: <1>");
  }

  @Test
  void jvmThatCannotStart_isNotForgiven() {
    TestProject project =
        shop(JUPITER, TestProject.plugin("surefire", "3.0.0-M5", ""))
            .with("src/test/java/shop/ATest.java", ORDERED.formatted("@Test void a() {}"));

    Result run = project.run(MAVEN, "blocked=skip", "-B", "-q", "test", "-DargLine=-Xbogus");

    assertThat(run.status()).isEqualTo(1);
    assertThat(notRun(project)).containsExactly("shop.ATest ");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "LENIENT_OLD_JDK", matches = ".+")
  void jvmBeforeJava17_stillRunsTheTests_andIsNoSuccess() {
    TestProject project = shopWith("@Test void a() { Shop.discountOrNone(); }");
    project.edit("pom.xml", "release>17", "release>11");
    Path java = Path.of(System.getenv("LENIENT_OLD_JDK"), "bin", "java");

    Result run = project.run(MAVEN, "", "-B", "test", "-Djvm=" + java);

    assertThat(run.output()).containsMatch("(?s)Tests run: 1, Failures: 0.*Not observed");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void failsafesLimitOnFlakes_isNotForgiven() {
    String goals =
        "<executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>";
    TestProject project =
        shop(JUPITER, TestProject.plugin("failsafe", "3.5.4", goals))
            .with(
                "src/test/java/shop/AnIT.java",
                "package shop; class AnIT { static int runs; @org.junit.jupiter.api.Test void it() { assert runs++ > 0; } }");

    Result run =
        project.run(
            MAVEN,
            "blocked=skip",
            "-B",
            "-q",
            "verify",
            "-Dfailsafe.rerunFailingTestsCount=1",
            "-Dfailsafe.failOnFlakeCount=1");

    assertThat(project.states()).containsExactly("it passed");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void unknownRunner_isNamed_andIsNoSuccess() {
    TestProject project =
        shop(List.of(), "")
            .with(
                "src/test/java/shop/ATest.java",
                "package shop; public class ATest { public void testIt() { Shop.discountOrNone(); } }");

    Result run = project.run(MAVEN, "", "-B", "-q", "test");

    assertThat(run.output())
        .contains("not counted: the tests of shop, because their runner is none of");
    assertThat(run.status()).isEqualTo(1);
    assertThat(project.states()).isEmpty();
  }

  @Test
  void parallelModulesInMavensOwnJvm_keepTheirErrorsApart() {
    // Each waits until the other is running.
    String meets =
        "{ java.io.File here = new java.io.File(\"%s\"); here.mkdir(); java.io.File.createTempFile(\"met\", null, here); while (here.list().length < %d) Thread.sleep(10); }";
    // Surefire would refuse to do this.
    String unguarded =
        "<configuration><parallelMavenExecution>false</parallelMavenExecution></configuration>";
    String first = meets.formatted(temp.resolve("first"), 2);
    String second = meets.formatted(temp.resolve("second"), 2);
    TestProject project =
        new TestProject(temp)
            .with(
                "pom.xml",
                TestProject.pom(
                    "all",
                    "<packaging>pom</packaging><modules><module>a</module><module>b</module></modules>",
                    List.of(),
                    ""));
    for (String module : List.of("a", "b")) {
      String work = module.equals("a") ? "Shop.discountOrNone();" : "";
      TestProject.of(temp.resolve(module), "shop")
          .with(
              "pom.xml",
              TestProject.pom(
                  module, "", JUPITER, TestProject.plugin("surefire", "3.5.4", unguarded)))
          .with(
              "src/test/java/shop/ATest.java",
              ORDERED.formatted(
                  "@Test @Timeout(60) void "
                      + module
                      + "() throws Exception {"
                      + first
                      + work
                      + second
                      + "}"));
    }

    project.run(MAVEN, "blocked=skip", "-B", "-q", "-T2", "test", "-DforkCount=0").ok();

    assertThat(project.states()).containsExactly("a blocked", "b passed");
  }

  @Test
  void jarWithDeferredErrors_isNeverDeployed_andInstalledOnlyIfAsked() {
    TestProject project = shop(List.of(), "");
    Path local = temp.resolve("local");
    Path remote = temp.resolve("remote");
    String install = "org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file";
    List<String> installs =
        List.of(
            "-B", "package", install, "-Dfile=target/shop-1.jar", "-DlocalRepositoryPath=" + local);

    Result leftOut = project.run(MAVEN, "", installs);
    assertThat(leftOut.status()).isEqualTo(1);
    assertThat(Files.exists(local)).isFalse();

    project.run(MAVEN, "install-anyway", installs).ok();
    assertThat(Folders.files(local, ".jar")).hasSize(1);

    Result refused =
        project.run(
            MAVEN,
            "install-anyway",
            "-B",
            "deploy",
            "-Dmaven.install.skip",
            "-DaltDeploymentRepository=here::" + remote.toUri());
    assertThat(refused.output())
        .contains("shop-1.jar holds deferred errors, and so was not deployed");
    assertThat(Files.exists(remote)).isFalse();

    Result built = project.run(MAVEN, "", "-B", "install");
    assertThat(built.status()).isEqualTo(1);
    assertThat(built.output()).containsMatch("(?s)BUILD SUCCESS.*shop-1.jar .* was not installed");
    assertThat(built.output()).doesNotContain("Installing ");
  }
}
