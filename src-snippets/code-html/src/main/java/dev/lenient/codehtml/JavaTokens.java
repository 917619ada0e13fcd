package dev.lenient.codehtml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words and signs of Java text. javac's public API gives trees, but no tokens or comments. */
final class JavaTokens {
  private static final Set<String> RESERVED =
      Set.of(
          """
          abstract assert boolean break byte case catch char class const continue default do double \
          else enum extends false final finally float for goto if implements import instanceof int \
          interface long native new null package private protected public return short static \
          strictfp super switch synchronized this throw throws transient true try void volatile while"""
              .split(" "));
  private static final Pattern NUMBER =
      Pattern.compile("0[xX](?:[pP][+-]|[\\w.])*+|\\.?\\d(?:[eE][+-]|[\\w.])*+");

  /** A name, a reserved word or one sign; a literal's text is a quotation mark. */
  record Token(int start, String text, boolean isName) {
    int end() {
      return start + text.length();
    }
  }

  private static final Token NONE = new Token(-1, "", false);

  private final List<Token> tokens = new ArrayList<>();
  private final String text;

  /** Reads the text, and paints what needs no context. */
  JavaTokens(String text, Painting painting) {
    this.text = text;
    Matcher number = NUMBER.matcher(text);
    for (int at = 0, end; at < text.length(); at = end) {
      int c = text.codePointAt(at);
      end = at + Character.charCount(c);
      Role role = Role.TEXT;
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        end = commentEnd(at);
        role = Role.COMMENT;
      } else if (c == '"' || c == '\'') {
        end = quoteEnd(at);
        role = Role.STRING;
        tokens.add(new Token(at, "\"", false));
      } else if ((c == '.' || Character.isDigit(c))
          && number.region(at, text.length()).lookingAt()) {
        end = number.end();
        role = Role.NUMBER;
        tokens.add(new Token(at, "\"", false));
      } else if (Character.isJavaIdentifierStart(c)) {
        end = wordEnd(at);
        String word = text.substring(at, end);
        role = RESERVED.contains(word) ? Role.KEYWORD : Role.TEXT;
        tokens.add(new Token(at, word, role == Role.TEXT));
      } else if (!Character.isWhitespace(c)) {
        tokens.add(new Token(at, text.substring(at, end), false));
      }
      if (role != Role.TEXT) {
        painting.paint(at, end, new Style(role));
      }
    }
  }

  int size() {
    return tokens.size();
  }

  /** An empty token beyond either end. */
  Token get(int index) {
    return index < 0 || index >= tokens.size() ? NONE : tokens.get(index);
  }

  /** The index of the first token that starts at or after an offset. */
  int indexAt(int offset) {
    int low = 0;
    for (int high = tokens.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int commentEnd(int start) {
    if (text.charAt(start + 1) == '*') {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    }
    int end = start;
    while (end < text.length() && !isLineBreak(end)) {
      end++;
    }
    return end;
  }

  private int quoteEnd(int start) {
    String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : text.substring(start, start + 1);
    int at = start + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      if (quote.length() == 1 && isLineBreak(at)) {
        return at;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }

  private int wordEnd(int start) {
    int end = start;
    while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private boolean isLineBreak(int at) {
    return text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
