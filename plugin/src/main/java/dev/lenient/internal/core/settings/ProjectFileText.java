package dev.lenient.internal.core.settings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a {@code .lenient} into arguments, however a shell or an editor has written it. */
final class ProjectFileText {
  private static final String OPENING_QUOTES = "\"'\u2018\u2019\u201a\u201c\u201d\u201e";
  private static final String DOUBLE_QUOTES = "\"\u201c\u201d\u201e";

  private final String line;
  private int at;

  private ProjectFileText(String line) {
    this.line = line;
  }

  static List<String> wordsOf(String line) {
    ProjectFileText text = new ProjectFileText(line);
    List<String> words = new ArrayList<>();
    while (text.skipSpaces() != '#') {
      words.addAll(text.isAtQuote() ? text.quotedWords() : List.of(text.word()));
    }
    return words;
  }

  /** cmd's {@code echo} keeps the quotes. They hold several arguments, or one with a space. */
  private List<String> quotedWords() {
    int start = at;
    String inner = quoted();
    if (inner == null) {
      return List.of(line.substring(start));
    }
    List<String> words = wordsOf(inner);
    return words.size() > 1
            && words.get(0).contains("=")
            && words.stream().skip(1).noneMatch(ArgumentParser::mayBeArgument)
        ? List.of(inner)
        : words;
  }

  private String word() {
    String name = bare("=");
    if (skipSpaces() != '=') {
      return name;
    }
    int afterEquals = ++at;
    skipSpaces();
    int start = at;
    if (isAtQuote()) {
      String value = quoted();
      return name + "=" + (value == null ? "'" + line.substring(start + 1) : "'" + value + "'");
    }
    String value = bare("");
    if (start > afterEquals && ArgumentParser.mayBeArgument(value)) {
      // The value was forgotten, and this is the next argument.
      at = start;
      return name + "=";
    }
    while (value.endsWith(",") && isAtListItem()) {
      value += bare("");
    }
    return name + "=" + value;
  }

  private boolean isAtListItem() {
    skipSpaces();
    int start = at;
    String item = bare("");
    at = start;
    return !item.isEmpty() && !ArgumentParser.mayBeArgument(item);
  }

  private String bare(String stops) {
    int start = at;
    while (current() != '#' && !isSpace(current()) && stops.indexOf(current()) < 0) {
      at++;
    }
    return line.substring(start, at);
  }

  /** Null if the quote is never closed. A straight quote is closed only by its like. */
  private @Nullable String quoted() {
    char opening = current();
    int start = ++at;
    while (at < line.length()) {
      char next = line.charAt(at++);
      boolean closes =
          opening < 0x80
              ? next == opening
              : OPENING_QUOTES.indexOf(next) >= 0
                  && DOUBLE_QUOTES.indexOf(next) >= 0 == DOUBLE_QUOTES.indexOf(opening) >= 0
                  && (current() == '#' || isSpace(current()));
      if (closes) {
        return line.substring(start, at - 1);
      }
    }
    return null;
  }

  private boolean isAtQuote() {
    return OPENING_QUOTES.indexOf(current()) >= 0;
  }

  /** Returns the character after them. */
  private char skipSpaces() {
    while (isSpace(current())) {
      at++;
    }
    return current();
  }

  /** The end of the line reads as the start of a comment. */
  private char current() {
    return at < line.length() ? line.charAt(at) : '#';
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
