package dev.lenient.internal.core.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The folder that relative paths mean. Gradle compiles in one of its own, which is never meant. */
public final class WorkingFolder {
  private WorkingFolder() {}

  public static boolean isGradles() {
    Path folder = current();
    Path parent = folder.getParent();
    return parent != null
        && (folder.endsWith("workers") || parent.endsWith("daemon"))
        && Files.isDirectory(
            (folder.endsWith("workers") ? parent : parent.resolve("..")).resolve("native"));
  }

  /** Under Gradle, a relative path begins at the project that the source belongs to. */
  public static Path resolve(Path requested, @Nullable Path source) throws IOException {
    if (requested.isAbsolute() || !isGradles()) {
      return requested;
    }
    Path project =
        nearest(
            source, "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
    if (project == null) {
      throw new IOException(
          "Gradle's working directory is not the project's, so the path must be absolute");
    }
    return project.resolve(requested);
  }

  /** The working directory, or under Gradle the top of the build around a source. */
  static Path of(@Nullable Path source) {
    Path top = isGradles() ? nearest(source, "settings.gradle", "settings.gradle.kts") : null;
    return top != null ? top : current();
  }

  /** The nearest folder, at or above a path, that holds one of these names. */
  public static @Nullable Path nearest(@Nullable Path start, String... names) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      for (String name : names) {
        if (Files.exists(folder.resolve(name))) {
          return folder;
        }
      }
    }
    return null;
  }

  private static Path current() {
    return SourcePaths.real(Path.of(""));
  }
}
