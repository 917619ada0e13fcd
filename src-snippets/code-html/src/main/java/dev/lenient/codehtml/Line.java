package dev.lenient.codehtml;

import java.util.ArrayList;
import java.util.List;

/** A line's content from {@code start} to {@code end}, and its terminator up to {@code next}. */
record Line(int start, int end, int next) {
  static List<Line> split(String text) {
    List<Line> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
      lines.add(new Line(start, end, next));
      start = next;
    }
    return lines;
  }

  /** Some lines, without the indentation that they share. */
  static List<Line> select(String text, int first, int last) {
    List<Line> all = split(text);
    if (first > all.size()) {
      throw new IllegalArgumentException(
          "the selection begins at line " + first + ", but the last line is " + all.size());
    }
    List<Line> chosen = all.subList(first - 1, Math.min(last, all.size()));
    String shared = null;
    for (Line line : chosen) {
      String content = text.substring(line.start, line.end);
      if (!content.isBlank()) {
        String indentation =
            content.substring(0, content.length() - content.stripLeading().length());
        shared = shared == null ? indentation : shared.substring(0, line.matching(text, shared));
      }
    }
    String margin = shared == null ? "" : shared;
    return chosen.stream()
        .map(line -> new Line(line.start + line.matching(text, margin), line.end, line.next))
        .toList();
  }

  private int matching(String text, String prefix) {
    int length = 0;
    while (length < prefix.length()
        && start + length < end
        && text.charAt(start + length) == prefix.charAt(length)) {
      length++;
    }
    return length;
  }
}
