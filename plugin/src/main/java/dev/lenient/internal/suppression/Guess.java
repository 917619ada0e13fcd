package dev.lenient.internal.suppression;

import dev.lenient.internal.settings.Spelling;
import dev.lenient.internal.settings.Tool;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The known value that an unknown one was probably meant to be.
 *
 * @param sure whether a patch may act on it
 */
record Guess(String value, int distance, boolean sure) {
  private static final int STEM = 5;

  static @Nullable Guess of(String given, Catalog catalog, Set<Tool> tools) {
    Guess best = null;
    for (Tool tool : tools) {
      for (Map.Entry<String, Entry> known : catalog.of(tool).bySpelling().entrySet()) {
        Guess next = known.getValue().isHonoured() ? compare(given, known.getKey(), tool) : null;
        if (next == null) {
          continue;
        }
        if (best == null || next.distance < best.distance) {
          best = next;
        } else if (next.distance == best.distance && !next.value.equalsIgnoreCase(best.value)) {
          best = new Guess(best.value, best.distance, false);
        } else if (next.distance == best.distance && fitsCase(given, next, best, catalog)) {
          best = new Guess(next.value, next.distance, best.sure);
        }
      }
    }
    return best;
  }

  /** Checkstyle takes {@code magicnumber}, but {@code MagicNumbr} wants the capitals kept. */
  private static boolean fitsCase(String given, Guess next, Guess best, Catalog catalog) {
    return catalog.of(Tool.JAVAC).exactly(best.value) == null
        && isLowerCase(next.value) == isLowerCase(given)
        && isLowerCase(best.value) != isLowerCase(given);
  }

  private static @Nullable Guess compare(String given, String known, Tool tool) {
    int longer = Math.max(given.length(), known.length());
    if (Math.abs(given.length() - known.length()) > STEM) {
      return null;
    }
    int distance = Spelling.distance(given, known);
    boolean common = tool == Tool.JAVAC || tool == Tool.LENIENT || tool == Tool.ECLIPSE;
    if (common && (isPlainWord(given) || sharesPrefix(given, known))) {
      int length = longer - (known.indexOf(':') + 1);
      boolean sameStem = given.regionMatches(true, 0, known, 0, known.indexOf(':') + 1 + STEM);
      int allowed = length <= 5 ? 1 : length <= 8 ? 2 : 3;
      boolean sure = distance <= 1 || sameStem || (distance == 2 && length >= 8);
      return distance <= allowed || (sameStem && distance <= 4)
          ? new Guess(known, distance, sure && distance <= allowed)
          : null;
    }
    // In-house checks are named like the tools' own, and often differ by a plural or a digit.
    boolean variant =
        given.equalsIgnoreCase(known + "s")
            || known.equalsIgnoreCase(given + "s")
            || given.replaceAll("\\d", "").equals(known.replaceAll("\\d", ""));
    boolean close = distance == 1 && longer > STEM && (common || !variant);
    return distance == 0 || close ? new Guess(known, distance, distance == 0 || common) : null;
  }

  static boolean isPlainWord(String value) {
    return value
        .chars()
        .allMatch(c -> Character.isLowerCase(c) || Character.isDigit(c) || c == '-' || c == '_');
  }

  private static boolean sharesPrefix(String given, String known) {
    int colon = known.indexOf(':');
    return colon > 0 && given.regionMatches(true, 0, known, 0, colon);
  }

  private static boolean isLowerCase(String value) {
    return value.equals(value.toLowerCase(Locale.ROOT));
  }
}
