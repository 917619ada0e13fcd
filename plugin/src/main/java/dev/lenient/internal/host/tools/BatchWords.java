package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.settings.UsageException;
import java.util.Locale;
import java.util.Set;

/** Keeps a word whole on its way to a batch file, which Windows hands to {@code cmd.exe}. */
final class BatchWords {
  private static final String SPECIAL = " \t&|^<>()\"";

  private BatchWords() {}

  /** Java leaves a word that is in quotes already as it is. Takes the environment's names. */
  static String quote(String word, Set<String> variables) throws UsageException {
    boolean isExpanded = word.indexOf('\n') >= 0 || word.indexOf('\r') >= 0;
    for (String name : variables) {
      String upper = word.toUpperCase(Locale.ROOT);
      String start = "%" + name.toUpperCase(Locale.ROOT);
      isExpanded |= upper.contains(start + "%") || upper.contains(start + ":");
    }
    if (isExpanded) {
      throw new UsageException(
          "cmd.exe would change the argument "
              + word.replace('\n', ' ').replace('\r', ' ')
              + ", which has a line break or a %VARIABLE%; put it in the tool's configuration file");
    }
    for (int i = 0; i < word.length(); i++) {
      if (SPECIAL.indexOf(word.charAt(i)) >= 0) {
        // Backslashes before a quote would escape it, and cmd.exe counts every quote.
        return "\"" + (word.replace("\"", "\"\"") + "\"").replaceAll("(\\\\+)\"", "$1$1\"");
      }
    }
    return word;
  }
}
