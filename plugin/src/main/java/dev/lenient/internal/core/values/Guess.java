package dev.lenient.internal.core.values;

import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.core.settings.Tool;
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
    boolean common = tool == Tool.JAVAC || tool == Tool.LENIENT || tool == Tool.ECLIPSE;
    return common && (isPlainWord(given) || sharesPrefix(given, known))
        ? compareLoosely(given, known)
        : compareStrictly(given, known, common);
  }

  /** No in-house check is named in lower case, so a fair likeness to a common value is enough. */
  private static @Nullable Guess compareLoosely(String given, String known) {
    if (Math.abs(given.length() - known.length()) > STEM) {
      return null;
    }
    int distance = Spelling.distance(given, known);
    int prefix = known.indexOf(':') + 1;
    int length = Math.max(given.length(), known.length()) - prefix;
    boolean sameStem = given.regionMatches(true, 0, known, 0, prefix + STEM);
    int allowed = length <= 5 ? 1 : length <= 8 ? 2 : 3;
    boolean sure = distance <= 1 || sameStem || (distance == 2 && length >= 8);
    return distance <= allowed || (sameStem && distance <= 4)
        ? new Guess(known, distance, sure && distance <= allowed)
        : null;
  }

  private static @Nullable Guess compareStrictly(String given, String known, boolean common) {
    if (!mayBeOneEditApart(given, known)) {
      return null;
    }
    int distance = Spelling.distance(given, known);
    boolean close =
        distance == 1
            && Math.max(given.length(), known.length()) > STEM
            && (common || !isVariant(given, known));
    // A name with a capital may be one of an inspection that the lists lack.
    boolean sure = distance == 0 || (common && !Character.isUpperCase(given.charAt(0)));
    return distance == 0 || close ? new Guess(known, distance, sure) : null;
  }

  /** Spares thousands of names the full comparison: one edit leaves one half or the other alone. */
  private static boolean mayBeOneEditApart(String a, String b) {
    int half = Math.max(0, Math.min(a.length(), b.length()) / 2 - 1);
    return Math.abs(a.length() - b.length()) <= 1
        && (a.regionMatches(true, 0, b, 0, half)
            || a.regionMatches(true, a.length() - half, b, b.length() - half, half));
  }

  /** In-house checks are named like the tools' own, and often differ by a plural or a digit. */
  private static boolean isVariant(String given, String known) {
    return given.equalsIgnoreCase(known + "s")
        || known.equalsIgnoreCase(given + "s")
        || given.replaceAll("\\d", "").equals(known.replaceAll("\\d", ""));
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
