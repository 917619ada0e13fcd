package dev.lenient.tests.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import jdk.jfr.Event;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs a folder of tests with nothing of Lenient's. It writes a line for each: its name, whether it
 * passed, whether JFR saw a deferred error since the test before it, and the probes that it hit.
 */
public final class SuiteRunner implements TestExecutionListener {
  private static final BitSet HITS = new BitSet();

  private final List<String[]> tests = new ArrayList<>();
  private final BitSet ofClass = new BitSet();
  private boolean isFirstOfClass;
  private final Thread testThread = Thread.currentThread();
  private volatile long lastProgress = System.nanoTime();

  /** Puts the end of a test on JFR's own clock. */
  static final class TestEnded extends Event {}

  /** Called by the classes that {@link Coverage} has changed. */
  public static void hit(int probe) {
    synchronized (HITS) {
      HITS.set(probe);
    }
  }

  /** Takes the tests' classes, the file to write, and whether to record errors. */
  public static void main(String[] arguments) throws IOException {
    SuiteRunner runner = new SuiteRunner();
    Path out = Path.of(arguments[1]);
    Recording recording = Boolean.parseBoolean(arguments[2]) ? new Recording() : null;
    if (recording != null) {
      recording.enable("jdk.JavaErrorThrow").withoutStackTrace();
      recording.enable(TestEnded.class).withoutStackTrace();
      recording.start();
    }
    Future<?> unused =
        Executors.newSingleThreadScheduledExecutor()
            .scheduleWithFixedDelay(runner::interruptIfStuck, 1, 1, TimeUnit.SECONDS);
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(Path.of(arguments[0]))))
                .filters(ClassNameFilter.includeClassNamePatterns(".*Test(\\$.*)?"))
                .build(),
            runner);
    if (recording != null) {
      Path file = out.resolveSibling("errors.jfr");
      recording.dump(file);
      runner.markReached(RecordingFile.readAllEvents(file));
    }
    Files.write(out, runner.tests.stream().map(fields -> String.join("\t", fields)).toList());
    System.exit(0);
  }

  /** A test may wait for another thread, which a deferred error has ended. */
  private void interruptIfStuck() {
    if (System.nanoTime() - lastProgress > TimeUnit.SECONDS.toNanos(10)
        && testThread.getState() == Thread.State.WAITING) {
      lastProgress = System.nanoTime();
      testThread.interrupt();
    }
  }

  private void markReached(List<RecordedEvent> events) {
    events.sort(Comparator.comparing(RecordedEvent::getStartTime));
    int test = 0;
    for (RecordedEvent event : events) {
      if (!event.hasField("message")) {
        test++;
      } else if (String.valueOf(event.getString("message")).contains("[lenient:deferred]")
          && test < tests.size()) {
        tests.get(test)[2] = "true";
      }
    }
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    if (node.isContainer() && !(node.getSource().orElse(null) instanceof MethodSource)) {
      isFirstOfClass = true;
    } else if (isFirstOfClass) {
      isFirstOfClass = false;
      ofClass.clear();
      ofClass.or(HITS);
    }
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    lastProgress = System.nanoTime();
    boolean passed = result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
    if (node.isTest() || !passed) {
      new TestEnded().commit();
      String name =
          node.getSource().orElse(null) instanceof MethodSource method
              ? method.getClassName() + "." + method.getMethodName()
              : node.getDisplayName();
      synchronized (HITS) {
        HITS.or(ofClass);
        tests.add(
            new String[] {
              name,
              result.getStatus().name(),
              "false",
              Base64.getEncoder().encodeToString(HITS.toByteArray())
            });
        HITS.clear();
      }
    }
  }
}
