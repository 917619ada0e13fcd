package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.footprint.Exposure;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.TestName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A test or a group of tests, with all that the events say of it. */
final class Node {
  final Event.Found found;
  final @Nullable Node parent;
  final List<Node> children = new ArrayList<>();
  final List<Event.Ended> attempts = new ArrayList<>();
  final List<Event.Skipped> skips = new ArrayList<>();
  final Set<DeferredError> reached = new TreeSet<>();
  final Set<DeferredError> perhapsReached = new TreeSet<>();

  /** What its groups have reached only after it had failed. */
  final Set<DeferredError> reachedTooLate = new HashSet<>();

  Exposure exposure = Exposure.NONE;
  boolean isRunning;

  Node(Event.Found found, @Nullable Node parent) {
    this.found = found;
    this.parent = parent;
  }

  TestName name() {
    return found.name();
  }

  /** The attempt that counts: the last, unless that merely gave up on a retry. */
  Optional<Event.Ended> result() {
    return attempts.stream().reduce((old, next) -> next.outcome() == Outcome.ABORTED ? old : next);
  }

  boolean endedAs(Outcome outcome) {
    return result().filter(last -> last.outcome() == outcome).isPresent();
  }

  long attemptsThat(Outcome outcome) {
    return attempts.stream().filter(each -> each.outcome() == outcome).count();
  }

  boolean wasSkippedAs(Event.Reason reason) {
    return attempts.isEmpty() && skips.stream().anyMatch(skip -> skip.reason() == reason);
  }

  boolean hasMet(DeferredError error) {
    return reached.contains(error) || perhapsReached.contains(error);
  }

  boolean hadItsTurn() {
    return isRunning || !attempts.isEmpty() || !skips.isEmpty();
  }

  /** This node if it had its turn, and else the group that kept it from that, if one did. */
  Optional<Node> decider() {
    return andGroups()
        .filter(each -> each.hadItsTurn() && (each == this || !each.endedAs(Outcome.PASSED)))
        .filter(each -> each == this || !each.isRunning)
        .findFirst();
  }

  Stream<Node> andGroups() {
    return Stream.iterate(this, Objects::nonNull, node -> node.parent);
  }

  Stream<Node> andMembers() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Node::andMembers));
  }
}
