package dev.lenient.internal.core.marks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gradle never compiles a class again because another was added to its class path, and yet that is
 * how an unknown name gets its meaning. A task compiles everything only once its history is gone.
 */
public final class GradleHistory {
  private static final String HISTORY = "previous-compilation-data.bin";
  private static final String WAITING = "tmp/lenient-waiting";

  private GradleHistory() {}

  /** Takes the temporary folder of a task. */
  public static void forget(Path task) throws IOException {
    Files.deleteIfExists(task.resolve(HISTORY));
  }

  public static boolean isGradles(Path classes) {
    return outputOf(classes) != null;
  }

  /** For a compilation with deferred errors: leaves word with the projects on its class path. */
  public static void await(Path classes, List<Path> classPath) throws IOException {
    String task = taskOf(classes, requireNonNull(outputOf(classes))).toString();
    for (Path entry : classPath) {
      Path output = entry.equals(classes) ? null : outputOf(entry);
      if (output != null) {
        Path waiting = Files.createDirectories(output.resolve(WAITING));
        Files.writeString(waiting.resolve(Integer.toHexString(task.hashCode())), task);
      }
    }
  }

  /** For any compilation: the tasks that have left word will compile everything. */
  public static void announce(Path classes) throws IOException {
    File[] words = requireNonNull(outputOf(classes)).resolve(WAITING).toFile().listFiles();
    for (File word : requireNonNullElse(words, new File[0])) {
      forget(Path.of(Files.readString(word.toPath())));
      Files.delete(word.toPath());
    }
  }

  private static Path taskOf(Path classes, Path output) {
    String set = String.valueOf(classes.getFileName());
    String name = set.equals("main") ? "" : Character.toUpperCase(set.charAt(0)) + set.substring(1);
    return output.resolve("tmp/compile" + name + "Java");
  }

  /** The output folder of the project that a class folder or a jar is from, in Gradle's layout. */
  private static @Nullable Path outputOf(Path entry) {
    Path parent = entry.toAbsolutePath().getParent();
    Path output =
        parent == null
            ? null
            : parent.endsWith("classes/java")
                ? parent.resolve("../..")
                : parent.endsWith("libs") ? parent.resolve("..") : null;
    return output != null && Files.isDirectory(output.resolve("tmp")) ? output.normalize() : null;
  }
}
