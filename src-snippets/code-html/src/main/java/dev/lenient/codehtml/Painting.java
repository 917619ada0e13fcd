package dev.lenient.codehtml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A style for each character of a text. Highlighters only paint, so none can alter the text. */
final class Painting {
  private final List<Style> palette = new ArrayList<>(List.of(Style.TEXT));
  private final byte[] styles;

  Painting(int length) {
    styles = new byte[length];
  }

  void paint(int start, int end, Style style) {
    int index = 0;
    while (index < palette.size() && !isSame(palette.get(index), style)) {
      index++;
    }
    if (index == palette.size()) {
      palette.add(style);
    }
    Arrays.fill(
        styles,
        Math.max(0, Math.min(start, styles.length)),
        Math.max(0, Math.min(Math.max(start, end), styles.length)),
        (byte) index);
  }

  Style at(int offset) {
    return palette.get(styles[offset]);
  }

  /** Where the style at {@code start} ends, or {@code limit}. */
  int runEnd(int start, int limit) {
    int end = start;
    while (end < limit && styles[end] == styles[start]) {
      end++;
    }
    return end;
  }

  /**
   * A record's own equals is linked on first use, which costs a short run a twentieth of its time.
   */
  private static boolean isSame(Style a, Style b) {
    return a.role() == b.role()
        && a.declared() == b.declared()
        && a.isStatic() == b.isStatic()
        && a.deprecated() == b.deprecated();
  }
}
