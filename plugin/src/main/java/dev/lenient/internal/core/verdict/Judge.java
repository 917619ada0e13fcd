package dev.lenient.internal.core.verdict;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Event.Reason;
import dev.lenient.internal.core.verdict.TestResult.State;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Gives each node its state. */
final class Judge {
  private final TestTree tree;
  private final MarkedClasses marks;
  private final boolean endedEarly;
  private final boolean wasCancelled;
  private final Map<String, Set<DeferredError>> lostSetUps = new HashMap<>();

  /** Takes whether the run was stopped from outside, so that a running test is not to blame. */
  Judge(TestTree tree, MarkedClasses marks, boolean wasCancelled) {
    this.tree = tree;
    this.marks = marks;
    this.endedEarly = tree.endedEarly();
    this.wasCancelled = wasCancelled;
  }

  /** A group whose tests never came to be, such as the rows of a method, stands for them. */
  List<TestResult> tests() {
    return tree.nodes.values().stream()
        .filter(node -> node.children.isEmpty() && !node.name().type().isEmpty())
        // A runner may describe more than it runs.
        .filter(node -> endedEarly || node.decider().isPresent() || !node.reached.isEmpty())
        .map(this::resultOf)
        .filter(result -> result.test().isTest() || result.state() != State.PASSED)
        .toList();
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
        .map(this::resultOf)
        .filter(result -> result.state() == State.FAILED)
        .toList();
  }

  private TestResult resultOf(Node node) {
    Node decider = node.decider().orElse(null);
    if (decider != null && decider.wasSkippedAs(Reason.DISABLED)) {
      return TestResult.plain(node.found, State.SKIPPED, "", false);
    } else if (decider == null ? endedEarly : decider.wasSkippedAs(Reason.CANCELLED)) {
      return TestResult.plain(node.found, State.NOT_RUN, "", false);
    }
    Set<DeferredError> errors = reachedBy(node, new HashSet<>());
    boolean isUncertain = errors.isEmpty();
    node.andGroups().forEach(each -> errors.addAll(each.perhapsReached));
    errors.removeIf(error -> node.reachedTooLate.contains(error) && !node.hasMet(error));
    List<ErrorMark> lacked = node.andGroups().flatMap(each -> each.lacked.stream()).toList();
    Set<DeferredError> skipped = new TreeSet<>();
    lacked.stream()
        .filter(mark -> mark.role() != ErrorMark.Role.LACKS_INTERFACE)
        .forEach(mark -> skipped.add(mark.error()));
    if (!errors.isEmpty()) {
      return new TestResult(
          node.found, State.BLOCKED, "", errors, Set.of(), skipped, isUncertain, false);
    } else if (node.isRunning) {
      State state = wasCancelled ? State.NOT_RUN : State.FAILED;
      return TestResult.plain(node.found, state, "the test JVM ended before the test did", false);
    }
    Event.Ended last = requireNonNull(decider).result().orElse(null);
    if (last != null && last.outcome() == Outcome.FAILED) {
      Set<DeferredError> hints = new Hints(marks).about(node.name(), last.messages(), lacked);
      return new TestResult(
          node.found, State.FAILED, last.summary(), Set.of(), hints, skipped, false, false);
    }
    boolean hasPassed = node.endedAs(Outcome.PASSED);
    boolean isFlaky =
        hasPassed
            && node.andGroups()
                .anyMatch(
                    each -> each.endedAs(Outcome.PASSED) && each.attemptsThat(Outcome.FAILED) > 0);
    State state = hasPassed ? State.PASSED : State.SKIPPED;
    return new TestResult(node.found, state, "", Set.of(), Set.of(), skipped, false, isFlaky);
  }

  /** In any attempt, in its groups, and in the tests for want of which it was skipped. */
  private Set<DeferredError> reachedBy(Node node, Set<Node> asked) {
    Set<DeferredError> errors = new TreeSet<>(lostSetUpOf(node.name().type().replace('.', '/')));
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
