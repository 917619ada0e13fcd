package dev.lenient.internal.output;

import com.sun.source.tree.LineMap;
import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Position;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A source's characters, with its lines and the places of its trees. */
public final class SourceText {
  private final JCCompilationUnit unit;
  private final SourcePositions positions;
  private final String text;
  private @Nullable LineMap lines;

  public SourceText(JCCompilationUnit unit, SourcePositions positions) throws IOException {
    this.unit = unit;
    this.positions = positions;
    this.text = unit.sourcefile.getCharContent(true).toString();
  }

  public JCCompilationUnit unit() {
    return unit;
  }

  public String text() {
    return text;
  }

  public int start(JCTree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  /** Negative for a tree that the compiler made up. */
  public int end(JCTree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  public String of(JCTree tree) {
    return text.substring(start(tree), end(tree));
  }

  public int line(int offset) {
    // Under -g:none, javac keeps no line map.
    if (lines == null) {
      lines = Position.makeLineMap(text.toCharArray(), text.length(), false);
    }
    return (int) lines.getLineNumber(offset);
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
