package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the errors that may be behind a failure, in what no throw can guard: reflection and
 * libraries.
 */
final class Hints {
  private static final Set<ErrorMark.Role> SEEN_BY_REFLECTION =
      EnumSet.of(
          ErrorMark.Role.RESHAPES, ErrorMark.Role.LACKS_INTERFACE, ErrorMark.Role.STOPS_GENERATION);

  private final MarkedClasses marks;

  Hints(MarkedClasses marks) {
    this.marks = marks;
  }

  /**
   * The likeliest first: those of the classes that the failure names, then those on the test's way.
   */
  Set<DeferredError> about(TestName test, String messages, List<ErrorMark> passed) {
    Set<DeferredError> hints = new LinkedHashSet<>();
    marks
        .byClass()
        .forEach(
            (type, own) -> {
              String simple =
                  type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
              boolean isOther = !type.replace('/', '.').equals(test.type());
              for (ErrorMark mark :
                  isOther && messages.contains(simple) ? own : Set.<ErrorMark>of()) {
                if (SEEN_BY_REFLECTION.contains(mark.role())
                    && names(messages, simple, mark.role())) {
                  hints.add(mark.error());
                }
              }
            });
    passed.forEach(mark -> hints.add(mark.error()));
    return hints;
  }

  /** A generated class has the name of its origin within its own. */
  private static boolean names(String messages, String simpleName, ErrorMark.Role role) {
    return role == ErrorMark.Role.STOPS_GENERATION
        || Pattern.compile("\\b" + Pattern.quote(simpleName) + "\\b").matcher(messages).find();
  }
}
