package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import java.util.Locale;
import java.util.Set;

/**
 * One run of one test.
 *
 * @param message the first line of its failure, if it has one
 * @param errors those that block it
 * @param hints errors that may be why it failed, although it did not reach them
 * @param skippedInitializers the errors of the initializers that it passed through
 * @param isUncertain whether it only ran at the same time as the test that reached its errors
 */
public record TestResult(
    TestName name,
    TestResult.State state,
    String message,
    Set<DeferredError> errors,
    Set<DeferredError> hints,
    Set<DeferredError> skippedInitializers,
    boolean isUncertain) {
  /** The verdict on a test. */
  public enum State {
    PASSED,
    FAILED,
    BLOCKED,
    SKIPPED;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static TestResult plain(TestName name, State state, String message) {
    return new TestResult(name, state, message, Set.of(), Set.of(), Set.of(), false);
  }
}
