package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.verdict.Event;
import dev.lenient.internal.core.verdict.TestName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows JUnit 5 and 6, with whichever engines they run. */
final class JUnitPlatform {
  private final Recorder recorder;
  private final Set<TestName> leftOut;
  private final Map<Object, Recorder.Node> nodes =
      Collections.synchronizedMap(new IdentityHashMap<>());

  JUnitPlatform(Recorder recorder, Set<TestName> leftOut) {
    this.recorder = recorder;
    this.leftOut = leftOut;
  }

  void started(Object adapter, Object descriptor) {
    if (recorder.follows(adapter, this)) {
      recorder.begin(declare(descriptor, isTest(descriptor)), this);
    }
  }

  void skipped(Object adapter, Object descriptor) {
    if (recorder.follows(adapter, this)) {
      endUnbegun(descriptor, Event.Outcome.DISABLED);
    }
  }

  void finished(Object adapter, Object descriptor, Object result) {
    Recorder.Node node = recorder.follows(adapter, this) ? nodes.get(descriptor) : null;
    if (node != null) {
      Event.Outcome outcome =
          switch (Foreign.get(result, "getStatus").toString()) {
            case "SUCCESSFUL" -> Event.Outcome.PASSED;
            case "ABORTED" -> Event.Outcome.ABORTED;
            default -> Event.Outcome.FAILED;
          };
      if (outcome != Event.Outcome.PASSED) {
        childrenOf(descriptor).forEach(child -> endUnbegun(child, Event.Outcome.UNRUN));
      }
      recorder.end(node, outcome, (Throwable) valueOf(result, "getThrowable"));
    }
  }

  /** A parameterized test that never began counts as one. */
  private void endUnbegun(Object descriptor, Event.Outcome outcome) {
    if (!nodes.containsKey(descriptor)) {
      List<Object> children = childrenOf(descriptor);
      boolean isTest =
          isTest(descriptor) || (children.isEmpty() && !nameOf(descriptor).method().isEmpty());
      recorder.end(declare(descriptor, isTest), outcome, null);
      children.forEach(child -> endUnbegun(child, outcome));
    }
  }

  private Recorder.Node declare(Object descriptor, boolean isTest) {
    Recorder.Node node =
        recorder.declare(
            nodes.get(valueOf(descriptor, "getParent")),
            isTest,
            nameOf(descriptor),
            Foreign.get(descriptor, "getUniqueId"));
    nodes.put(descriptor, node);
    return node;
  }

  /**
   * A dynamic test goes by the name of its factory, and a test of no class by its own and its
   * engine's.
   */
  private static TestName nameOf(Object descriptor) {
    String method = "";
    String type = "";
    Object top = descriptor;
    for (Object each = descriptor;
        each != null && type.isEmpty();
        each = valueOf(each, "getParent")) {
      Object source = valueOf(each, "getSource");
      String kind = source == null ? "" : source.getClass().getSimpleName();
      method =
          kind.equals("MethodSource")
              ? Foreign.get(requireNonNull(source), "getMethodName").toString()
              : method;
      type =
          kind.equals("MethodSource") || kind.equals("ClassSource")
              ? Foreign.get(requireNonNull(source), "getClassName").toString()
              : type;
      top = each;
    }
    if (!isTest(descriptor)) {
      return new TestName(type, method);
    }
    return TestName.of(
        type.isEmpty() ? Foreign.get(top, "getDisplayName").toString() : type,
        method.isEmpty() ? Foreign.get(descriptor, "getDisplayName").toString() : method);
  }

  /** Adds a filter for the tests that {@code retest} leaves out. */
  List<?> withRetestFilter(List<?> filters, Object request) {
    if (leftOut.isEmpty()) {
      return filters;
    }
    Class<?> result =
        requireNonNull(Foreign.beside(request, "org.junit.platform.engine.FilterResult"));
    List<Object> all = new ArrayList<>(filters);
    all.add(
        Foreign.implementing(
            List.of(
                requireNonNull(
                    Foreign.beside(request, "org.junit.platform.launcher.PostDiscoveryFilter"))),
            (method, arguments) ->
                method.equals("apply")
                    ? Foreign.get(
                        result,
                        leftOut.contains(nameOf(arguments[0])) && canBeLeftOut(arguments[0])
                            ? "excluded"
                            : "included",
                        "retest")
                    : null));
    return all;
  }

  /** A suite of JUnit 3 runs whole anyway, and is described anew for each test taken out of it. */
  private static boolean canBeLeftOut(Object descriptor) {
    return !descriptor.getClass().getSimpleName().equals("VintageTestDescriptor")
        || JUnit4.isAnnotated(
            (Collection<?>)
                Foreign.get(Foreign.get(descriptor, "getDescription"), "getAnnotations"),
            "org.junit.Test");
  }

  private static boolean isTest(Object descriptor) {
    return (boolean) Foreign.get(descriptor, "isTest");
  }

  private static List<Object> childrenOf(Object descriptor) {
    return List.copyOf((Collection<?>) Foreign.get(descriptor, "getChildren"));
  }

  private static @Nullable Object valueOf(Object owner, String getter) {
    return ((Optional<?>) Foreign.get(owner, getter)).orElse(null);
  }
}
