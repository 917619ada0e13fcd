package dev.lenient.internal.core.verdict;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.footprint.Exposure;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Event.Reason;
import dev.lenient.internal.core.protocol.Failure;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.verdict.TestResult.State;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each node its state. */
final class Judge {
  /** A library may have accepted what stands in, where it was to refuse what was written. */
  private static final Pattern MISSES_AN_EXCEPTION =
      Pattern.compile(
          "(?i)nothing was thrown|expected exception|to raise a throwable|should have thrown");

  private final TestTree tree;
  private final MarkedClasses marks;
  private final LostTags tags;
  private final Set<String> code;
  private final boolean endedEarly;
  private final boolean wasCancelled;
  private final Map<String, Set<DeferredError>> lostSetUps = new HashMap<>();

  /** Takes whether the run was stopped from outside, so that a running test is not to blame. */
  Judge(TestTree tree, Plan plan, boolean wasCancelled) {
    this.tree = tree;
    this.marks = plan.marks();
    this.tags = new LostTags(plan);
    this.code = Set.copyOf(plan.code());
    this.endedEarly = tree.endedEarly();
    this.wasCancelled = wasCancelled;
  }

  /** A group whose tests never came to be, such as the rows of a method, stands for them. */
  List<TestResult> tests() {
    List<TestResult> seen =
        tree.nodes.values().stream()
            .filter(node -> node.children.isEmpty() && !node.name().type().isEmpty())
            // A runner may describe more than it runs.
            .filter(node -> endedEarly || node.decider().isPresent() || !node.reached.isEmpty())
            .map(this::resultOf)
            .filter(result -> result.test().isTest() || result.state() != State.PASSED)
            .filter(result -> result.state() == State.FAILED || !tree.wasEmptied(result.name()))
            .toList();
    return Stream.concat(seen.stream(), tags.missingFrom(seen)).toList();
  }

  /** Those whose failure no test shows, as after their last test. */
  List<TestResult> failedGroups() {
    return tree.nodes.values().stream()
        .filter(node -> !node.children.isEmpty() || node.name().type().isEmpty())
        .filter(node -> node.endedAs(Outcome.FAILED))
        .filter(
            node ->
                node.andMembers()
                    .skip(1)
                    .noneMatch(
                        member ->
                            member.children.isEmpty()
                                && member.decider().equals(Optional.of(node))))
        .flatMap(this::failureOf)
        .toList();
  }

  /** A tear-down may count on what a blocked test of its group was to do. */
  private Stream<TestResult> failureOf(Node group) {
    TestResult own = resultOf(group);
    if (own.state() != State.FAILED) {
      return Stream.empty();
    }
    Set<DeferredError> errors = new TreeSet<>();
    group.andMembers().skip(1).forEach(member -> errors.addAll(resultOf(member).errors()));
    return Stream.of(errors.isEmpty() ? own : own.blockedBy(errors));
  }

  private TestResult resultOf(Node node) {
    Node decider = node.decider().orElse(null);
    // A condition that has reached an error may have given the wrong answer.
    if (decider != null && decider.wasSkippedAs(Reason.DISABLED) && decider.reached.isEmpty()) {
      return TestResult.plain(node.found, State.SKIPPED, Failure.NONE, false);
    } else if (decider == null ? endedEarly : decider.wasSkippedAs(Reason.CANCELLED)) {
      return TestResult.plain(node.found, State.NOT_RUN, Failure.NONE, false);
    }
    Set<DeferredError> errors = reachedBy(node, new HashSet<>());
    boolean isUncertain = errors.isEmpty();
    node.andGroups().forEach(each -> errors.addAll(each.perhapsReached));
    errors.removeIf(error -> node.reachedTooLate.contains(error) && !node.hasMet(error));
    Exposure exposure = requireNonNullElse(decider, node).exposure;
    Set<DeferredError> skipped = new TreeSet<>(exposure.skipped());
    Event.Ended last = decider == null ? null : decider.result().orElse(null);
    boolean hasFailed = last != null && last.outcome() == Outcome.FAILED;
    if (last != null && hasFailed && isLibrarys(last)) {
      errors.addAll(exposure.near());
      errors.addAll(withinMethodOf(node.name()));
    } else if (last != null
        && hasFailed
        && MISSES_AN_EXCEPTION.matcher(last.failure().brief()).find()) {
      errors.addAll(exposure.near());
    }
    if (!errors.isEmpty()) {
      State outcome = outcomeOf(node);
      Failure message = outcome == State.FAILED ? requireNonNull(last).failure() : Failure.NONE;
      return new TestResult(
          node.found,
          State.BLOCKED,
          message,
          errors,
          outcome,
          Set.of(),
          skipped,
          isUncertain && !node.andGroups().allMatch(each -> each.perhapsReached.isEmpty()),
          false,
          false);
    } else if (node.isRunning) {
      State state = wasCancelled ? State.NOT_RUN : State.FAILED;
      return TestResult.plain(
          node.found, state, Failure.of("the test JVM ended before the test did"), false);
    } else if (last != null && hasFailed) {
      Set<DeferredError> hints = new TreeSet<>(exposure.near());
      return new TestResult(
          node.found,
          State.FAILED,
          last.failure(),
          Set.of(),
          null,
          hints,
          skipped,
          false,
          false,
          false);
    }
    boolean hasPassed = node.endedAs(Outcome.PASSED);
    boolean isFlaky =
        hasPassed
            && node.andGroups()
                .anyMatch(
                    each -> each.endedAs(Outcome.PASSED) && each.attemptsThat(Outcome.FAILED) > 0);
    State state = hasPassed ? State.PASSED : State.SKIPPED;
    return new TestResult(
        node.found, state, Failure.NONE, Set.of(), null, Set.of(), skipped, false, isFlaky, false);
  }

  /**
   * Such an error may be all that shows of a lost parameter or field, which a runner then misses.
   */
  private List<DeferredError> withinMethodOf(TestName test) {
    return marks.of(test.type().replace('.', '/')).stream()
        .filter(
            mark ->
                mark.role() == ErrorMark.Role.CUTS && mark.subjects().indexOf(test.method()) == 0)
        .map(ErrorMark::error)
        .toList();
  }

  /** Whether a library has given up, and not the test or the project's code. */
  private boolean isLibrarys(Event.Ended failure) {
    return !failure.thrower().isEmpty() && !code.contains(failure.thrower().replace('.', '/'));
  }

  /** Null unless the test ran to its end: one that a deferred error has ended did not. */
  private static @Nullable State outcomeOf(Node node) {
    return node.result()
        .filter(
            last ->
                last.outcome() != Outcome.ABORTED && !last.messages().contains(DeferredError.TAG))
        .filter(
            last ->
                last.outcome() == Outcome.PASSED
                    || !last.messages().contains("Could not initialize class"))
        .map(last -> State.valueOf(last.outcome().name()))
        .orElse(null);
  }

  /** In any attempt, in its groups, and in the tests for want of which it was skipped. */
  private Set<DeferredError> reachedBy(Node node, Set<Node> asked) {
    Set<DeferredError> errors = new TreeSet<>(lostSetUpOf(node.name().type().replace('.', '/')));
    errors.addAll(node.decider().orElse(node).exposure.blocking());
    errors.addAll(tags.of(node.name()));
    for (Node each : node.andGroups().filter(asked::add).toList()) {
      errors.addAll(each.reached);
      each.skips.stream()
          .flatMap(skip -> skip.needs().stream())
          .flatMap(id -> tree.node(id).andMembers())
          .forEach(
              needed -> {
                errors.addAll(needed.perhapsReached);
                errors.addAll(reachedBy(needed, asked));
              });
    }
    return errors;
  }

  /** Without its set-up, a test may fail before it reaches any code. */
  private Set<DeferredError> lostSetUpOf(String type) {
    if (!type.isEmpty() && !lostSetUps.containsKey(type)) {
      Set<DeferredError> errors =
          new HashSet<>(lostSetUpOf(type.substring(0, Math.max(0, type.lastIndexOf('$')))));
      marks.of(type).stream()
          .filter(mark -> mark.role() == ErrorMark.Role.BLOCKS_TESTS)
          .forEach(mark -> errors.add(mark.error()));
      lostSetUps.put(type, errors);
    }
    return lostSetUps.getOrDefault(type, Set.of());
  }
}
