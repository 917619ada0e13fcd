package dev.lenient.internal.host.observer.frameworks;

import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Event.Reason;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.host.observer.Adapter;
import dev.lenient.internal.host.observer.Node;
import dev.lenient.internal.host.observer.Point;
import dev.lenient.internal.host.observer.Recorder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** Follows JUnit 5 and 6, with whichever engines they run. */
public final class PlatformAdapter implements Adapter {
  /** Left to its own adapter, which knows its retries and what a test depends on. */
  private static final String TESTNG = "[engine:testng]";

  /** How Spock's steps, repeated tests and JUnit Pioneer skip what comes after a failure. */
  private static final Pattern AFTER_A_FAILURE =
      Pattern.compile(
          "(?i)previous error|iterations after failure|failure threshold|another failed");

  private final Recorder recorder;
  private final Set<Object> followed =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  public PlatformAdapter(Recorder recorder) {
    this.recorder = recorder;
  }

  @Override
  public void hear(Point point, Object subject, @Nullable Object argument) {
    if (!recorder.isIdle() || !followed.add(subject)) {
      return;
    } else if (point == Point.LAUNCHER_MADE) {
      (subject instanceof Launcher own ? own : ((LauncherSession) subject).getLauncher())
          .registerTestExecutionListeners(new Listener());
    } else if (!recorder.leftOut().isEmpty()) {
      PostDiscoveryFilter retest = test -> FilterResult.includedIf(!leavesOut(test));
      ((LauncherDiscoveryRequestBuilder) subject).filters(retest);
    }
  }

  /** A suite fails without tests, so its members go only once it is known whether it goes too. */
  private boolean leavesOut(TestDescriptor test) {
    String id = test.getUniqueId().toString();
    if (!id.contains("[suite:")) {
      return isCarried(test);
    }
    return id.matches("\\[engine:[^/]*/\\[suite:[^/]*") && removeCarried(test);
  }

  /** Returns whether nothing is left of it for that reason. */
  private boolean removeCarried(TestDescriptor test) {
    List<TestDescriptor> carried =
        List.<TestDescriptor>copyOf(test.getChildren()).stream()
            .filter(this::removeCarried)
            .toList();
    carried.forEach(TestDescriptor::removeFromHierarchy);
    boolean isEmptied =
        !carried.isEmpty() && !test.getChildren().stream().anyMatch(TestDescriptor::containsTests);
    if (isEmptied) {
      List.copyOf(test.getChildren()).forEach(TestDescriptor::removeFromHierarchy);
    }
    return isEmptied || isCarried(test);
  }

  /** The cases of JUnit 3 are left out as they are about to run. */
  private boolean isCarried(TestDescriptor test) {
    String id = test.getUniqueId().toString();
    return test.getSource().orElse(null) instanceof MethodSource method
        && recorder.leftOut().contains(new TestName(method.getClassName(), method.getMethodName()))
        && !id.contains(TESTNG)
        && (!id.contains("[engine:junit-vintage]")
            || TestMethods.with(TestMethods.JUNIT_4, method.getClassName())
                .contains(method.getMethodName()));
  }

  private final class Listener implements TestExecutionListener {
    private final Map<String, Node> nodes = new ConcurrentHashMap<>();
    private final Map<String, Integer> passes = new ConcurrentHashMap<>();

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
      nodes.clear();
      passes.clear();
      if (recorder.isIdle()) {
        plan.getRoots().forEach(root -> declareAll(root, plan));
      }
    }

    private void declareAll(TestIdentifier each, TestPlan plan) {
      if (!each.getUniqueId().endsWith(TESTNG)) {
        declare(each);
        plan.getChildren(each).forEach(child -> declareAll(child, plan));
      }
    }

    @Override
    public void dynamicTestRegistered(TestIdentifier test) {
      if (nodes.containsKey(test.getParentId().orElse(""))) {
        declare(test);
      }
    }

    private void declare(TestIdentifier each) {
      Node parent = nodes.get(each.getParentId().orElse(""));
      int earlier = passes.getOrDefault(each.getUniqueId(), 0);
      String id = each.getUniqueId() + (earlier == 0 ? "" : "#" + earlier);
      TestName name = nameOf(each, parent);
      nodes.put(
          each.getUniqueId(),
          recorder.found(id, parent, each.isTest(), name, each.getDisplayName()));
    }

    /** A test without a method goes by its factory's name or its own, in the nearest class. */
    private TestName nameOf(TestIdentifier each, @Nullable Node parent) {
      TestSource source = each.getSource().orElse(null);
      if (parent == null || each.getUniqueId().matches(".*\\[engine:[^/]*")) {
        return new TestName("", "");
      } else if (source instanceof MethodSource method) {
        return new TestName(method.getClassName(), method.getMethodName());
      } else if (!parent.name().method().isEmpty()) {
        return parent.name();
      }
      String type =
          source instanceof ClassSource own
              ? own.getClassName()
              : parent
                  .andGroups()
                  .map(group -> group.name().type())
                  .filter(name -> !name.isEmpty())
                  .findFirst()
                  .orElse(each.getUniqueId().replaceFirst("(?s)^\\[engine:(.*?)].*", "$1"));
      return TestName.of(type, each.isTest() ? each.getDisplayName() : "");
    }

    @Override
    public void executionStarted(TestIdentifier each) {
      // JUnit 3 may run a test several times under one id.
      if (passes.containsKey(each.getUniqueId())) {
        declare(each);
      }
      Optional.ofNullable(nodes.get(each.getUniqueId())).ifPresent(recorder::begin);
    }

    @Override
    public void executionSkipped(TestIdentifier each, @Nullable String reason) {
      Node node = nodes.get(each.getUniqueId());
      if (node != null && AFTER_A_FAILURE.matcher(String.valueOf(reason)).find()) {
        recorder.skip(node, Reason.DEPENDENT, node.andGroups().skip(1).limit(1).toList());
      } else if (node != null) {
        boolean isCancelled = "Execution cancelled".equals(reason);
        recorder.skip(node, isCancelled ? Reason.CANCELLED : Reason.DISABLED, List.of());
      }
    }

    @Override
    public void executionFinished(TestIdentifier each, TestExecutionResult result) {
      Outcome outcome =
          switch (result.getStatus()) {
            case SUCCESSFUL -> Outcome.PASSED;
            case ABORTED -> Outcome.ABORTED;
            case FAILED -> Outcome.FAILED;
          };
      Node node = nodes.get(each.getUniqueId());
      if (node == null) {
        return;
      } else if (each.isTest() && outcome == Outcome.PASSED) {
        passes.merge(each.getUniqueId(), 1, Integer::sum);
      } else if (!each.isTest() && outcome == Outcome.FAILED && node.name().method().isEmpty()) {
        skipDisabledIn(node);
      }
      recorder.end(node, outcome, result.getThrowable().orElse(null));
      String reason = outcome == Outcome.ABORTED ? result.getThrowable().toString() : "";
      if (AFTER_A_FAILURE.matcher(reason).find()) {
        executionSkipped(each, reason);
      }
    }

    /** A class that fails does not get as far as saying which of its tests are off. */
    private void skipDisabledIn(Node group) {
      nodes.values().stream()
          .filter(node -> node.andGroups().anyMatch(group::equals))
          .filter(
              node ->
                  TestMethods.with(TestMethods.DISABLED, node.name().type())
                      .contains(node.name().method()))
          .forEach(node -> recorder.skip(node, Reason.DISABLED, List.of()));
    }
  }
}
