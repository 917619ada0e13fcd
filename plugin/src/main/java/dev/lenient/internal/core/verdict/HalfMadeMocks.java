package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.TestName;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Mockito blames whichever test calls it next for a stubbing or a session that an error cut off.
 */
final class HalfMadeMocks {
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(Unfinished(Stubbing|Verification|MockingSession)|InvalidUseOfMatchers)Exception");

  private final Map<String, Set<DeferredError>> byClass = new HashMap<>();

  /** Takes a class whose code an error has interrupted. */
  void interrupt(String type, DeferredError error) {
    byClass.computeIfAbsent(type, key -> new TreeSet<>()).add(error);
  }

  /** Mockito names the place where the stubbing began, and none for a session. */
  Set<DeferredError> behind(TestName test, Event.Ended failure) {
    Set<DeferredError> found = new TreeSet<>();
    String said = failure.messages();
    if (COMPLAINT.matcher(failure.failure().brief()).lookingAt()
        && !said.contains("at " + test.type() + "." + test.method() + "(")) {
      byClass.forEach(
          (type, errors) ->
              found.addAll(
                  said.contains("at " + type) || failure.failure().brief().contains("Session")
                      ? errors
                      : Set.of()));
    }
    return found;
  }
}
