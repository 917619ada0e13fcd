package dev.lenient.internal.core.syntax;

import dev.lenient.internal.core.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Splits any text into tokens. A quote or a comment that is never closed is a token by itself, so
 * that it hides no brace.
 */
final class Lexer {
  private static final int TAB_WIDTH = 4;
  private static final Set<String> PAIRS = Set.of("->", "::", "==", "!=", "<=", ">=");

  private static final Pattern HEADER_LINE =
      Pattern.compile("(?m)^[ \\t]*\\w.*\\)[\\w ,]*\\{[ \\t]*$");

  private static final Pattern STRAY_END = Pattern.compile("(?m)\\*/(?=\\s)");

  private final String text;
  private final List<Integer> oddSpaces;
  private int at;
  private int line;
  private int indent;
  private boolean first = true;

  private Lexer(String text, List<Integer> oddSpaces) {
    this.oddSpaces = oddSpaces;
    this.text = text;
  }

  static List<Token> tokensOf(String text) {
    return tokensOf(text, new ArrayList<>());
  }

  /** Also lists the spaces between tokens that Java does not take for white space, by offset. */
  static List<Token> tokensOf(String text, List<Integer> oddSpaces) {
    Lexer lexer = new Lexer(text, oddSpaces);
    List<Token> tokens = new ArrayList<>();
    while (lexer.skipToToken()) {
      tokens.add(lexer.read());
    }
    return tokens;
  }

  /** Those of no width too. Within a word, Java ignores these by itself. */
  private static boolean isOddSpace(char c) {
    return c > 0x7f && (Character.isSpaceChar(c) || Character.isIdentifierIgnorable(c));
  }

  private Token read() {
    int end = endOfToken();
    Token token = new Token(text.substring(at, end), at, line, indent, first);
    at = end;
    first = false;
    return token;
  }

  private boolean skipToToken() {
    boolean inMargin = at == 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (SourceText.isLineBreak(c)) {
        line += text.startsWith("\r\n", at) ? 0 : 1;
        indent = 0;
        first = inMargin = true;
        at++;
      } else if (c == ' ' || c == '\t' || c == '\f' || isOddSpace(c)) {
        indent +=
            !inMargin || isIgnoredInWord(c) ? 0 : c == '\t' ? TAB_WIDTH - indent % TAB_WIDTH : 1;
        if (isOddSpace(c)) {
          oddSpaces.add(at);
        }
        at++;
      } else if (text.startsWith("//", at)) {
        at = endOfLine(at);
      } else if (text.startsWith("/*", at) && isClosedComment()) {
        at = text.indexOf("*/", at + 2) + 2;
        inMargin = false;
      } else {
        return true;
      }
    }
    return false;
  }

  /**
   * A comment that holds another's start may end with that: within a method, or above its own end.
   */
  private boolean isClosedComment() {
    int end = text.indexOf("*/", at + 2);
    int inner = end < 0 ? -1 : text.lastIndexOf("/*", end - 2);
    if (inner <= at) {
      return end >= 0;
    }
    String swallowed = text.substring(at, inner);
    int next = text.indexOf("/*", end + 2);
    return !STRAY_END.matcher(text).region(end + 2, next < 0 ? text.length() : next).find()
        && (!HEADER_LINE.matcher(swallowed).find() || (first && isBalanced(swallowed)));
  }

  private static boolean isBalanced(String code) {
    int depth = 0;
    for (int i = 0; i < code.length() && depth >= 0; i++) {
      depth += code.charAt(i) == '{' ? 1 : code.charAt(i) == '}' ? -1 : 0;
    }
    return depth == 0;
  }

  private int endOfToken() {
    char c = text.charAt(at);
    if (text.startsWith("\"\"\"", at)) {
      boolean opensBlock = text.substring(at + 3, endOfLine(at)).isBlank();
      int end = endOfLiteral("\"\"\"", opensBlock ? text.length() : endOfLine(at));
      return opensBlock && (end == at + 3 || opensAnother(end - 3)) ? endOfOpenTextBlock() : end;
    } else if (c == '"' || c == '\'') {
      return endOfLiteral(String.valueOf(c), endOfLine(at));
    } else if (text.startsWith("/*", at)) {
      return endOfOpenComment();
    } else if (!isWordPart(c)) {
      return at + (at + 2 <= text.length() && PAIRS.contains(text.substring(at, at + 2)) ? 2 : 1);
    }
    int end = at;
    while (end < text.length()
        && (isWordPart(text.charAt(end)) || isIgnoredInWord(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  private static boolean isIgnoredInWord(char c) {
    return c > 0x7f && Character.isIdentifierIgnorable(c);
  }

  private static boolean isWordPart(char c) {
    return (Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c))
        || Character.isSurrogate(c);
  }

  private int endOfLiteral(String quote, int limit) {
    for (int end = at + quote.length(); end < limit; end += text.charAt(end) == '\\' ? 2 : 1) {
      if (text.startsWith(quote, end)) {
        return end + quote.length();
      }
    }
    return at + quote.length();
  }

  /**
   * Whether the delimiter at an offset looks like the start of a text block, not the end of one.
   */
  private boolean opensAnother(int delimiter) {
    int lineStart = delimiter;
    while (!SourceText.isLineBreak(text.charAt(lineStart - 1))) {
      lineStart--;
    }
    int next = text.indexOf("\"\"\"", delimiter + 3);
    return next >= 0
        && text.substring(delimiter + 3, endOfLine(delimiter)).isBlank()
        && text.substring(lineStart, delimiter).matches(".*([=(,+]|return|->)\\s*");
  }

  /** Takes in the lines up to the first that is indented and begins as code would. */
  private int endOfOpenTextBlock() {
    int end = endOfLine(at);
    int contentIndent = -1;
    for (int next = end; next < text.length(); end = next) {
      int start = next + 1;
      next = endOfLine(start);
      String content = text.substring(Math.min(start, next), next);
      int depth = content.replace("\t", " ".repeat(TAB_WIDTH)).replaceFirst("\\S.*", "").length();
      if (!content.isBlank()) {
        contentIndent = contentIndent < 0 ? depth : contentIndent;
        boolean isCode =
            (depth < indent && depth != contentIndent && content.strip().startsWith("}"))
                || (depth <= indent
                    && content
                        .strip()
                        .matches("(public|protected|private|static|void|@[A-Z]\\w*)\\b.*"));
        if (isCode || (depth <= indent && indent < contentIndent)) {
          break;
        }
      }
    }
    return end;
  }

  /** Takes in the lines that go on with a star. */
  private int endOfOpenComment() {
    int end = endOfLine(at);
    while (true) {
      int next = end;
      while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
        next++;
      }
      if (!text.startsWith("*", next)) {
        return end;
      }
      end = endOfLine(next);
    }
  }

  private int endOfLine(int from) {
    int end = from;
    while (end < text.length() && !SourceText.isLineBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
