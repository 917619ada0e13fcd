package dev.lenient.internal.host.observer.frameworks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.host.observer.Adapter;
import dev.lenient.internal.host.observer.Node;
import dev.lenient.internal.host.observer.Point;
import dev.lenient.internal.host.observer.Recorder;
import java.util.HashMap;
import java.util.Map;
import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestListener;
import junit.framework.TestResult;
import org.jspecify.annotations.Nullable;

/** Follows JUnit 3 where it runs by itself. It runs one test at a time, and knows no groups. */
public final class JUnit3Adapter implements Adapter, TestListener {
  private final Recorder recorder;
  private final Map<String, Integer> namesakes = new HashMap<>();
  private @Nullable Node running;
  private @Nullable Throwable failure;

  public JUnit3Adapter(Recorder recorder) {
    this.recorder = recorder;
  }

  @Override
  public void hear(Point point, Object subject, @Nullable Object argument) {
    if (recorder.isIdle()) {
      ((TestResult) subject).addListener(this);
    }
  }

  @Override
  public void startTest(Test test) {
    failure = null;
    running = declare(test);
    recorder.begin(running);
  }

  @Override
  public void addFailure(Test test, AssertionFailedError error) {
    addError(test, error);
  }

  /** Outside a test, it is the error of a decorator's set-up. */
  @Override
  public void addError(Test test, Throwable error) {
    if (running == null) {
      recorder.end(declare(test), Outcome.FAILED, error);
    }
    failure = requireNonNullElse(failure, error);
  }

  @Override
  public void endTest(Test test) {
    recorder.end(
        requireNonNull(running), failure == null ? Outcome.PASSED : Outcome.FAILED, failure);
    running = null;
  }

  private Node declare(Test test) {
    String shown = test instanceof TestCase own ? String.valueOf(own.getName()) : test.toString();
    String id = test.getClass().getName() + "/" + shown;
    int number = namesakes.merge(id, 1, Integer::sum);
    TestName name = TestName.of(test.getClass().getName(), shown);
    return recorder.found(number == 1 ? id : id + "#" + number, null, true, name, shown);
  }
}
