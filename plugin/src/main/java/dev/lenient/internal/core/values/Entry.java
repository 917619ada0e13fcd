package dev.lenient.internal.core.values;

import dev.lenient.internal.core.settings.Tool;
import java.util.regex.Pattern;

/**
 * A value that a tool knows.
 *
 * @param name the value; a {@code *} stands for any text
 * @param since for javac, the first release that honours it, or {@code never}; otherwise empty
 */
record Entry(Tool tool, String name, String silences, String since) {
  /** The oldest javac that Lenient runs on, and so the earliest that the data tells apart. */
  private static final String OLDEST = "17";

  /** False for an {@code -Xlint} key that no annotation can silence. */
  boolean isHonoured() {
    return !since.equals("never");
  }

  /** Whether the javac of this release honours it. */
  boolean isHonouredIn(int release) {
    return isHonoured() && Integer.parseInt(since) <= release;
  }

  boolean isPattern() {
    return name.contains("*");
  }

  boolean matchesAsPattern(String value) {
    return value.matches(Pattern.quote(name).replace("*", "\\E.+\\Q"));
  }

  String sinceInWords() {
    return since.equals(OLDEST) ? OLDEST + " or earlier" : since;
  }
}
