package dev.lenient.internal.core.verdict;

import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Failure;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.Recording;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.verdict.TestResult.State;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one run of tests, as a function of its recording alone.
 *
 * @param results with the tests that were not run
 * @param failedGroups the classes and other groups that failed outside their tests
 * @param doubts a sentence for each reason why the results may not be whole or right
 */
public record RunVerdict(
    Plan plan, List<TestResult> results, List<TestResult> failedGroups, List<String> doubts) {
  /** Takes whether a signal has ended the build. */
  public static RunVerdict of(Recording recording, Carried carried, boolean wasInterrupted) {
    Plan plan = recording.plan();
    TestTree tree = new TestTree(recording);
    RunnerAccount runner = new RunnerAccount(recording.reported());
    boolean failedFast =
        plan.rules().failsFast()
            && tree.nodes.values().stream().anyMatch(node -> node.endedAs(Event.Outcome.FAILED));
    Judge judge = new Judge(tree, plan, wasInterrupted || failedFast);
    RefusedExceptions refusals = new RefusedExceptions(plan.marks());
    List<TestResult> results = new ArrayList<>(judge.tests());
    results.replaceAll(refusals::review);
    results.replaceAll(new RepeatedFailures()::explain);
    boolean sawNone = tree.nodes.isEmpty() && !recording.reported().isEmpty();
    boolean neverStarted =
        recording.jvms().isEmpty()
            && !sawNone
            && !plan.classes().isEmpty()
            && !plan.isFiltered()
            && plan.leftOut().isEmpty()
            && !plan.marks().isEmpty();
    boolean hasCrashed =
        results.isEmpty() && (neverStarted || recording.hasDump() || runner.showsACrash());
    boolean isDryRun =
        sawNone && runner.ranNone() && tree.losses.isEmpty() && !recording.jvms().isEmpty();
    String obstacle = obstacleTo(recording, tree, sawNone && !hasCrashed);
    if (!plan.isObserved() || (obstacle != null && (plan.marks().isEmpty() || isDryRun))) {
      return new RunVerdict(
          plan,
          runner.results(plan.rules().repeatsCases()).stream().map(refusals::review).toList(),
          List.of(),
          List.of());
    } else if (obstacle != null) {
      String doubt = "Not observed, and so not counted: the tests of %s, because %s.";
      return new RunVerdict(
          plan, List.of(), List.of(), List.of(doubt.formatted(plan.name(), obstacle)));
    }
    results.addAll(carried.besides(results));
    List<String> doubts = new ArrayList<>();
    if (tree.endedEarly() || hasCrashed) {
      doubts.add("The run ended early in " + plan.name() + running(tree) + ".");
      Set<String> met = new HashSet<>();
      tree.nodes.values().forEach(node -> met.add(node.name().type().replaceFirst("\\$.*", "")));
      carried.results().forEach(test -> met.add(test.name().type().replaceFirst("\\$.*", "")));
      plan.classes().stream()
          .filter(type -> !met.contains(type) && !plan.isFiltered())
          .map(type -> TestResult.named(new TestName(type, ""), type))
          .forEach(test -> results.add(TestResult.plain(test, State.NOT_RUN, Failure.NONE, false)));
    } else if (!recording.reported().isEmpty()) {
      runner
          .differenceFrom(tree.nodes.values(), !plan.leftOut().isEmpty())
          .ifPresent(how -> doubts.add("The counts of " + plan.name() + " differ: " + how + "."));
    }
    if (doubts.isEmpty()) {
      results.addAll(PassedOverTests.of(plan, results));
    }
    return new RunVerdict(plan, results, judge.failedGroups(), doubts);
  }

  private static @Nullable String obstacleTo(Recording recording, TestTree tree, boolean sawNone) {
    Plan plan = recording.plan();
    for (ClassOutline type : plan.marks().classes()) {
      if (type.marks().isEmpty()) {
        return "an editor or an earlier Lenient compiled %s with errors; compile again"
            .formatted(type.name().replace('/', '.'));
      }
    }
    if (!tree.losses.isEmpty() || plan.rules().obstacle() != null) {
      return tree.losses.stream().findFirst().orElse(plan.rules().obstacle());
    } else if (!sawNone) {
      return null;
    }
    return recording.jvms().isEmpty()
        ? "its test JVMs recorded nothing; the log says why"
        : "their runner is none of JUnit 3 to 6 and TestNG";
  }

  private static String running(TestTree tree) {
    String names =
        tree.nodes.values().stream()
            .filter(node -> node.isRunning && !node.name().type().isEmpty())
            .filter(node -> node.children.stream().noneMatch(child -> child.isRunning))
            .map(node -> node.name().brief())
            .collect(joining(", "));
    return names.isEmpty() ? ", so tests may be missing" : ", while " + names + " was running";
  }

  public long count(State state) {
    return results.stream().filter(test -> test.state() == state).count();
  }

  /** Whether it would fail the build even if its blocked tests had passed. */
  public boolean hasFailures() {
    return count(State.FAILED) + doubts.size() > 0
        || failedGroups.stream().anyMatch(group -> group.state() == State.FAILED)
        || hasFlakes(plan.rules().fatalFlakes());
  }

  /** Takes how many fail the build, or 0 if no number does. */
  public boolean hasFlakes(int fatal) {
    return fatal > 0 && results.stream().filter(TestResult::isFlaky).count() >= fatal;
  }
}
