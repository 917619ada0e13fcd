package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Failure;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the events of one run in one JVM. It judges nothing. */
public final class Recorder {
  final Workers workers = new Workers();

  final JvmSettings settings = new JvmSettings();
  final EventFiles files;
  final Footprints footprints;

  private final Set<TestName> leftOut;
  private final MarkedClasses marks;
  private final Set<String> code;

  /** What each thread has reached for a node that it has yet to begin or to skip. */
  private final Map<Thread, Set<DeferredError>> early = new ConcurrentHashMap<>();

  Recorder(EventFiles files, Plan plan, Set<String> code, Hits hits) {
    this.code = code;
    this.files = files;
    this.footprints = new Footprints(files, workers, hits, plan.roots(), code);
    this.leftOut = Set.copyOf(plan.leftOut());
    this.marks = plan.marks();
  }

  /** The tests that {@code retest} need not run. */
  public Set<TestName> leftOut() {
    return leftOut;
  }

  /** A run that begins within another is that one's business, as when the Platform runs JUnit 4. */
  public boolean isIdle() {
    return !workers.anyRuns(node -> true);
  }

  public boolean isInTest() {
    return workers.anyRuns(node -> node.isTest);
  }

  public Node found(String id, @Nullable Node parent, boolean isTest, TestName name, String shown) {
    Node node = new Node(new TestId(id), parent, isTest, name);
    write(new Event.Found(node.id, parent == null ? null : parent.id, isTest, name, shown));
    return node;
  }

  public void begin(Node node) {
    footprints.turn();
    workers.begin(node);
    write(new Event.Began(node.id));
    settings.begin(node).forEach(error -> write(new Event.Reached(node.id, error, true)));
    takeEarlyErrors(node);
  }

  /** From now on this thread works for a group that its framework never begins. */
  public void focus(@Nullable Node group) {
    footprints.turn();
    workers.focus(group);
  }

  public void end(Node node, Event.Outcome outcome, @Nullable Throwable failure) {
    Failure why =
        failure == null
            ? Failure.NONE
            : Failures.describe(failure, type -> code.contains(type.replace('.', '/')));
    String messages = failure == null ? "" : Failures.messagesOf(failure);
    footprints.turn();
    if (node.isTest) {
      List<TestId> tests = workers.working();
      footprints.statics.compareAfter(tests);
      settings.changed().forEach(change -> write(new Event.Altered(change, tests, "")));
    }
    workers.end(node);
    settings.end(node);
    Watchdog.release();
    write(
        new Event.Ended(
            node.id, outcome, why, messages, failure == null ? "" : Failures.throwerOf(failure)));
  }

  public void skip(Node node, Event.Reason reason, List<Node> needs) {
    // Its conditions have run.
    footprints.turn();
    workers.end(node);
    takeEarlyErrors(node);
    write(new Event.Skipped(node.id, reason, needs.stream().map(Node::id).toList()));
  }

  /** For a node that needs a test which is not there. Returns whether any test is lost. */
  public boolean blockByLostTests(Node node) {
    List<ErrorMark> losses =
        marks
            .marks()
            .filter(
                mark ->
                    mark.role() == ErrorMark.Role.LOSES_TEST
                        || mark.role() == ErrorMark.Role.BLOCKS_TESTS)
            .toList();
    losses.forEach(mark -> reach(node, mark.error(), true));
    return !losses.isEmpty();
  }

  private void takeEarlyErrors(Node node) {
    Set<DeferredError> errors = node.isUsers() ? early.remove(Thread.currentThread()) : null;
    if (errors != null) {
      errors.forEach(error -> reach(node, error, true));
    }
  }

  /**
   * Takes the stack of the thread that has made the error. Returns the nodes that may be behind it.
   */
  List<Node> reaches(DeferredError error, Stack stack) {
    List<Node> owners = workers.owners(stack.classes());
    Node sender = footprints.work.errand().test();
    if (stack.preparesATest()) {
      early.computeIfAbsent(Thread.currentThread(), key -> new LinkedHashSet<>()).add(error);
      return owners;
    } else if (sender != null && workers.current() == null) {
      reach(sender, error, true);
    } else if (owners.isEmpty()) {
      write(
          new Event.Strayed(
              error, Stream.concat(stack.classes().stream(), TestObjects.beingMade()).toList()));
    }
    owners.forEach(node -> reach(node, error, owners.size() == 1));
    return owners;
  }

  void reach(Node node, DeferredError error, boolean isCertain) {
    node.isBlocked = true;
    settings.interrupt(node);
    Event reached = new Event.Reached(node.id, error, isCertain);
    if (node.recorded.add(reached)) {
      write(reached);
    }
  }

  void giveUp(String reason) {
    write(new Event.Lost(reason));
  }

  void exit() {
    footprints.turn();
    footprints.statics.compareAtExit();
    write(new Event.Exited());
  }

  private void write(Event event) {
    files.add(event);
  }
}
