package dev.lenient.internal.core.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the arguments ask of the tests, and of what follows them, under {@code build}. No compiler
 * needs them.
 *
 * @param verdict the file to write
 * @param skipsBlocked whether the command may succeed although tests are blocked
 */
public record TestOptions(
    @Nullable Path verdict,
    boolean skipsBlocked,
    boolean retest,
    boolean quiet,
    boolean installsAnyway) {
  public static boolean isOne(String word) {
    return word.equals("retest")
        || word.equals("quiet")
        || word.equals("install-anyway")
        || word.startsWith("verdict=")
        || word.startsWith("blocked=");
  }

  /** Whether there is to be a verdict even if no error was deferred. */
  public boolean asksForVerdict() {
    return verdict != null || retest || quiet;
  }

  /** Leaves out the name of the file, which must not make a task out of date. */
  public List<String> words() {
    List<String> words = new ArrayList<>(List.of(skipsBlocked ? "blocked=skip" : "blocked=fail"));
    if (verdict != null || quiet) {
      words.add("verdict=-");
    }
    if (retest) {
      words.add("retest");
    }
    if (installsAnyway) {
      words.add("install-anyway");
    }
    return words;
  }
}
