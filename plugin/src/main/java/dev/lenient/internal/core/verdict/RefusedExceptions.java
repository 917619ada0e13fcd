package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A mock refuses a checked exception that its method does not declare, and a proxy wraps it. */
final class RefusedExceptions {
  /** In the words of the JDK, Mockito, EasyMock and jMock. */
  private static final Pattern REFUSAL =
      Pattern.compile(
          "UndeclaredThrowableException|Checked exception is invalid|called on mock cannot throw"
              + "|from a method that (can only throw|throws no exceptions)");

  private final Set<DeferredError> lostThrows;

  RefusedExceptions(MarkedClasses marks) {
    this.lostThrows =
        Stream.concat(marks.marks(), marks.tolerated().stream())
            .filter(mark -> mark.role() == ErrorMark.Role.LACKS_THROWS)
            .map(ErrorMark::error)
            .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Blocks a test that may have failed for a {@code throws} that is yet to come. */
  TestResult review(TestResult test) {
    return test.state() == TestResult.State.FAILED
            && !lostThrows.isEmpty()
            && REFUSAL.matcher(test.failure().whole()).find()
        ? test.blockedBy(lostThrows)
        : test;
  }
}
