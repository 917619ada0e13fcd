package dev.lenient.internal.core.values;

import java.util.List;

/**
 * What is wrong with a value, and the remedy.
 *
 * @param correction the values that were surely meant; empty if that is not sure
 */
public record Mistake(String message, List<String> correction) {
  Mistake(String message) {
    this(message, List.of());
  }

  /** The value as a Java string literal, so that any text stays on its line. */
  public static String quote(String value) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ') {
        int named = "\t\n\r".indexOf(c);
        literal.append(named >= 0 ? "\\" + "tnr".charAt(named) : String.format("\\%03o", (int) c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }
}
