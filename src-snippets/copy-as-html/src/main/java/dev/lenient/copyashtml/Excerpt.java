package dev.lenient.copyashtml;

import dev.lenient.codehtml.CodeHtml;

/** A selection in a file's text; an empty one stands for the whole. */
record Excerpt(String fileName, String whole, int start, int end) {
  String text() {
    return start == end ? whole : whole.substring(start, end);
  }

  /** Whole lines are coloured as part of their file, which tells a field from a local. */
  String html() {
    String language = CodeHtml.languageOf(fileName).orElse("text");
    return start < end && coversWholeLines()
        ? new CodeHtml().lines(lineOf(start), lineOf(end - 1)).render(whole, language)
        : new CodeHtml().render(text(), language);
  }

  private boolean coversWholeLines() {
    int lineEnd = whole.indexOf('\n', end - 1);
    return whole.substring(whole.lastIndexOf('\n', start - 1) + 1, start).isBlank()
        && whole.substring(end, lineEnd < 0 ? whole.length() : Math.max(end, lineEnd)).isBlank();
  }

  private int lineOf(int offset) {
    return 1 + (int) whole.chars().limit(offset).filter(c -> c == '\n').count();
  }
}
