package dev.lenient.internal.core.syntax;

import dev.lenient.internal.core.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A source under repair. Tokens are blanked, or written over white space, so every offset still
 * means what it does in the user's file.
 */
final class Draft {
  private static final Token EDGE = new Token("", 0, -1, -1, true);

  private final String source;
  private final StringBuilder text;
  private final List<Token> tokens;
  private final List<Integer> oddSpaces = new ArrayList<>();

  Draft(String source) {
    this.source = source;
    this.text = new StringBuilder(source);
    this.tokens = Lexer.tokensOf(source, oddSpaces);
  }

  List<Integer> oddSpaces() {
    return oddSpaces;
  }

  String text() {
    return text.toString();
  }

  int size() {
    return tokens.size();
  }

  /** An empty token before the first and after the last. */
  Token at(int index) {
    return 0 <= index && index < tokens.size() ? tokens.get(index) : EDGE;
  }

  int startOf(int index) {
    return index < tokens.size() ? tokens.get(index).start() : text.length();
  }

  /** The token that holds the offset, or else the next one. */
  int indexAt(int offset) {
    int low = 0;
    int high = tokens.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).end() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first token in a range that is one of the choices and outside brackets; else its end. */
  int find(int from, int to, String... choices) {
    int depth = 0;
    for (int i = from; i < to; i++) {
      if (depth <= 0 && at(i).is(choices)) {
        return i;
      }
      depth += at(i).is("(", "{") ? 1 : at(i).is(")", "}") ? -1 : 0;
    }
    return to;
  }

  /** What closes the brace or parenthesis at an index; the size if nothing does. */
  int closerOf(int open) {
    return partnerOf(open, at(open).is("{") ? "}" : ")", 1);
  }

  /** The first closing brace from an index on that has no partner there; else the size. */
  int endOfBlockFrom(int index) {
    int i = index;
    while (i < size() && !at(i).is("}")) {
      i = at(i).is("{") ? closerOf(i) + 1 : i + 1;
    }
    return Math.min(i, size());
  }

  /** What opens the parenthesis at an index; -1 if nothing does. */
  int openerOf(int close) {
    return partnerOf(close, "(", -1);
  }

  private int partnerOf(int index, String partner, int step) {
    int depth = 0;
    int i = index;
    for (; 0 <= i && i < size(); i += step) {
      depth += at(i).is(at(index).text()) ? 1 : at(i).is(partner) ? -1 : 0;
      if (depth == 0) {
        break;
      }
    }
    return i;
  }

  /** The innermost brace that is open before a token; -1 at the top level. */
  int braceAround(int index) {
    int depth = 0;
    for (int i = index - 1; i >= 0; i--) {
      depth += at(i).is("}") ? 1 : at(i).is("{") ? -1 : 0;
      if (depth < 0) {
        return i;
      }
    }
    return -1;
  }

  /** The line of a token as the user wrote it, but for the members that have ended on it. */
  String declarationLineOf(int index) {
    int first = index;
    while (!at(first).first() && !at(first - 1).is("{", "}")) {
      first--;
    }
    int from =
        Math.min(at(first).first() ? at(first).start() : at(first - 1).end(), source.length());
    while (at(first).first() && from > 0 && !SourceText.isLineBreak(source.charAt(from - 1))) {
      from--;
    }
    int to = from;
    while (to < source.length() && !SourceText.isLineBreak(source.charAt(to))) {
      to++;
    }
    return source.substring(from, to);
  }

  /** The comments and the white space before a token. */
  String gapBefore(int index) {
    int end = Math.min(startOf(index), source.length());
    return source.substring(Math.min(at(index - 1).end(), end), end);
  }

  /** Takes a token after the sign. A name that is half typed ends where the declaration begins. */
  boolean namesAnAnnotation(int index) {
    Token token = at(index);
    return token.isWord()
        && !token.isModifier()
        && !Token.isPrimitive(token.text())
        && !token.first()
        && at(index - 1).is("@", ".");
  }

  boolean returnsAValue(int from, int to) {
    return IntStream.range(from, to).anyMatch(i -> at(i).is("return") && !at(i + 1).is(";"));
  }

  void blank(int from, int to) {
    if (from < to) {
      wipe(at(from).start(), at(to - 1).end());
      tokens.subList(from, to).clear();
    }
  }

  /** Keeps only the first characters of a token. */
  void shorten(int index, int length) {
    Token token = at(index);
    wipe(token.start() + length, token.end());
    tokens.set(
        index,
        new Token(
            token.text().substring(0, length),
            token.start(),
            token.line(),
            token.indent(),
            token.first()));
  }

  /**
   * Whether a field, method or class is declared from this token on, as no parameter, argument or
   * statement of a sound source could begin. A variable counts only with {@code orVariable}.
   */
  boolean declaresAt(int index, boolean orVariable) {
    int i = index;
    while (at(i).is("@")) {
      i += 2;
      while (at(i).is(".")) {
        i += 2;
      }
      i = at(i).is("(") ? closerOf(i) + 1 : i;
    }
    if (at(i).is("public", "protected", "private", "static", "void")) {
      return true;
    }
    int start = i;
    int angles = 0;
    for (;
        at(i).isWord()
            || at(i).is(".", "<", ">", "[", "]", "?")
            || (angles > 0 && at(i).is(",", "&"));
        i++) {
      angles += at(i).is("<") ? 1 : at(i).is(">") ? -1 : 0;
      if (at(i).is("new", "return", "else", "throw", "case", "yield", "assert", "do", "record")
          // A half-typed statement above the next member is no type of that.
          || (at(i).first() && at(i).indent() < at(start).indent())) {
        return false;
      }
    }
    if (i - start == 1 && Character.isUpperCase(at(start).text().charAt(0)) && at(i).is("(")) {
      // A constructor.
      return at(closerOf(i) + 1).is("{", "throws");
    }
    boolean named =
        i - start > 1 && at(i - 1).isWord() && (at(i - 2).isWord() || at(i - 2).is(">", "]"));
    return named
        && (at(i).is("(")
            ? at(closerOf(i) + 1).is("{", "throws") || orVariable
            : orVariable && at(i).is("=", ";", "{"));
  }

  /** Writes tokens before an index, if there is room. */
  boolean insert(int index, String... signs) {
    Token previous = at(index - 1);
    int from = previous.end();
    int end = from + String.join("", signs).length();
    if (index == size()) {
      text.append(" ".repeat(Math.max(0, end - text.length())));
    }
    int next = startOf(index);
    if (end > next) {
      return false;
    }
    // The next member keeps its documentation, which may deprecate it.
    int comment = text.substring(from, next).indexOf("/**");
    boolean keepsComment = comment >= end - from && text.substring(from, from + comment).isBlank();
    wipe(from, keepsComment ? from + comment : next);
    for (int i = 0; i < signs.length; i++) {
      Token token = new Token(signs[i], from, previous.line(), previous.indent(), false);
      text.replace(from, token.end(), signs[i]);
      tokens.add(index + i, token);
      from = token.end();
    }
    return true;
  }

  void wipe(int from, int to) {
    text.replace(from, to, " ".repeat(to - from));
  }
}
