package dev.lenient.internal.core.verdict;

import static com.google.common.truth.Truth.assertThat;
import static dev.lenient.internal.core.protocol.Event.Outcome.ABORTED;
import static dev.lenient.internal.core.protocol.Event.Outcome.FAILED;
import static dev.lenient.internal.core.protocol.Event.Outcome.PASSED;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Failure;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.Recording;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RunVerdictTest {
  private static final DeferredError ERROR = new DeferredError("v1/Api.java", 1, 9, "gone");
  private static final DeferredError NAMESAKE = new DeferredError("v2/Api.java", 1, 9, "gone");
  private static final TestId CLASS = new TestId("");

  private final List<Event> events = new ArrayList<>();
  private final List<Recording.Case> reported = new ArrayList<>();
  private List<ErrorMark> marks =
      List.of(
          ErrorMark.of(ErrorMark.Role.HOLDS, ERROR), ErrorMark.of(ErrorMark.Role.HOLDS, NAMESAKE));
  private Plan.Rules rules = new Plan.Rules(false, false, false, false, 0, null);

  @BeforeEach
  void findTheClass() {
    events.add(new Event.Found(CLASS, null, false, new TestName("ATest", ""), "ATest"));
    events.add(new Event.Exited());
  }

  private TestId find(String name, TestId parent, boolean isTest) {
    TestId id = new TestId(name);
    events.add(new Event.Found(id, parent, isTest, new TestName("ATest", name), name));
    return id;
  }

  private TestId test(String name, Event.Outcome... attempts) {
    return attempt(find(name, CLASS, true), attempts);
  }

  private TestId attempt(TestId id, Event.Outcome... attempts) {
    for (Event.Outcome outcome : attempts) {
      events.add(new Event.Began(id));
      events.add(
          new Event.Ended(id, outcome, Failure.of(outcome == FAILED ? "wrong" : ""), "", ""));
    }
    return id;
  }

  private TestId block(TestId id) {
    events.add(new Event.Reached(id, ERROR, true));
    return id;
  }

  private void report(String name, Event.Outcome outcome) {
    reported.add(new Recording.Case("ATest", name, outcome, Failure.NONE, 0));
  }

  private RunVerdict verdict(boolean wasInterrupted) {
    MarkedClasses classes =
        new MarkedClasses(List.of(new ClassOutline("Api", "Api.java", true, marks)), List.of());
    Plan plan =
        new Plan(
            "shop",
            Path.of(""),
            classes,
            List.of(),
            List.of(),
            true,
            List.of(),
            List.of("ATest", "BTest"),
            rules);
    return RunVerdict.of(
        new Recording(
            plan,
            List.of(new Recording.Jvm(events, List.of())),
            Map.of(),
            Map.of(),
            reported,
            false),
        Carried.NONE,
        wasInterrupted);
  }

  private static List<String> states(RunVerdict verdict) {
    return verdict.results().stream()
        .map(each -> each.name().brief() + " " + each.state() + (each.isFlaky() ? " flaky" : ""))
        .toList();
  }

  private List<String> states() {
    return states(verdict(false));
  }

  @Test
  void attempts_areOneTest_andBlockedWins() {
    attempt(block(test("blocked", FAILED)), PASSED);
    test("flaky", FAILED, PASSED);
    test("wrong", FAILED, FAILED, ABORTED);

    assertThat(states())
        .containsExactly("ATest.blocked BLOCKED", "ATest.flaky PASSED flaky", "ATest.wrong FAILED");
  }

  @Test
  void flakyTest_isAFailureOnlyWhereTheBuildSaysSo() {
    test("flaky", FAILED, PASSED);
    assertThat(verdict(false).hasFailures()).isFalse();

    rules = new Plan.Rules(false, false, false, false, 1, null);
    assertThat(verdict(false).hasFailures()).isTrue();
  }

  @Test
  void skippedTest_isBlockedOnlyIfWhatItNeedsIs() {
    TestId second = test("second");
    events.add(
        new Event.Skipped(second, Event.Reason.DEPENDENT, List.of(block(test("first", FAILED)))));
    events.add(new Event.Skipped(test("third"), Event.Reason.DEPENDENT, List.of(second)));
    events.add(
        new Event.Skipped(test("other"), Event.Reason.DEPENDENT, List.of(test("wrong", FAILED))));

    assertThat(states())
        .containsExactly(
            "ATest.first BLOCKED",
            "ATest.second BLOCKED",
            "ATest.third BLOCKED",
            "ATest.wrong FAILED",
            "ATest.other SKIPPED");
  }

  @Test
  void testWithRows_isNoTestItself_whetherTheRunnerCountsItOrNot() {
    attempt(find("row", test("feature", PASSED), true), PASSED);
    report("row", PASSED);
    assertThat(verdict(false).doubts()).isEmpty();

    report("feature", PASSED);
    assertThat(verdict(false).doubts()).isEmpty();
    assertThat(states()).containsExactly("ATest.row PASSED");
  }

  @Test
  void groupWithoutTests_standsForThem_unlessItPassed() {
    block(attempt(find("noArguments", CLASS, false), FAILED));
    attempt(find("empty", CLASS, false), PASSED);

    assertThat(states()).containsExactly("ATest.noArguments BLOCKED");
  }

  @Test
  void failureAfterTheLastTest_isNoTest_butAFailure() {
    test("sound", PASSED);
    attempt(CLASS, FAILED);

    assertThat(states()).containsExactly("ATest.sound PASSED");
    assertThat(verdict(false).hasFailures()).isTrue();
  }

  @Test
  void failureBeforeTheFirstTest_isEachTests() {
    test("unbegun");
    events.add(new Event.Skipped(test("off"), Event.Reason.DISABLED, List.of()));
    attempt(CLASS, FAILED);
    assertThat(states()).containsExactly("ATest.unbegun FAILED", "ATest.off SKIPPED");

    block(CLASS);
    assertThat(states()).containsExactly("ATest.unbegun BLOCKED", "ATest.off SKIPPED");
  }

  @Test
  void errorAfterAFailure_doesNotHideIt() {
    test("wrong", FAILED);
    test("sound", PASSED);
    block(CLASS);
    test("later", FAILED);

    assertThat(states())
        .containsExactly("ATest.wrong FAILED", "ATest.sound BLOCKED", "ATest.later BLOCKED");
  }

  @Test
  void failedSetUp_whoseTestsTheRunnerSkips_isAFailure() {
    attempt(CLASS, FAILED);
    attempt(find("row", find("method", CLASS, false), true), ABORTED);

    assertThat(states()).containsExactly("ATest.row SKIPPED");
    assertThat(verdict(false).hasFailures()).isTrue();
  }

  @Test
  void namesakes_needNotBeInTheRunnersReport() {
    test("row", PASSED);
    TestId twin = new TestId("twin");
    events.add(new Event.Found(twin, CLASS, true, new TestName("ATest", "row"), "row"));
    attempt(twin, PASSED);
    report("row", PASSED);

    assertThat(verdict(false).doubts()).isEmpty();
  }

  @Test
  void reportedNamesakes_areOneTestOnlyWhereTheToolRetries() {
    report("row", FAILED);
    report("row", PASSED);
    RunnerAccount account = new RunnerAccount(reported);

    List<TestResult> both = account.results(false);

    assertThat(both.stream().map(TestResult::state))
        .containsExactly(TestResult.State.FAILED, TestResult.State.PASSED);
    assertThat(both.stream().map(each -> each.test().id())).containsNoDuplicates();
    assertThat(account.results(true).stream().map(TestResult::isFlaky)).containsExactly(true);
  }

  @Test
  void classThatPassesOnARerun_mayBeCountedByTheRunner() {
    attempt(CLASS, FAILED, PASSED);
    test("sound", PASSED);
    report("initializationError", PASSED);
    report("sound", PASSED);

    assertThat(states()).containsExactly("ATest.sound PASSED flaky");
    assertThat(verdict(false).doubts()).isEmpty();
  }

  @Test
  void stubbingThatAnErrorCutShort_blocksTheTestThatMockitoBlames() {
    block(test("stubs", FAILED));
    TestId elsewhere = new TestId("elsewhere");
    events.add(new Event.Found(elsewhere, null, true, new TestName("BTest", "between"), "between"));
    attempt(elsewhere, FAILED);
    block(elsewhere);
    String summary = "UnfinishedStubbingException: here";
    events.add(
        new Event.Ended(
            test("next"), FAILED, Failure.of(summary), "-> at ATest.stubs(ATest.java:1)", ""));
    events.add(
        new Event.Ended(
            test("own"), FAILED, Failure.of(summary), "-> at Other.own(Other.java:1)", ""));

    assertThat(states())
        .containsExactly(
            "ATest.stubs BLOCKED",
            "BTest.between BLOCKED",
            "ATest.next BLOCKED",
            "ATest.own FAILED");
  }

  @Test
  void retryAfterItsClassReachedAnError_isBlocked() {
    TestId retried = test("retried", FAILED);
    block(CLASS);
    attempt(retried, PASSED);

    assertThat(states()).containsExactly("ATest.retried BLOCKED");
  }

  @Test
  void ownUnfinishedStubbing_besideABlockedTest_isAFailure() {
    block(test("stubs", FAILED));
    String summary = "UnfinishedStubbingException: here";
    events.add(
        new Event.Ended(
            test("own"), FAILED, Failure.of(summary), "-> at ATest.own(ATest.java:2)", ""));

    assertThat(states()).containsExactly("ATest.stubs BLOCKED", "ATest.own FAILED");
  }

  @Test
  void runThatEndsEarly_listsTheRest_andBlamesTheRunningTestUnlessASignalCame() {
    test("done", PASSED);
    events.add(new Event.Began(test("running")));
    test("later");

    assertThat(states())
        .containsExactly(
            "ATest.done PASSED", "ATest.running FAILED", "ATest.later NOT_RUN", "BTest NOT_RUN");
    assertThat(states(verdict(true))).contains("ATest.running NOT_RUN");
    assertThat(verdict(true).doubts().toString()).contains("ATest.running was running");
  }

  @Test
  void cancelledTest_isNotRun_andNoSuccess() {
    block(test("first", FAILED));
    events.add(new Event.Skipped(test("second"), Event.Reason.CANCELLED, List.of()));

    assertThat(states()).containsAtLeast("ATest.first BLOCKED", "ATest.second NOT_RUN");
    assertThat(verdict(false).hasFailures()).isTrue();
  }

  @Test
  void anyDifferenceFromTheRunner_isADoubt() {
    test("sound", PASSED);
    for (Event.Outcome outcome : Event.Outcome.values()) {
      reported.clear();
      report("sound", PASSED);
      assertThat(verdict(false).doubts()).isEmpty();

      report("unseen", outcome);
      report("unseen too", outcome);
      assertThat(verdict(false).doubts().toString()).contains("counts of shop differ");
    }
    reported.clear();
    report("sound", FAILED);
    assertThat(verdict(false).hasFailures()).isTrue();
  }

  @Test
  void errorInAFailuresMessage_isToldFromItsNamesake() {
    String message = NAMESAKE.headline() + NAMESAKE.id().lastLine();
    events.add(new Event.Ended(test("kept"), FAILED, Failure.of(""), message, ""));

    assertThat(verdict(false).results().get(0).errors()).containsExactly(NAMESAKE);
  }

  @Test
  void lostEvents_giveNoStates_andTheirReason() {
    test("sound", PASSED);
    events.add(new Event.Lost("the disk is full"));

    assertThat(states()).isEmpty();
    assertThat(verdict(false).doubts().toString()).contains("the disk is full");
  }

  @Test
  void markOfFormat2_asksForANewCompilation() {
    test("sound", PASSED);
    marks = List.of();

    assertThat(states()).isEmpty();
    assertThat(verdict(false).doubts().toString()).contains("compile again");
  }

  @Test
  void thrownError_isNotChargedToOthersThatMissTheSameName() {
    DeferredError own = new DeferredError("A.java", 1, 1, "cannot find symbol: method pay()");
    DeferredError other = new DeferredError("B.java", 1, 1, own.message());
    marks =
        List.of(ErrorMark.of(ErrorMark.Role.HOLDS, own), ErrorMark.of(ErrorMark.Role.HOLDS, other));
    TestId id = test("pays");
    events.add(new Event.Reached(id, own, true));
    events.add(new Event.Ended(id, FAILED, Failure.of(own.headline()), own.headline(), "A"));

    assertThat(verdict(false).results().get(0).errors()).containsExactly(own);
  }
}
