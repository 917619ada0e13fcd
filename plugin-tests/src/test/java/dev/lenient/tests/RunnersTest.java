package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Runner;
import dev.lenient.tests.support.RunnerReports;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On valid code, the verdict is the runner's own report. {@code measure runners} has all pairs. */
@Execution(ExecutionMode.SAME_THREAD)
class RunnersTest {
  @TempDir Path temp;

  @Test
  void suite_agreesWithSurefire_andItsBlockedMemberIsOneEntry() {
    TestProject project = assertAgreement(Runner.SUITE, "3.5.4");
    project.edit("src/test/java/shop/Member.java", "Assertions.fail()", "gone()");

    project.run(Tools.mavens().get(0), "blocked=skip", "-B", "-q", "test").ok();

    assertThat(project.states())
        .containsExactly(
            "passes passed",
            "fails blocked",
            "disabled skipped",
            "runsTwice passed",
            "runsTwice passed");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "JUPITER_6, 3.6.1",
    "TESTNG_7, 3.6.1",
    "TESTNG_6, 2.22.2",
    "JUNIT_3, 2.22.2",
    "JUNIT_4, 3.5.4",
    "CUCUMBER, 3.5.4",
    "SPOCK, 3.5.4"
  })
  void entries_areTheRunnersCases(Runner runner, String surefire) {
    assertAgreement(runner, surefire);
  }

  @Tag("slow")
  @Test
  void oldTestNg_isFollowed() {
    TestProject project =
        new TestProject(temp)
            .with(
                "pom.xml",
                TestProject.pom(
                    "shop",
                    "",
                    List.of("org.testng:testng:6.8.8"),
                    TestProject.plugin("surefire", "2.22.2", "")))
            .with(
                "src/test/java/shop/ATest.java",
                """
          package shop; import org.testng.annotations.*;
          public class ATest {
            @Test public void passes() {} // passed
            @Test public void fails() { throw new AssertionError(); } // failed
            @Test public void unfinished() { gone(); } // blocked
          }""");

    project.assertStates(project.run(Tools.mavens().get(0), "", "-B", "-q", "test"));
  }

  @Tag("slow")
  @Test
  void classThatRunsTwiceAtOnce_hasItsTestsTwice() {
    TestProject project = Runner.JUNIT_4.underMaven(temp, "3.5.4");

    project.run(
        Tools.mavens().get(0), "", "-B", "-q", "test", "-Dparallel=all", "-DuseUnlimitedThreads");

    assertThat(project.states().stream().filter(each -> each.startsWith("row "))).hasSize(6);
    assertThat(project.verdict().get("notes")).isEmpty();
  }

  private TestProject assertAgreement(Runner runner, String surefire) {
    TestProject project = runner.underMaven(temp, surefire);
    Result run = project.run(Tools.mavens().get(0), "", "-B", "-q", "test");

    assertWithMessage(run.output()).that(project.states()).isNotEmpty();
    assertThat(RunnerReports.in(temp).differencesFrom(project.verdict())).isEmpty();
    return project;
  }
}
