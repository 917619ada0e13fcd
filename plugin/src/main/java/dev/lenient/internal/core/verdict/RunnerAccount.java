package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Recording.Case;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.verdict.TestResult.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the runner itself reports of a run. */
record RunnerAccount(List<Case> cases) {
  /**
   * They can be trusted where no deferred error is near. Takes whether a failed case recurs for its
   * retry.
   */
  List<TestResult> results(boolean repeatsCases) {
    List<TestResult> results = new ArrayList<>();
    Map<Event.Found, TestResult> failed = new HashMap<>();
    Map<Event.Found, Integer> namesakes = new HashMap<>();
    for (Case each : cases) {
      Event.Found named = TestResult.named(TestName.of(each.type(), each.shown()), each.shown());
      boolean isRetry =
          repeatsCases && failed.containsKey(named) && results.remove(failed.remove(named));
      int earlier = namesakes.merge(named, isRetry ? 0 : 1, Integer::sum) - 1;
      Event.Found test =
          earlier == 0
              ? named
              : new Event.Found(
                  new TestId(named.id().text() + "#" + earlier),
                  null,
                  true,
                  named.name(),
                  named.display());
      boolean isFlaky = each.outcome() == Outcome.PASSED && (isRetry || each.otherFailures() > 0);
      State state =
          each.outcome() == Outcome.ABORTED ? State.SKIPPED : State.valueOf(each.outcome().name());
      TestResult result = TestResult.plain(test, state, each.failure(), isFlaky);
      results.add(result);
      if (state == State.FAILED) {
        failed.put(named, result);
      }
    }
    return results;
  }

  /**
   * How it differs from what was observed. Runners disagree on whether a retry or a group is a
   * test. So this compares attempts, and lets the runner count any group or not.
   */
  Optional<String> differenceFrom(Collection<Node> nodes, boolean hasEmptyGroups) {
    List<Node> countable =
        nodes.stream()
            .filter(
                node ->
                    node.found.isTest()
                        || node.children.isEmpty()
                        || node.attemptsThat(Outcome.FAILED) > 0)
            .toList();
    List<Node> tests =
        countable.stream().filter(node -> node.found.isTest() && node.children.isEmpty()).toList();
    // Surefire may merge the reports of namesakes, or write one over the other.
    Map<List<Object>, Long> names =
        nodes.stream()
            .collect(Collectors.groupingBy(RunnerAccount::placeOf, Collectors.counting()));
    List<Node> sure =
        tests.stream()
            .filter(
                test ->
                    test.andGroups().allMatch(each -> names.getOrDefault(placeOf(each), 1L) == 1))
            .toList();
    long passed = count(Outcome.PASSED);
    long failed = count(Outcome.FAILED) + cases.stream().mapToInt(Case::otherFailures).sum();
    long mostSkipped =
        nodes.stream()
            .filter(
                node ->
                    node.attemptsThat(Outcome.PASSED)
                        < Math.max(1, node.attempts.size() + node.skips.size()))
            .count();
    boolean agrees =
        passed >= ended(sure, Outcome.PASSED)
            // Gradle counts a group as a test that has passed if retest has emptied it.
            && passed <= attempts(hasEmptyGroups ? nodes : countable, Outcome.PASSED)
            && failed >= ended(sure, Outcome.FAILED)
            && names(Outcome.FAILED) <= attempts(nodes, Outcome.FAILED)
            && names(Outcome.ABORTED) <= mostSkipped;
    return agrees
        ? Optional.empty()
        : Optional.of(
            "the runner reports %d passed, %d failed and %d skipped, but Lenient saw %d pass and %d fail"
                .formatted(
                    passed,
                    failed,
                    count(Outcome.ABORTED),
                    ended(tests, Outcome.PASSED),
                    ended(tests, Outcome.FAILED)));
  }

  /** Gradle reports a JVM that could not run its tests as a test. */
  boolean showsACrash() {
    return cases.stream().anyMatch(each -> each.type().startsWith("Gradle Test Executor "));
  }

  /** As in a dry run. */
  boolean ranNone() {
    return !cases.isEmpty() && count(Outcome.ABORTED) == cases.size();
  }

  private static List<Object> placeOf(Node node) {
    return List.of(Optional.ofNullable(node.parent), node.found.display());
  }

  private static long ended(List<Node> tests, Outcome outcome) {
    return tests.stream().filter(test -> test.endedAs(outcome)).count();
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
