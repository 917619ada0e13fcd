package dev.lenient.internal.host.observer.frameworks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Event.Reason;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.host.observer.Adapter;
import dev.lenient.internal.host.observer.Node;
import dev.lenient.internal.host.observer.Point;
import dev.lenient.internal.host.observer.Recorder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.Ignore;
import org.junit.runner.Description;
import org.junit.runner.Runner;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.manipulation.NoTestsRemainException;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.junit.runner.notification.RunNotifier;
import org.junit.runners.ParentRunner;

/** Follows JUnit 4, and the tests of JUnit 3 that it runs. */
public final class JUnit4Adapter extends RunListener implements Adapter {
  /** What JUnit calls the test that stands for a class which it cannot run. */
  private static final String WHOLE_CLASS = "initializationError";

  private record Trouble(Outcome outcome, @Nullable Throwable cause) {}

  /** A class may run by itself and in a suite at the same time. */
  private record Run(Description description, Thread thread, Node node) {}

  private final Recorder recorder;
  private final Set<Object> followed = Collections.newSetFromMap(new WeakHashMap<>());

  /** Two tests may have one description. */
  private final Map<Description, Deque<Node>> waiting = new HashMap<>();

  private final List<Run> running = new ArrayList<>();
  private final Map<Node, Trouble> troubles = new HashMap<>();
  private final Map<Thread, Run> lastEnded = new HashMap<>();
  private final Map<String, Integer> undescribedRuns = new HashMap<>();

  public JUnit4Adapter(Recorder recorder) {
    this.recorder = recorder;
  }

  @Override
  public synchronized void hear(Point point, Object subject, @Nullable Object notifier) {
    if (point == Point.NOTIFIER_MADE && recorder.isIdle()) {
      followed.add(subject);
      // Surefire's subclass is not ready for addListener, and would copy the listener for a rerun.
      ((RunNotifier) subject).addFirstListener(this);
    } else if (point == Point.RUNNER_BEGINS && followed.contains(notifier)) {
      leaveOut(subject);
      testStarted(((Runner) subject).getDescription());
    } else if (point == Point.RUNNER_ENDS && followed.contains(notifier)) {
      onThisThread(((Runner) subject).getDescription()).ifPresent(this::end);
    }
  }

  private void leaveOut(Object runner) {
    try {
      if (!recorder.leftOut().isEmpty()
          && running.isEmpty()
          && runner instanceof ParentRunner<?> own) {
        own.filter(new Retest());
      }
    } catch (NoTestsRemainException e) {
      // It runs without children.
    }
  }

  @Override
  public synchronized void testStarted(Description description) {
    // One runner may hand its class to another.
    if (onThisThread(description).isEmpty()) {
      Node node = nodeFor(description);
      running.add(new Run(description, Thread.currentThread(), node));
      recorder.begin(node);
    }
  }

  @Override
  public synchronized void testFinished(Description description) {
    runOf(description).ifPresent(this::end);
  }

  private void end(Run run) {
    running.removeIf(each -> each.node().equals(run.node()));
    lastEnded.put(run.thread(), run);
    Trouble trouble =
        requireNonNullElse(troubles.remove(run.node()), new Trouble(Outcome.PASSED, null));
    recorder.end(run.node(), trouble.outcome(), trouble.cause());
    // A test that fails and comes again is being retried.
    if (trouble.outcome() != Outcome.FAILED) {
      undescribedRuns.computeIfPresent(
          run.description().getDisplayName(), (name, runs) -> runs + 1);
    }
    if (running.isEmpty()) {
      waiting.clear();
    }
  }

  private Optional<Run> runOf(Description description) {
    return onThisThread(description)
        .or(() -> running.stream().filter(run -> run.description().equals(description)).findAny());
  }

  private Optional<Run> onThisThread(Description description) {
    for (Run run : running) {
      if (run.description().equals(description) && run.thread().equals(Thread.currentThread())) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  @Override
  public void testFailure(Failure failure) {
    note(failure.getDescription(), new Trouble(Outcome.FAILED, failure.getException()));
  }

  @Override
  public void testAssumptionFailure(Failure failure) {
    note(failure.getDescription(), new Trouble(Outcome.ABORTED, failure.getException()));
  }

  private synchronized void note(Description description, Trouble trouble) {
    Node node = runOf(description).map(Run::node).orElse(null);
    if (node == null) {
      // A listener may find a test at fault once it is over, as Mockito's does.
      Run last = lastEnded.get(Thread.currentThread());
      boolean isLate =
          last != null && description.isTest() && last.description().equals(description);
      recorder.end(
          last != null && isLate ? last.node() : nodeFor(description),
          trouble.outcome(),
          trouble.cause());
    } else {
      troubles.merge(node, trouble, (old, next) -> old.outcome() == Outcome.FAILED ? old : next);
    }
  }

  @Override
  public synchronized void testIgnored(Description description) {
    // That is how Surefire reports the classes that it has cancelled.
    Ignore ignore = description.getAnnotation(Ignore.class);
    boolean isCancelled = ignore != null && ignore.value().endsWith("StoppedByUserException");
    if (onThisThread(description).isPresent()) {
      note(description, new Trouble(Outcome.ABORTED, null));
    } else {
      Node node = nodeFor(description);
      if (!isCancelled && description.isTest() && node.name().method().isEmpty()) {
        declareMethods(node);
      }
      recorder.skip(node, isCancelled ? Reason.CANCELLED : Reason.DISABLED, List.of());
    }
  }

  private Node nodeFor(Description description) {
    String id = description.getDisplayName();
    if (waiting.getOrDefault(description, new ArrayDeque<>()).isEmpty()) {
      int runs =
          description.getMethodName() == null ? 0 : undescribedRuns.merge(id, 0, Integer::sum);
      declare(description, null, runs == 0 ? id : id + "#" + runs);
    }
    Node node = requireNonNull(waiting.get(description)).remove();
    if (description.getDisplayName().startsWith(WHOLE_CLASS + "(")) {
      declareMethods(node);
    }
    return node;
  }

  private void declare(Description description, @Nullable Node parent, String id) {
    TestName name = nameOf(description);
    Node node =
        recorder.found(id, parent, !name.method().isEmpty(), name, description.getDisplayName());
    waiting.computeIfAbsent(description, key -> new ArrayDeque<>()).add(node);
    // If its class fails, nothing more is said of it.
    if (parent != null && description.getAnnotation(Ignore.class) != null) {
      recorder.skip(node, Reason.DISABLED, List.of());
    }
    Map<String, Integer> namesakes = new HashMap<>();
    for (Description child : description.getChildren()) {
      int number = namesakes.merge(child.getDisplayName(), 1, Integer::sum);
      declare(child, node, id + "/" + child.getDisplayName() + (number == 1 ? "" : "#" + number));
    }
  }

  /** JUnit names none of the tests of a class that it does not run. */
  private void declareMethods(Node group) {
    for (String method : TestMethods.with(TestMethods.JUNIT_4, group.name().type())) {
      TestName name = new TestName(group.name().type(), method);
      recorder.found(
          group.id().text() + "/" + method + "(" + name.type() + ")", group, true, name, method);
    }
  }

  private static TestName nameOf(Description description) {
    if (description.isTest()) {
      // JUnit's own getters each run a slow pattern over the name.
      String shown = description.getDisplayName();
      int open = shown.endsWith(")") ? shown.lastIndexOf('(') : -1;
      String method = open < 0 ? "" : shown.substring(0, open);
      return TestName.of(description.getClassName(), method.equals(WHOLE_CLASS) ? "" : method);
    }
    // The suite that a tool puts around all the classes has no class itself.
    boolean isTools = List.of("null", "classes").contains(description.getDisplayName());
    return new TestName(isTools ? "" : nameOf(description.getChildren().get(0)).type(), "");
  }

  private final class Retest extends Filter {
    @Override
    public boolean shouldRun(Description description) {
      return description.isTest()
          ? !recorder.leftOut().contains(nameOf(description))
          : description.getChildren().stream().anyMatch(this::shouldRun);
    }

    @Override
    public String describe() {
      return "retest";
    }
  }
}
