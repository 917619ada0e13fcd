package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Recording.Case;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.verdict.TestResult.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the runner itself reports of a run. */
record RunnerAccount(List<Case> cases) {
  /** They can be trusted where no deferred error is near. A failed case that recurs was retried. */
  List<TestResult> results() {
    List<TestResult> results = new ArrayList<>();
    Map<Event.Found, TestResult> failed = new HashMap<>();
    for (Case each : cases) {
      Event.Found test = TestResult.named(TestName.of(each.type(), each.shown()), each.shown());
      boolean isRetry = failed.containsKey(test) && results.remove(failed.remove(test));
      boolean isFlaky = each.outcome() == Outcome.PASSED && (isRetry || each.otherFailures() > 0);
      State state =
          each.outcome() == Outcome.ABORTED ? State.SKIPPED : State.valueOf(each.outcome().name());
      TestResult result = TestResult.plain(test, state, each.message(), isFlaky);
      results.add(result);
      if (state == State.FAILED) {
        failed.put(test, result);
      }
    }
    return results;
  }

  /**
   * How it differs from what was observed. Runners disagree on whether a retry or a group is a
   * test. So this compares attempts, and lets the runner count any group or not.
   */
  Optional<String> differenceFrom(Collection<Node> nodes) {
    List<Node> tests =
        nodes.stream().filter(node -> node.found.isTest() && node.children.isEmpty()).toList();
    List<Node> countable =
        nodes.stream().filter(node -> node.found.isTest() || node.children.isEmpty()).toList();
    long passed = count(Outcome.PASSED);
    long failed = count(Outcome.FAILED) + cases.stream().mapToInt(Case::otherFailures).sum();
    long ownPassed = attempts(tests, Outcome.PASSED);
    long ownFailed = tests.stream().filter(test -> test.endedAs(Outcome.FAILED)).count();
    long mostSkipped =
        nodes.stream()
            .filter(
                node ->
                    node.attemptsThat(Outcome.PASSED)
                        < Math.max(1, node.attempts.size() + node.skips.size()))
            .count();
    boolean agrees =
        passed >= tests.stream().filter(test -> test.endedAs(Outcome.PASSED)).count()
            && passed <= attempts(countable, Outcome.PASSED)
            && failed >= ownFailed
            && names(Outcome.FAILED) <= attempts(nodes, Outcome.FAILED)
            && names(Outcome.ABORTED) <= mostSkipped;
    return agrees
        ? Optional.empty()
        : Optional.of(
            "the runner reports %d passed, %d failed and %d skipped, but Lenient saw %d pass and %d fail"
                .formatted(passed, failed, count(Outcome.ABORTED), ownPassed, ownFailed));
  }

  private long count(Outcome outcome) {
    return cases.stream().filter(each -> each.outcome() == outcome).count();
  }

  /** A runner may list a test once for each of its exceptions. */
  private long names(Outcome outcome) {
    return cases.stream()
        .filter(each -> each.outcome() == outcome)
        .map(each -> List.of(each.type(), each.shown()))
        .distinct()
        .count();
  }

  private static long attempts(Collection<Node> nodes, Outcome outcome) {
    return nodes.stream().mapToLong(node -> node.attemptsThat(outcome)).sum();
  }
}
