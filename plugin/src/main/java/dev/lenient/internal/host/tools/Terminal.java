package dev.lenient.internal.host.tools;

import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.verdict.Colours;
import dev.lenient.internal.core.verdict.VerdictText;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Standard error, which may be a terminal. */
final class Terminal {
  private static final String ERASE_LINE = "\r\033[K";

  private static @Nullable Boolean isOne;

  private Terminal() {}

  static void print(List<String> verdict) {
    boolean hasColours = System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && isOne();
    System.err.println(
        verdict.stream()
            .map(line -> hasColours ? Colours.paint(line) : line)
            .collect(joining(System.lineSeparator())));
  }

  /** Takes the place of the last such line. A file or a pipe gets none. */
  static void showProgress(String line) {
    if (isOne()) {
      System.err.print(ERASE_LINE + VerdictText.printable(line));
    }
  }

  /** Java's console speaks only of standard input and output. */
  private static synchronized boolean isOne() {
    if (isOne == null) {
      try {
        isOne =
            !Programs.WINDOWS
                && !System.getenv().getOrDefault("TERM", "").equals("dumb")
                && new ProcessBuilder("/bin/sh", "-c", "test -t 2").inheritIO().start().waitFor()
                    == 0;
      } catch (IOException | InterruptedException noShell) {
        isOne = false;
      }
    }
    return isOne;
  }
}
