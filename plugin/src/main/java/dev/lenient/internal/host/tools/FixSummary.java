package dev.lenient.internal.host.tools;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.core.text.PatchFile;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The last lines of the {@code fix} command.
 *
 * @param base the folder that the patch's paths are relative to
 */
record FixSummary(PatchFile patch, Path file, Path base) {
  private static final int MOST_LISTED = 10;

  List<String> lines(Map<Change, Integer> counts) {
    if (patch.files().isEmpty() && patch.remarks().isEmpty()) {
      return List.of("lenient: nothing to fix; the code is strict Java");
    }
    Path here = SourcePaths.real(Path.of(""));
    int files = patch.files().size();
    List<String> lines = new ArrayList<>();
    lines.add(
        "lenient: wrote "
            + relative(here, file)
            + ", which changes "
            + files
            + (files == 1 ? " file" : " files"));
    if (files > 0) {
      counts.forEach((change, count) -> lines.add("  " + change.times(count)));
    }
    Map<Boolean, List<String>> remarks =
        patch.remarks().stream()
            .collect(Collectors.partitioningBy(line -> line.contains(": " + PatchFile.LEFT)));
    list(lines, "Public signatures that widen (with keep-api, none does)", patch.widenings());
    if (patch.widenings().isEmpty()) {
      lines.add("No public signature widens.");
    }
    list(lines, "To review", requireNonNull(remarks.get(false)));
    List<String> left = requireNonNull(remarks.get(true));
    list(lines, "Left to do by hand", left);
    if (left.isEmpty()) {
      lines.add("Nothing is left to do by hand.");
    }
    if (files > 0) {
      // In a subfolder, git would look for the files there.
      String git = here.equals(base) ? "git" : "git -C " + quoted(relative(here, base));
      lines.addAll(
          List.of("Apply it with:", "  " + git + " apply " + quoted(relative(base, file))));
    }
    return lines;
  }

  private static void list(List<String> lines, String title, List<String> items) {
    if (!items.isEmpty()) {
      lines.add(title + ":");
    }
    items.stream().limit(MOST_LISTED).forEach(item -> lines.add("  " + item));
    if (items.size() > MOST_LISTED) {
      lines.add("  and " + (items.size() - MOST_LISTED) + " more, at the top of the patch");
    }
  }

  private static String relative(Path from, Path to) {
    return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
  }

  private static String quoted(String path) {
    if (File.separatorChar == '\\') {
      return path.matches("[\\w.\\\\:-]+") ? path : '"' + path + '"';
    }
    return path.matches("[\\w./][\\w./-]*")
        ? path
        : "'" + path.replaceFirst("^-", "./-").replace("'", "'\\''") + "'";
  }
}
