package dev.lenient.internal.core.values;

import dev.lenient.internal.core.settings.Tool;

/**
 * A value that a tool knows.
 *
 * @param name the value; a final {@code *} stands for any text
 * @param since for javac, the first release that honours it, or {@code never}; otherwise empty
 */
record Entry(Tool tool, String name, String silences, String since) {
  /** The oldest javac that Lenient runs on, and so the earliest that the data tells apart. */
  private static final String OLDEST = "17";

  /** False for an {@code -Xlint} key that no annotation can silence. */
  boolean isHonoured() {
    return !since.equals("never");
  }

  boolean isPattern() {
    return name.endsWith("*");
  }

  boolean matchesAsPattern(String value) {
    return value.length() >= name.length() && value.regionMatches(0, name, 0, name.length() - 1);
  }

  String sinceInWords() {
    return since.equals(OLDEST) ? OLDEST + " or earlier" : since;
  }
}
