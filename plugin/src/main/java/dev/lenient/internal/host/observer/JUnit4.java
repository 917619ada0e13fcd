package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.verdict.Event;
import dev.lenient.internal.core.verdict.TestName;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows JUnit 4, and the tests of JUnit 3 that it runs. */
final class JUnit4 {
  private record Failure(Event.Outcome outcome, @Nullable Throwable cause) {}

  private final Recorder recorder;
  private final Set<TestName> leftOut;

  // Each is by a description, and holds it only while that runs.
  private final Map<Object, Recorder.Node> nodes = new ConcurrentHashMap<>();
  private final Map<Object, Recorder.Node> groupsOfUnbegun = new ConcurrentHashMap<>();
  private final Map<Object, Failure> failures = new ConcurrentHashMap<>();

  private volatile boolean filters = true;

  JUnit4(Recorder recorder, Set<TestName> leftOut) {
    this.recorder = recorder;
    this.leftOut = leftOut;
  }

  void groupStarted(Object runner, Object notifier) {
    if (recorder.follows(notifier, this)) {
      Object description = Foreign.get(runner, "getDescription");
      List<Object> tests = testsIn(description);
      // The suite that a tool puts around all the classes has no class itself.
      boolean isUsers =
          Foreign.call(description, "getTestClass") != null
              || groupsOfUnbegun.containsKey(description);
      String type = isUsers && !tests.isEmpty() ? nameOf(tests.get(0)).type() : "";
      Recorder.Node group = begin(description, false, new TestName(type, ""));
      tests.forEach(test -> groupsOfUnbegun.put(test, group));
      childrenOf(description).forEach(child -> groupsOfUnbegun.put(child, group));
    }
  }

  void groupFinished(Object runner, Object notifier) {
    if (recorder.follows(notifier, this)) {
      Object description = Foreign.get(runner, "getDescription");
      for (Object test : testsIn(description)) {
        Recorder.Node group = groupsOfUnbegun.remove(test);
        if (group != null && failures.containsKey(description)) {
          boolean isIgnored =
              isAnnotated((Collection<?>) Foreign.get(test, "getAnnotations"), "org.junit.Ignore");
          recorder.end(
              recorder.declare(group, true, nameOf(test), test),
              isIgnored ? Event.Outcome.DISABLED : Event.Outcome.UNRUN,
              null);
        }
      }
      end(description);
    }
  }

  void started(Object notifier, Object description) {
    if (recorder.follows(notifier, this)) {
      TestName name = nameOf(description);
      boolean isWholeClass = name.method().equals("initializationError");
      begin(description, !isWholeClass, isWholeClass ? new TestName(name.type(), "") : name);
    }
  }

  void finished(Object notifier, Object description) {
    Recorder.Node node = recorder.follows(notifier, this) ? nodes.get(description) : null;
    if (node != null) {
      if (node.name().method().isEmpty()) {
        declareUnrun(node, description);
      }
      end(description);
    }
  }

  /** JUnit reports a class that it cannot run as one test, and names none of its own. */
  private void declareUnrun(Recorder.Node group, Object description) {
    List<String> methods = new ArrayList<>(List.of("initializationError"));
    if (Foreign.call(description, "getTestClass") instanceof Class<?> type) {
      Stream.of(type.getMethods())
          .filter(method -> isAnnotated(List.of(method.getAnnotations()), "org.junit.Test"))
          .map(Method::getName)
          .sorted()
          .forEach(methods::add);
    }
    for (String method : methods.subList(methods.size() > 1 ? 1 : 0, methods.size())) {
      TestName name = new TestName(group.name().type(), method);
      recorder.end(recorder.declare(group, true, name, name), Event.Outcome.UNRUN, null);
    }
  }

  static boolean isAnnotated(Collection<?> annotations, String name) {
    return annotations.stream()
        .anyMatch(
            each ->
                ((java.lang.annotation.Annotation) each).annotationType().getName().equals(name));
  }

  void ignored(Object notifier, Object description) {
    if (recorder.follows(notifier, this)) {
      recorder.end(
          recorder.declare(
              groupsOfUnbegun.remove(description), true, nameOf(description), description),
          Event.Outcome.DISABLED,
          null);
    }
  }

  void failed(Object notifier, Object failure, Event.Outcome outcome) {
    if (recorder.follows(notifier, this)) {
      Object description = Foreign.get(failure, "getDescription");
      Failure own = new Failure(outcome, (Throwable) Foreign.call(failure, "getException"));
      failures.merge(
          description,
          own,
          (first, second) -> first.outcome() == Event.Outcome.FAILED ? first : second);
      if (!nodes.containsKey(description)) {
        begin(description, true, nameOf(description));
        end(description);
      }
    }
  }

  private Recorder.Node begin(Object description, boolean isTest, TestName name) {
    Recorder.Node node =
        recorder.declare(groupsOfUnbegun.remove(description), isTest, name, description);
    nodes.put(description, node);
    recorder.begin(node, this);
    return node;
  }

  private void end(Object description) {
    Recorder.Node node = nodes.remove(description);
    Failure failure =
        requireNonNullElse(failures.remove(description), new Failure(Event.Outcome.PASSED, null));
    if (node != null) {
      recorder.end(node, failure.outcome(), failure.cause());
    }
  }

  /** It would take a class without children for a test. */
  void leaveFilteringToThePlatform() {
    filters = false;
  }

  /** A runner's children, without those that {@code retest} leaves out. */
  Collection<?> retested(Collection<?> children, Object runner) {
    if (leftOut.isEmpty() || !filters) {
      return children;
    }
    return children.stream()
        .filter(
            child ->
                !testsIn(Foreign.get(runner, "describeChild", child)).stream()
                    .allMatch(test -> leftOut.contains(nameOf(test))))
        .toList();
  }

  private static List<Object> testsIn(Object description) {
    List<Object> children = childrenOf(description);
    return children.isEmpty() && Foreign.call(description, "getMethodName") != null
        ? List.of(description)
        : children.stream().flatMap(child -> testsIn(child).stream()).toList();
  }

  private static List<Object> childrenOf(Object description) {
    return List.copyOf((Collection<?>) Foreign.get(description, "getChildren"));
  }

  private static TestName nameOf(Object description) {
    Object method = Foreign.call(description, "getMethodName");
    return TestName.of(
        Foreign.get(description, "getClassName").toString(),
        method == null ? "classMethod" : method.toString());
  }
}
