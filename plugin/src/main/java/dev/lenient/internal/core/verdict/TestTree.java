package dev.lenient.internal.core.verdict;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.footprint.Exposure;
import dev.lenient.internal.core.marks.ThrownMessages;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Recording;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the events of a run into its nodes. A node that several JVMs have met is one. */
final class TestTree {

  final Map<TestId, Node> nodes = new LinkedHashMap<>();

  /** Why events are missing. */
  final Set<String> losses = new LinkedHashSet<>();

  private final ThrownMessages thrown;
  private final MissedMembers missed;
  private final Map<Event.Strayed, Optional<Node>> nextAfterStray = new LinkedHashMap<>();
  private final List<Event.Strayed> waiting = new ArrayList<>();
  private final List<Event.Reached> foreseen = new ArrayList<>();

  private final HalfMadeMocks mocks = new HalfMadeMocks();

  /** The classes with carried tests, which a runner may set up all the same. */
  private final Set<String> leftOut = new HashSet<>();

  private boolean wasCutShort;

  TestTree(Recording recording) {
    recording.plan().leftOut().forEach(test -> leftOut.add(test.type()));
    thrown = new ThrownMessages(recording.plan().marks());
    missed = new MissedMembers(recording.plan().marks());
    for (Recording.Jvm jvm : recording.jvms()) {
      jvm.events().forEach(this::read);
      wasCutShort |= jvm.events().stream().noneMatch(event -> event instanceof Event.Exited);
      waiting.clear();
    }
    // A runner that gives up may still say that its suite is over.
    wasCutShort |=
        recording.reported().isEmpty()
            ? recording.hasDump()
            : new RunnerAccount(recording.reported()).showsACrash();
    foreseen.stream()
        .filter(each -> nodes.containsKey(each.id()))
        .forEach(each -> node(each.id()).reached.add(each.error()));
    nextAfterStray.forEach(this::assign);
    Exposure.in(recording).forEach((id, exposure) -> node(id).exposure = exposure);
  }

  /** Whether a JVM or its framework gave up before all the tests had had their turn. */
  boolean endedEarly() {
    return wasCutShort || nodes.values().stream().anyMatch(node -> node.isRunning);
  }

  private void read(Event event) {
    if (event instanceof Event.Found found && !nodes.containsKey(found.id())) {
      Node node = new Node(found, nodes.get(found.parent()));
      nodes.put(found.id(), node);
      if (node.parent != null) {
        node.parent.children.add(node);
      }
    } else if (event instanceof Event.Began began) {
      begin(node(began.id()));
    } else if (event instanceof Event.Ended ended) {
      end(node(ended.id()), ended);
    } else if (event instanceof Event.Skipped skipped) {
      node(skipped.id()).isRunning = false;
      node(skipped.id()).skips.add(skipped);
      wasCutShort |= skipped.reason() == Event.Reason.CANCELLED;
    } else if (event instanceof Event.Reached reached && nodes.containsKey(reached.id())) {
      reach(reached);
    } else if (event instanceof Event.Reached reached) {
      foreseen.add(reached);
    } else if (event instanceof Event.Strayed stray) {
      nextAfterStray.putIfAbsent(stray, Optional.empty());
      waiting.add(stray);
    } else if (event instanceof Event.Threw threw) {
      threw
          .frames()
          .forEach(
              frame ->
                  mocks.interrupt(
                      frame.replaceFirst("\\.[^.]*$", "").replace('/', '.'), threw.error()));
    } else if (event instanceof Event.Lost lost) {
      losses.add(lost.reason());
    }
  }

  Node node(TestId id) {
    return requireNonNull(nodes.get(id));
  }

  private void reach(Event.Reached reached) {
    Node node = node(reached.id());
    mocks.interrupt(node.name().type(), reached.error());
    // What comes after a failure cannot be its cause, and must not hide it.
    node.children.stream()
        .flatMap(Node::andMembers)
        .filter(member -> member.endedAs(Event.Outcome.FAILED))
        .filter(member -> member.andGroups().noneMatch(each -> each.hasMet(reached.error())))
        .forEach(member -> member.reachedTooLate.add(reached.error()));
    (reached.isCertain() ? node.reached : node.perhapsReached).add(reached.error());
  }

  private void begin(Node node) {
    node.isRunning = true;
    // A retry comes after those errors.
    node.reachedTooLate.clear();
    if (!node.name().type().isEmpty()) {
      waiting.forEach(stray -> nextAfterStray.put(stray, Optional.of(node)));
      waiting.clear();
    }
  }

  private void end(Node node, Event.Ended ended) {
    String messages = ended.messages();
    node.reached.addAll(mocks.behind(node.name(), ended));
    node.isRunning = false;
    node.attempts.add(ended);
    node.reached.addAll(missed.behind(ended));
    // The error may have been made earlier and kept, or in another process.
    if (node.reached.stream().noneMatch(error -> ended.messages().contains(error.headline()))) {
      node.reached.addAll(thrown.in(messages));
    }
  }

  /** A runner may call a test's class before its turn, as JUnit 4 does for its parameters. */
  private void assign(Event.Strayed stray, Optional<Node> next) {
    List<Node> owners =
        nodes.values().stream()
            .filter(node -> node.children.isEmpty() && stray.stack().contains(node.name().type()))
            .toList();
    boolean isForNone = owners.isEmpty() && Collections.disjoint(stray.stack(), leftOut);
    (isForNone ? next.stream() : owners.stream()).forEach(node -> node.reached.add(stray.error()));
  }

  /** Whether it is a class that has no tests only because {@code retest} has left them out. */
  boolean wasEmptied(TestName group) {
    return group.method().isEmpty()
        && leftOut.stream().anyMatch(type -> (type + "$").startsWith(group.type() + "$"));
  }
}
