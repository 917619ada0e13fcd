package dev.lenient.internal.core.verdict;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** How many tests have each state. */
public record Tally(int passed, int failed, int blocked, int skipped) {
  public static final Tally NONE = new Tally(0, 0, 0, 0);

  public static Tally of(BuildVerdict verdict) {
    return new Tally(
        verdict.tests(TestResult.State.PASSED).size(),
        verdict.tests(TestResult.State.FAILED).size(),
        verdict.tests(TestResult.State.BLOCKED).size(),
        verdict.tests(TestResult.State.SKIPPED).size());
  }

  int all() {
    return passed + failed + blocked + skipped;
  }

  String text() {
    return "%s: %s passed, %s failed, %s blocked by unfinished code"
            .formatted(VerdictText.count(all(), "test"), passed, failed, blocked)
        + (skipped == 0 ? "" : ", " + skipped + " skipped");
  }

  /** Nothing if no count has changed, or if there were no tests before. */
  String changeSince(Tally before) {
    String changes =
        Stream.of(
                change(passed - before.passed, "passed"),
                change(failed - before.failed, "failed"),
                change(blocked - before.blocked, "blocked"),
                change(skipped - before.skipped, "skipped"))
            .flatMap(some -> some)
            .collect(joining(", "));
    return changes.isEmpty() || before.all() == 0 ? "" : " (" + changes + ")";
  }

  private static Stream<String> change(int by, String state) {
    return by == 0 ? Stream.of() : Stream.of((by > 0 ? "+" : "") + by + " " + state);
  }
}
