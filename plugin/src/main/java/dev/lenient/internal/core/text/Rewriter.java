package dev.lenient.internal.core.text;

import java.util.BitSet;
import java.util.List;

/** Applies sorted edits to a source, line by line, so that indentation can follow the nesting. */
final class Rewriter {
  private final SourceText source;
  private final String step;
  private final String lineBreak;
  private final BitSet inTextBlock;
  private final StringBuilder result = new StringBuilder();
  private final StringBuilder line = new StringBuilder();
  private int shift;
  private int lineShift;

  Rewriter(SourceText source, String step) {
    this.source = source;
    this.step = step;
    String first = source.text().substring(source.lineEnd(0), source.nextLineStart(0));
    this.lineBreak = first.isEmpty() ? "\n" : first;
    this.inTextBlock = source.textBlocks();
  }

  String apply(List<Edit> edits) {
    int copied = 0;
    for (Edit edit : edits) {
      if (edit.start() >= copied) {
        copy(copied, edit.start());
        for (char c : edit.text().replace("\n", lineBreak).toCharArray()) {
          put(c, edit.closes() ? shift + edit.shift() : shift);
        }
        copied = edit.end();
      } else if (edit.end() > copied && edit.text().isEmpty()) {
        // Two deletions can both claim the spaces between them.
        copied = edit.end();
      }
      shift += edit.shift();
    }
    copy(copied, source.text().length());
    endLine();
    return result.toString();
  }

  private void copy(int start, int end) {
    // Most lines are whole and do not move, and so can go in one piece.
    int wholeFrom = Math.min(end, source.nextLineStart(start));
    int wholeTo = shift == 0 ? Math.max(wholeFrom, source.lineStart(end)) : wholeFrom;
    copyByLine(start, wholeFrom);
    result.append(source.text().substring(wholeFrom, wholeTo));
    copyByLine(wholeTo, end);
  }

  private void copyByLine(int start, int end) {
    for (int at = start; at < end; at++) {
      // Moving a text block's lines could change its value.
      put(source.text().charAt(at), inTextBlock.get(at) ? 0 : shift);
    }
  }

  private void put(char c, int shiftHere) {
    if (line.length() == 0) {
      lineShift = shiftHere;
    }
    line.append(c);
    if (SourceText.isLineBreak(c)) {
      endLine();
    }
  }

  private void endLine() {
    String text = line.toString();
    line.setLength(0);
    for (int level = 0; level > lineShift && text.startsWith(step); level--) {
      text = text.substring(step.length());
    }
    result.append(lineShift > 0 && !text.isBlank() ? step.repeat(lineShift) : "").append(text);
  }
}
