package dev.lenient.internal.core.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A source's characters, with its lines. */
public abstract class SourceText {
  private final String text;
  private int @Nullable [] lineStarts;

  protected SourceText(String text) {
    this.text = text;
  }

  /** The offsets inside text blocks, whose lines must not be moved. */
  public abstract BitSet textBlocks();

  public String text() {
    return text;
  }

  public int line(int offset) {
    if (lineStarts == null) {
      lineStarts = IntStream.iterate(0, at -> at < text.length(), this::nextLineStart).toArray();
    }
    int found = Arrays.binarySearch(lineStarts, offset);
    return Math.max(1, found >= 0 ? found + 1 : -found - 1);
  }

  public int lineStart(int offset) {
    int start = offset;
    while (start > 0 && !isLineBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Where the line's terminator begins. */
  public int lineEnd(int offset) {
    int end = offset;
    while (end < text.length() && !isLineBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public int nextLineStart(int offset) {
    int end = lineEnd(offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The white space that begins the line. */
  public String indentation(int offset) {
    int start = lineStart(offset);
    return text.substring(start, skipSpaces(start));
  }

  public boolean beginsLine(int offset) {
    int start = skipSpacesBack(offset);
    return start == 0 || isLineBreak(text.charAt(start - 1));
  }

  public boolean endsLine(int offset) {
    int end = skipSpaces(offset);
    return end == text.length() || isLineBreak(text.charAt(end));
  }

  /** Whether at most a line comment follows on the line. */
  public boolean endsCode(int offset) {
    return endsLine(offset) || text.startsWith("//", skipSpaces(offset));
  }

  public int skipSpaces(int offset) {
    int end = offset;
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public int skipSpacesBack(int offset) {
    int start = offset;
    while (start > 0 && isSpace(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The first character at or after the offset that is neither white space nor comment. */
  public int nextCode(int offset) {
    int at = offset;
    while (at < text.length()) {
      if (text.startsWith("//", at)) {
        at = lineEnd(at);
      } else if (text.startsWith("/*", at)) {
        at = text.indexOf("*/", at + 2) + 2;
      } else if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /** The next place of a token outside comments. No literal may stand on the way. */
  public int find(String token, int offset) {
    int at = nextCode(offset);
    while (at < text.length() && !text.startsWith(token, at)) {
      at = nextCode(at + 1);
    }
    return at;
  }

  public static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
