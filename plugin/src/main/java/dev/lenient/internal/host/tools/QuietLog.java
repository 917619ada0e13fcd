package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The output of a tool under {@code quiet}. It lies elsewhere until the end, as the tool may clean.
 */
record QuietLog(Path file, Journal journal, long start) {
  /** How Gradle, Ant, javac and Maven begin to say what has gone wrong. */
  private static final Pattern ERROR =
      Pattern.compile(
          "(?m)^(?:\\* What went wrong:|BUILD FAILED)\\R(.+(?:\\R> .+)?)|^(.*\\berror: .+)|^\\[ERROR] (.*\\w.+)");

  private static final int MOST_READ = 1 << 20;

  void showProgress() throws IOException {
    List<Note.Tested> runs = journal.current().all(Note.Tested.class);
    String step = runs.isEmpty() ? "building" : "test run " + new HashSet<>(runs).size();
    Terminal.showProgress(
        "lenient: " + step + ", " + (System.currentTimeMillis() - start) / 1000 + " s");
  }

  /** For a failure of which no hook has heard. */
  Optional<String> firstError() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - MOST_READ));
      String text =
          new String(in.readAllBytes(), Charset.defaultCharset()).replaceAll("\\e\\[[\\d;]*m", "");
      return ERROR
          .matcher(text)
          .results()
          .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3)))
          .filter(Objects::nonNull)
          .findFirst()
          .or(() -> text.lines().filter(line -> !line.isBlank()).reduce((earlier, last) -> last))
          .map(error -> error.replaceAll("\\R>", ""));
    }
  }

  /** Returns the sentence that says where it is. */
  String keepAs(Path place) throws IOException {
    Files.createDirectories(place.resolveSibling(""));
    Files.copy(file, place, StandardCopyOption.REPLACE_EXISTING);
    return "The log is " + Path.of("").toRealPath().relativize(place.toRealPath()) + ".";
  }
}
