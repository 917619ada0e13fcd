package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.protocol.RecordFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What {@code status} prints again, and the next verdict compares its counts with.
 *
 * @param fingerprint that of the sources; empty if they were changed while the build ran
 * @param choice the words by which the command has chosen its tests
 * @param tally the counts of the last whole verdict on that choice
 */
public record LastVerdict(
    List<String> lines, int status, String fingerprint, List<String> choice, Tally tally) {
  /** The folder, within that of a build's output, in which it lies. */
  public record Store(Path folder) {
    public Optional<LastVerdict> read() {
      try {
        return file().read().stream().findFirst();
      } catch (IOException e) {
        // The folder is a cache, which another release may have filled.
        return Optional.empty();
      }
    }

    public void write(LastVerdict verdict, byte[] json) throws IOException {
      Files.createDirectories(folder);
      Files.deleteIfExists(file().path());
      Files.write(json(), json);
      file().add(verdict);
    }

    public Path json() {
      return folder.resolve("verdict.json");
    }

    public Path log() {
      return folder.resolve("build.log");
    }

    private RecordFile<LastVerdict> file() {
      return new RecordFile<>(folder.resolve("last"), LastVerdict.class);
    }
  }
}
