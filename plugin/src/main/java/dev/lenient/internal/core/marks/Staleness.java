package dev.lenient.internal.core.marks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;

/** Keeps a build tool from taking a lenient class for one that is up to date. */
public final class Staleness {
  /**
   * Before any source, and beyond the tolerance of any tool. It is not zero, which stands for a
   * file that is missing.
   */
  private static final FileTime LONG_AGO = FileTime.fromMillis(2_000);

  private Staleness() {}

  /** Its folder becomes new instead, by which an archiver sees that its jar is out of date. */
  public static void mark(Path classFile) throws IOException {
    Files.setLastModifiedTime(classFile, LONG_AGO);
    Files.setLastModifiedTime(
        requireNonNull(classFile.toAbsolutePath().getParent()),
        FileTime.fromMillis(System.currentTimeMillis()));
  }

  /**
   * Makes each class in a folder older even than a lenient one, so that it is made or copied anew.
   */
  public static void markAllOlder(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
          Files.setLastModifiedTime(file, FileTime.fromMillis(LONG_AGO.toMillis() / 2));
        }
      }
    }
  }
}
