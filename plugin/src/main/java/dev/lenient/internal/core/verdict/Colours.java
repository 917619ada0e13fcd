package dev.lenient.internal.core.verdict;

import java.util.Map;
import java.util.regex.Pattern;

/** Colours the words that are Lenient's own. A line with users' text is indented, or comes last. */
public final class Colours {
  private static final String RED = "31";
  private static final String GREEN = "32";
  private static final String YELLOW = "33";
  private static final Pattern COUNT =
      Pattern.compile("(?<![-+\\d])[1-9]\\d* (passed|failed|blocked)");

  private Colours() {}

  public static String paint(String line) {
    if (line.startsWith("lenient: ")) {
      return COUNT
          .matcher(line)
          .replaceAll(
              count ->
                  in(
                      Map.of("passed", GREEN, "failed", RED).getOrDefault(count.group(1), YELLOW),
                      count.group()));
    } else if (line.startsWith(VerdictText.STOPPED)) {
      return in(RED, VerdictText.STOPPED) + line.substring(VerdictText.STOPPED.length());
    }
    return switch (line) {
      case VerdictText.FAILED, VerdictText.GATES -> in(RED, line);
      case VerdictText.DOUBTFUL, VerdictText.FIX_FIRST -> in(YELLOW, line);
      default -> line;
    };
  }

  private static String in(String colour, String text) {
    return "\033[" + colour + "m" + text + "\033[0m";
  }
}
