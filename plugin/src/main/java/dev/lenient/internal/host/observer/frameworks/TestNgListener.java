package dev.lenient.internal.host.observer.frameworks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Event.Reason;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.host.observer.Node;
import dev.lenient.internal.host.observer.Recorder;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testng.IConfigurationListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ISuite;
import org.testng.ISuiteListener;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.SkipException;

/**
 * Follows one run of TestNG. That mixes the methods of its classes, so a class or a method is never
 * begun, only worked for. Release 6 has no default methods.
 */
final class TestNgListener
    implements ISuiteListener, ITestListener, IInvokedMethodListener, IConfigurationListener {
  private static final String ALL = "TestNG";

  private final Recorder recorder;
  private final Map<String, Node> groups = new HashMap<>();
  private final Map<Node, Integer> rowCounts = new HashMap<>();
  private final IdentityHashMap<ITestResult, Node> running = new IdentityHashMap<>();
  private final Map<Thread, Node> toRetry = new HashMap<>();

  /** By the class that declares the set-up. TestNG skips the tests of all its subclasses. */
  private final Map<Class<?>, Node> failedSetUps = new ConcurrentHashMap<>();

  TestNgListener(Recorder recorder) {
    this.recorder = recorder;
  }

  @Override
  public void onStart(ISuite suite) {
    recorder.begin(group("suite " + suite.getName(), null, new TestName("", "")));
  }

  @Override
  public void onStart(ITestContext context) {
    Stream.of(context.getAllTestMethods())
        .filter(method -> !recorder.leftOut().contains(nameOf(method)))
        .forEach(method -> groupOf(method, context));
    for (ITestNGMethod method : context.getAllTestMethods()) {
      // TestNG would give up the whole suite.
      if (lacksAGroup(method, context) && recorder.blockByLostTests(groupOf(method, context))) {
        method.setIgnoreMissingDependencies(true);
      }
    }
  }

  private static boolean lacksAGroup(ITestNGMethod method, ITestContext context) {
    return Stream.of(method.getGroupsDependedUpon())
        .anyMatch(
            wanted ->
                Stream.of(context.getAllTestMethods()).noneMatch(other -> isIn(other, wanted)));
  }

  private static boolean isIn(ITestNGMethod method, String pattern) {
    return Stream.of(method.getGroups())
        .anyMatch(group -> group.equals(pattern) || group.matches(pattern));
  }

  @Override
  public void onFinish(ISuite suite) {
    recorder.end(
        group("suite " + suite.getName(), null, new TestName("", "")), Outcome.PASSED, null);
    recorder.focus(null);
  }

  @Override
  public void onFinish(ITestContext context) {}

  @Override
  public synchronized void onTestStart(ITestResult result) {
    Node group = groupOf(result.getMethod(), result.getTestContext());
    Node node = toRetry.remove(Thread.currentThread());
    if (node == null || node.andGroups().noneMatch(group::equals)) {
      // A rerun names the rows that it wants.
      int count = rowCounts.merge(group, 1, Integer::sum) - 1;
      List<Integer> wanted = result.getMethod().getInvocationNumbers();
      String row = "[" + (count < wanted.size() ? wanted.get(count) : count) + "]";
      String shown =
          group.name().method()
              + (result.getParameters().length == 0 ? "" : row + valuesOf(result));
      node = recorder.found(group.id().text() + row, group, true, group.name(), shown);
    }
    running.put(result, node);
    // A data provider may go on between the rows of its test.
    recorder.focus(group);
    recorder.begin(node);
  }

  @Override
  public void onTestSuccess(ITestResult result) {
    recorder.end(take(result), Outcome.PASSED, null);
  }

  @Override
  public void onTestFailedButWithinSuccessPercentage(ITestResult result) {
    onTestSuccess(result);
  }

  @Override
  public void onTestFailure(ITestResult result) {
    recorder.end(take(result), Outcome.FAILED, result.getThrowable());
  }

  @Override
  public synchronized void onTestSkipped(ITestResult result) {
    Node node = take(result);
    Throwable cause = result.getThrowable();
    if (cause instanceof SkipException
        && String.valueOf(cause.getMessage()).contains("skipAfterFailureCount")) {
      recorder.skip(node, Reason.CANCELLED, List.of());
    } else if (wasRetried(result)) {
      recorder.end(node, Outcome.FAILED, cause);
      toRetry.put(Thread.currentThread(), node);
    } else {
      recorder.end(node, Outcome.ABORTED, cause);
      recorder.skip(node, Reason.DEPENDENT, needsOf(result));
    }
  }

  /** Leaves out the objects whose text only the user's code can give. */
  private static String valuesOf(ITestResult result) {
    return Stream.of(result.getParameters())
        .map(
            each ->
                each == null || each.getClass().getName().matches("java\\.lang\\.\\w+")
                    ? String.valueOf(each)
                    : each instanceof Enum<?> constant ? constant.name() : "...")
        .collect(joining(", ", "(", ")"));
  }

  private static boolean wasRetried(ITestResult result) {
    try {
      return result.wasRetried();
    } catch (NoSuchMethodError before7) {
      Throwable cause = result.getThrowable();
      return cause != null
          && !(cause instanceof SkipException)
          && Stream.of(cause.getStackTrace())
              .anyMatch(frame -> frame.getMethodName().equals(result.getMethod().getMethodName()));
    }
  }

  private List<Node> needsOf(ITestResult result) {
    Stream<Node> tests =
        Stream.of(result.getTestContext().getAllTestMethods())
            .filter(other -> needs(result.getMethod(), other))
            .map(other -> groupOf(other, result.getTestContext()));
    Stream<Node> setUps =
        failedSetUps.entrySet().stream()
            .filter(each -> each.getKey().isAssignableFrom(result.getTestClass().getRealClass()))
            .map(Map.Entry::getValue);
    return Stream.concat(tests, setUps).toList();
  }

  /** TestNG names a method by a pattern, with the class that declares it. */
  static boolean needs(ITestNGMethod method, ITestNGMethod other) {
    TestName name = nameOf(other);
    boolean isBeside = name.type().equals(nameOf(method).type());
    return Stream.of(method.getGroupsDependedUpon()).anyMatch(wanted -> isIn(other, wanted))
        || Stream.of(method.getMethodsDependedUpon())
            .anyMatch(
                wanted ->
                    (isBeside && wanted.endsWith("." + name.method()))
                        || (name.type() + "." + name.method()).matches(wanted.replace('$', '.')));
  }

  private synchronized Node take(ITestResult result) {
    if (!running.containsKey(result)) {
      onTestStart(result);
    }
    return requireNonNull(running.remove(result));
  }

  @Override
  public void beforeInvocation(IInvokedMethod invoked, ITestResult result) {
    // In release 6.8, the call itself denies that it is a set-up.
    if (!invoked.getTestMethod().isTest()) {
      recorder.focus(groupSetUpBy(invoked.getTestMethod()));
    }
  }

  @Override
  public void afterInvocation(IInvokedMethod invoked, ITestResult result) {}

  @Override
  public void onConfigurationFailure(ITestResult result) {
    Node group = groupSetUpBy(result.getMethod());
    failedSetUps.putIfAbsent(
        result.getMethod().getConstructorOrMethod().getDeclaringClass(), group);
    recorder.end(group, Outcome.FAILED, result.getThrowable());
  }

  @Override
  public void onConfigurationSuccess(ITestResult result) {}

  @Override
  public void onConfigurationSkip(ITestResult result) {}

  /** What a set-up or a tear-down does counts for its class, or for all if it is the suite's. */
  private Node groupSetUpBy(ITestNGMethod method) {
    Node all = group(ALL, null, new TestName(ALL, ""));
    String type = nameOf(method).type();
    return method.isBeforeSuiteConfiguration() || method.isBeforeTestConfiguration()
        ? all
        : group(type, all, new TestName(type, ""));
  }

  Node groupOf(ITestNGMethod method, ITestContext context) {
    return group(idOf(method, context), groupSetUpBy(method), nameOf(method));
  }

  static String idOf(ITestNGMethod method, ITestContext context) {
    TestName name = nameOf(method);
    return String.join(
            "/", context.getSuite().getName(), context.getName(), name.type(), name.method())
        + Stream.of(method.getConstructorOrMethod().getParameterTypes())
            .map(Class::getSimpleName)
            .collect(joining(",", "(", ")"));
  }

  private synchronized Node group(String id, @Nullable Node parent, TestName name) {
    return groups.computeIfAbsent(id, key -> recorder.found(id, parent, false, name, name.brief()));
  }

  static TestName nameOf(ITestNGMethod method) {
    Class<?> type =
        method.getTestClass() == null
            ? method.getRealClass()
            : method.getTestClass().getRealClass();
    return new TestName(type.getName(), method.getMethodName());
  }
}
