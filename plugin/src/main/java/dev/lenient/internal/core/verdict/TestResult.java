package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Failure;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One test, whatever its attempts.
 *
 * @param errors those that block it
 * @param outcome that of a blocked test which ran to its end; null for any other
 * @param hints errors in the classes that a failed test has reflected on
 * @param skippedInitializers the errors of the initializers that it passed through
 * @param isUncertain whether it only ran at the same time as the test that reached its errors
 * @param isFlaky whether it passed only on a retry
 * @param isCarried whether it is the result of an earlier run
 */
public record TestResult(
    Event.Found test,
    TestResult.State state,
    Failure failure,
    Set<DeferredError> errors,
    @Nullable State outcome,
    Set<DeferredError> hints,
    Set<DeferredError> skippedInitializers,
    boolean isUncertain,
    boolean isFlaky,
    boolean isCarried) {
  /** The verdict on a test. */
  public enum State {
    PASSED,
    FAILED,
    BLOCKED,
    SKIPPED,
    /** It has no verdict, and stands in a list of its own. */
    NOT_RUN
  }

  static TestResult plain(Event.Found test, State state, Failure failure, boolean isFlaky) {
    return new TestResult(
        test, state, failure, Set.of(), null, Set.of(), Set.of(), false, isFlaky, false);
  }

  /** A blocked test that no runner has reported. */
  static TestResult unseen(TestName test, Set<DeferredError> errors) {
    return new TestResult(
        named(test, test.brief()),
        State.BLOCKED,
        Failure.NONE,
        errors,
        null,
        Set.of(),
        Set.of(),
        false,
        false,
        false);
  }

  static Event.Found named(TestName name, String display) {
    return new Event.Found(new TestId(name.type() + "/" + display), null, true, name, display);
  }

  public TestName name() {
    return test.name();
  }

  TestResult blockedBy(Set<DeferredError> causes) {
    return new TestResult(
        test,
        State.BLOCKED,
        failure,
        causes,
        state,
        Set.of(),
        skippedInitializers,
        false,
        false,
        false);
  }

  TestResult with(Failure other) {
    return new TestResult(
        test,
        state,
        other,
        errors,
        outcome,
        hints,
        skippedInitializers,
        isUncertain,
        isFlaky,
        isCarried);
  }

  /** Takes what its errors are now, since their lines may have moved. */
  public TestResult carried(Set<DeferredError> blocking, Set<DeferredError> skipped) {
    return new TestResult(
        test, state, failure, blocking, outcome, hints, skipped, isUncertain, isFlaky, true);
  }
}
