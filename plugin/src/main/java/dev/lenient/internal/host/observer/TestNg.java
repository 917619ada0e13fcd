package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.jvm.PrivateLookup;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.verdict.Event;
import dev.lenient.internal.core.verdict.TestName;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows TestNG. It mixes the methods of its classes, so a group is never begun, only worked for.
 */
final class TestNg {
  private static final List<String> LISTENERS =
      List.of(
          "ITestListener", "IInvokedMethodListener", "IDataProviderListener", "IMethodInterceptor");

  /** The status of a result that has failed. */
  private static final Integer FAILURE = 2;

  private final Recorder recorder;
  private final Set<TestName> leftOut;
  private final Map<Object, Recorder.Node> nodes =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<TestName, Recorder.Node> groups = new HashMap<>();

  TestNg(Recorder recorder, Set<TestName> leftOut) {
    this.recorder = recorder;
    this.leftOut = leftOut;
  }

  void started(Object testNg) {
    if (!recorder.follows(testNg, this)) {
      return;
    }
    Recorder.Node run = recorder.declare(null, false, new TestName("", ""), "");
    nodes.put(testNg, run);
    recorder.begin(run, this);
    List<Class<?>> interfaces = new ArrayList<>();
    // An interceptor would change the order of the tests.
    for (String name : LISTENERS.subList(0, LISTENERS.size() - (leftOut.isEmpty() ? 1 : 0))) {
      Stream.ofNullable(Foreign.beside(testNg, "org.testng." + name)).forEach(interfaces::add);
    }
    try {
      testNg
          .getClass()
          .getMethod("addListener", Foreign.beside(testNg, "org.testng.ITestNGListener"))
          .invoke(testNg, Foreign.implementing(interfaces, this::hear));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  void finished(Object testNg) {
    Recorder.Node run = nodes.remove(testNg);
    if (run != null) {
      recorder.end(run, Event.Outcome.PASSED, null);
      recorder.focus(null);
    }
  }

  /**
   * TestNG gives up the whole suite if it cannot make one of its classes. So where a deferred error
   * is in the way, it gets an object that no constructor has run on. Its tests count as blocked.
   */
  static Object construct(Constructor<?> constructor, Object @Nullable [] arguments) {
    try {
      try {
        constructor.trySetAccessible();
        return constructor.newInstance(arguments);
      } catch (InvocationTargetException e) {
        if (!Recorder.messagesOf(e).contains(DeferredError.TAG)) {
          throw e;
        }
        return PrivateLookup.callable(
                constructor.getDeclaringClass(), Object.class.getConstructor())
            .newInstance();
      }
    } catch (ReflectiveOperationException e) {
      throw TestNg.<RuntimeException>undeclared(e);
    }
  }

  /** The caller expects what {@code Constructor.newInstance} throws. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends Throwable> T undeclared(Throwable checked) throws T {
    throw (T) checked;
  }

  private @Nullable Object hear(String event, Object[] arguments) {
    if (event.equals("intercept")) {
      return retested((List<?>) arguments[0]);
    }
    try {
      switch (event) {
        case "onTestStart" -> begin(arguments[0]);
        case "onTestSuccess", "onTestFailedButWithinSuccessPercentage" ->
            end(arguments[0], Event.Outcome.PASSED);
        case "onTestFailure" -> end(arguments[0], Event.Outcome.FAILED);
        case "onTestSkipped" -> end(arguments[0], Event.Outcome.ABORTED);
        case "beforeDataProviderExecution" -> recorder.focus(groupOf(nameOf(arguments[1])));
        case "beforeInvocation", "afterInvocation" ->
            configure(arguments[0], arguments[1], event.startsWith("after"));
        default -> {}
      }
    } catch (RuntimeException e) {
      recorder.giveUp(e);
    }
    return null;
  }

  private Recorder.Node begin(Object result) {
    TestName name = nameOf(Foreign.get(result, "getMethod"));
    Recorder.Node group = groupOf(name);
    Recorder.Node node = recorder.declare(group, true, name, System.identityHashCode(result));
    nodes.put(result, node);
    // A data provider may go on between the runs of its test.
    recorder.focus(group);
    recorder.begin(node, this);
    return node;
  }

  private void end(Object result, Event.Outcome outcome) {
    Recorder.Node node =
        nodes.containsKey(result) ? requireNonNull(nodes.get(result)) : begin(result);
    nodes.remove(result);
    recorder.end(node, outcome, (Throwable) Foreign.call(result, "getThrowable"));
  }

  /** What a set-up or a tear-down does counts for its class, or for all if it is the suite's. */
  private void configure(Object invoked, Object result, boolean hasEnded) {
    if (!(boolean) Foreign.get(invoked, "isConfigurationMethod")) {
      return;
    }
    Object method = Foreign.get(invoked, "getTestMethod");
    boolean isForAll =
        Stream.of("isBeforeSuiteConfiguration", "isBeforeTestConfiguration")
            .anyMatch(name -> (boolean) Foreign.get(method, name));
    Recorder.Node group = groupOf(new TestName(isForAll ? "TestNG" : nameOf(method).type(), ""));
    recorder.focus(group);
    if (hasEnded && Foreign.get(result, "getStatus").equals(FAILURE)) {
      recorder.end(group, Event.Outcome.FAILED, (Throwable) Foreign.call(result, "getThrowable"));
    }
  }

  private synchronized Recorder.Node groupOf(TestName name) {
    Recorder.Node group = groups.get(name);
    if (group == null) {
      TestName outer = new TestName(name.method().isEmpty() ? "TestNG" : name.type(), "");
      group = recorder.declare(outer.equals(name) ? null : groupOf(outer), false, name, name);
      groups.put(name, group);
    }
    return group;
  }

  /** A test that depends on others cannot run without them. */
  private List<?> retested(List<?> instances) {
    List<?> kept =
        instances.stream()
            .filter(each -> !leftOut.contains(nameOf(Foreign.get(each, "getMethod"))))
            .toList();
    boolean depends =
        kept.stream()
            .map(each -> Foreign.get(each, "getMethod"))
            .anyMatch(
                method ->
                    ((Object[]) Foreign.get(method, "getMethodsDependedUpon")).length
                            + ((Object[]) Foreign.get(method, "getGroupsDependedUpon")).length
                        > 0);
    return depends ? instances : new ArrayList<>(kept);
  }

  private static TestName nameOf(Object method) {
    Object testClass = Foreign.call(method, "getTestClass");
    Class<?> type = (Class<?>) Foreign.get(testClass == null ? method : testClass, "getRealClass");
    return TestName.of(type.getName(), Foreign.get(method, "getMethodName").toString());
  }
}
