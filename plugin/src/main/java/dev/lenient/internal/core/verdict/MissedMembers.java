package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reflection and Groovy miss a member only at run time, while javac has missed it in Java code. */
record MissedMembers(MarkedClasses marks) {
  private static final Pattern FAILURE =
      Pattern.compile("(NoSuch|Missing)(Method|Field|Property)Exception");
  private static final Pattern ERROR = Pattern.compile("cannot find symbol: (?:method )?([\\w$]+)");

  /** The errors that miss a member which the failure names. */
  List<DeferredError> behind(Event.Ended failure) {
    if (!FAILURE.matcher(failure.summary()).lookingAt()) {
      return List.of();
    }
    List<String> words = List.of(failure.summary().split("[^\\w$]+"));
    return marks
        .errors()
        .filter(
            error -> {
              Matcher missed = ERROR.matcher(error.message());
              return missed.lookingAt() && words.contains(missed.group(1));
            })
        .toList();
  }
}
