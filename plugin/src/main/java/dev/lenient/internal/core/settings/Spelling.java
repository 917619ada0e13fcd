package dev.lenient.internal.core.settings;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;

/** Measures how close a word is to the ones that might have been meant. */
public final class Spelling {
  private Spelling() {}

  /** The closest candidate, ignoring case; the first of those that tie. */
  public static String nearest(String word, Collection<String> candidates) {
    return Collections.min(candidates, Comparator.comparingInt(other -> distance(word, other)));
  }

  /** Whether one name is likely the other mistyped. Short names are near each other by chance. */
  public static boolean isSlip(String written, String meant) {
    int distance = distance(written, meant);
    boolean hasItsLetters =
        written.chars().sum() == meant.chars().sum() || written.length() != meant.length();
    return (distance <= 2 && (meant.length() >= 8 || written.startsWith(meant)))
        || (distance <= 1 && (meant.length() >= 5 || hasItsLetters));
  }

  /** The insertions, deletions, replacements and swaps of neighbours that it takes, case aside. */
  public static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] rows = new int[3][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replaced = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
