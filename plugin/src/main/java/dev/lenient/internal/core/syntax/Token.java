package dev.lenient.internal.core.syntax;

/**
 * A word, a literal or a sign.
 *
 * @param indent that of its line, in columns
 * @param first whether it begins its line
 */
record Token(String text, int start, int line, int indent, boolean first) {
  int end() {
    return start + text.length();
  }

  boolean is(String... choices) {
    for (String choice : choices) {
      if (text.equals(choice)) {
        return true;
      }
    }
    return false;
  }

  boolean isWord() {
    return !text.isEmpty() && Character.isJavaIdentifierStart(text.codePointAt(0));
  }

  static boolean isPrimitive(String word) {
    return word.matches("void|boolean|char|byte|short|int|long|float|double");
  }

  boolean isOpenTextBlock() {
    return text.startsWith("\"\"\"") && (text.length() < 6 || !text.endsWith("\"\"\""));
  }

  boolean isModifier() {
    return is(
        "public",
        "protected",
        "private",
        "static",
        "final",
        "abstract",
        "default",
        "native",
        "synchronized",
        "transient",
        "volatile");
  }

  /** Whether it begins a line that is no deeper than the given one. */
  boolean dedentsTo(int outer) {
    return first && indent <= outer;
  }
}
