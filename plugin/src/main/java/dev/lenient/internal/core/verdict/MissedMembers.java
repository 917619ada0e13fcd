package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reflection, Groovy and libraries miss a member only at run time, while javac has missed it in
 * Java code.
 */
record MissedMembers(MarkedClasses marks) {
  private static final int MOST = 100;
  private static final Pattern FAILURE = Pattern.compile("(?i)method|field|property|member");
  private static final Pattern ERROR = Pattern.compile("cannot find symbol: (?:method )?([\\w$]+)");

  /** The errors that miss a member which the failure names. */
  List<DeferredError> behind(Event.Ended failure) {
    String text = failure.failure().whole();
    // A deferred error names its own member, and says nothing of other places that miss a namesake.
    if (failure.thrower().isEmpty()
        || text.contains(DeferredError.TAG)
        || !FAILURE.matcher(text).find()) {
      return List.of();
    }
    List<String> words = List.of(text.split("[^\\w$]+"));
    return marks
        .errors()
        .filter(
            error -> {
              Matcher missed = ERROR.matcher(error.message());
              return missed.lookingAt() && words.contains(missed.group(1));
            })
        .distinct()
        .limit(MOST)
        .toList();
  }
}
