package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.TestName;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the errors that may be behind a failure, in what no throw can guard: reflection and
 * libraries.
 */
record Hints(MarkedClasses marks) {
  private static final Set<ErrorMark.Role> SEEN_BY_REFLECTION =
      EnumSet.of(
          ErrorMark.Role.RESHAPES, ErrorMark.Role.LACKS_INTERFACE, ErrorMark.Role.STOPS_GENERATION);

  /**
   * The likeliest first: those of the classes that the failure names, then those on the test's way.
   */
  Set<DeferredError> about(TestName test, String messages, List<ErrorMark> passed) {
    Set<DeferredError> hints = new LinkedHashSet<>();
    for (ClassOutline marked : marks.classes()) {
      String type = marked.name();
      String simple = type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
      if (!type.replace('/', '.').equals(test.type()) && messages.contains(simple)) {
        marked.marks().stream()
            .filter(mark -> SEEN_BY_REFLECTION.contains(mark.role()))
            .filter(mark -> names(messages, simple, mark.role()))
            .forEach(mark -> hints.add(mark.error()));
      }
    }
    passed.forEach(mark -> hints.add(mark.error()));
    marks.errorsThat(ErrorMark.Role.WITHHOLDS_OBJECT).forEach(hints::add);
    return hints;
  }

  /** A generated class has the name of its origin within its own. */
  private static boolean names(String messages, String simpleName, ErrorMark.Role role) {
    return role == ErrorMark.Role.STOPS_GENERATION
        || Pattern.compile("\\b" + Pattern.quote(simpleName) + "\\b").matcher(messages).find();
  }
}
