package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import java.util.List;

/**
 * One thing to do.
 *
 * @param errors its places, with the one to go to first
 * @param blocks the number of tests that wait for it
 * @param failures those among them that ran to their end and failed
 */
record Cause(String summary, List<DeferredError> errors, int blocks, int failures) {
  DeferredError place() {
    return errors.get(0);
  }
}
