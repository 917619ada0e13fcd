package dev.lenient.internal.host.tools.hooks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks from all that a tool says of a failure the lines that name its cause. */
final class Complaints {
  private static final int MOST_LINES = 50;

  private static final Pattern NAMES_A_SOURCE =
      Pattern.compile(".*\\w\\.(java|groovy|kt|scala)\\b.*");
  private static final Pattern ADVICE =
      Pattern.compile(
          ".*(\\[lenient:(?!deferred]$)|Note: |^\\(at offset ).*|(Failed to execute goal|Execution failed for task|Failed during checkstyle |A failure occurred while executing|See |Please refer to ).*|.*--- .*");

  private Complaints() {}

  static boolean isAnErrorInASource(String line) {
    return namesASource(line) && !line.contains(": warning: ");
  }

  static boolean namesASource(String line) {
    return NAMES_A_SOURCE.matcher(line).matches()
        && !ADVICE.matcher(line).matches()
        && !line.strip().startsWith("at ");
  }

  /** The first line that names a source comes first, and its path is from the project's top. */
  static String digest(Stream<String> messages, Path top) {
    List<String> lines =
        messages
            .map(text -> text.replaceAll(":\\h*\\R\\s*|\\Rdependency: ", ": "))
            .flatMap(String::lines)
            .map(
                line ->
                    line.replace("file://" + top + File.separator, "")
                        .replace(top + File.separator, "")
                        .replaceFirst("^Execution \\S+ of goal \\S+ failed: ", "")
                        .strip())
            .filter(line -> !line.isEmpty() && !ADVICE.matcher(line).matches())
            .distinct()
            .toList();
    return Stream.concat(
            lines.stream()
                .filter(Complaints::namesASource)
                .sorted(Comparator.comparing(line -> !isAnErrorInASource(line)))
                .limit(1),
            lines.stream())
        .distinct()
        .limit(MOST_LINES)
        .collect(joining("\n"));
  }
}
