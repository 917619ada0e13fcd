package dev.lenient.internal.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the processes of one build leave for its end, a line each.
 *
 * <p>Maven goes by timestamps. A lenient class must end up older than its source, so that the next
 * build compiles it again. But it must look new while this build runs, or Maven would not compile
 * the modules that depend on it.
 */
public record Journal(Path file) {
  /** Gradle's init script writes such lines too. */
  private static final String PUBLISHED = "published\t";

  private static final long MARGIN_MILLIS = 1000;

  /** Makes a class look older than its source. */
  public static void backdate(Path classFile, Path source) throws IOException {
    setTime(classFile, timeBefore(source));
  }

  public void backdateLater(Path classFile, Path source) throws IOException {
    append(timeBefore(source) + "\t" + classFile);
  }

  public void notePublished(Path artifact) throws IOException {
    append(PUBLISHED + artifact);
  }

  public void backdateAll() throws IOException {
    for (String line : lines()) {
      int tab = line.indexOf('\t');
      if (tab > 0 && !line.startsWith(PUBLISHED)) {
        setTime(Path.of(line.substring(tab + 1)), Long.parseLong(line.substring(0, tab)));
      }
    }
  }

  public List<Path> published() throws IOException {
    Set<Path> artifacts = new LinkedHashSet<>();
    for (String line : lines()) {
      if (line.startsWith(PUBLISHED)) {
        artifacts.add(Path.of(line.substring(PUBLISHED.length())));
      }
    }
    return List.copyOf(artifacts);
  }

  private static long timeBefore(Path source) throws IOException {
    return Math.max(0, Files.getLastModifiedTime(source).toMillis() - MARGIN_MILLIS);
  }

  private static void setTime(Path classFile, long millis) throws IOException {
    if (Files.exists(classFile)) {
      Files.setLastModifiedTime(classFile, FileTime.fromMillis(millis));
    }
  }

  /** One write a line, so that parallel modules do not mix theirs. */
  private void append(String line) throws IOException {
    Files.write(
        file, (line + "\n").getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private List<String> lines() throws IOException {
    try {
      return Files.readAllLines(file, UTF_8);
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }
}
