package dev.lenient.internal.core.marks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;

/** Keeps a build tool from taking a lenient class for one that is up to date. */
public final class Staleness {
  /** Beyond the tolerance of any tool. */
  private static final long STEP_MILLIS = 4_000;

  /** It is not zero, which stands for a file that is missing. */
  private static final long LONG_AGO = 2_000;

  private Staleness() {}

  /**
   * Dates a class 1970, or earlier if its source is that old. Its folder becomes new instead, by
   * which an archiver sees that its jar is out of date.
   */
  public static void mark(Path classFile, long sourceMillis) throws IOException {
    long time = sourceMillis >= LONG_AGO + STEP_MILLIS ? LONG_AGO : -STEP_MILLIS;
    Files.setLastModifiedTime(classFile, FileTime.fromMillis(time));
    Files.setLastModifiedTime(
        requireNonNull(classFile.toAbsolutePath().getParent()),
        FileTime.fromMillis(System.currentTimeMillis()));
  }

  /**
   * Makes each class in a folder older even than a lenient one, so that it is made or copied anew.
   */
  public static void markAllOlder(Path folder) throws IOException {
    for (Path file : classesIn(folder)) {
      markOlder(file);
    }
  }

  /** The same for those that an editor has compiled in spite of their errors. */
  public static void markEditorsOlder(Path folder) throws IOException {
    for (Path file : classesIn(folder)) {
      if (ClassOutline.hasEditorsError(Files.readAllBytes(file))) {
        markOlder(file);
        // A tool holds a source against the class of its own name alone.
        String source = ClassOutline.of(Files.readAllBytes(file)).sourceFile();
        Path main = file.resolveSibling(source.replace(".java", ".class"));
        if (Files.exists(main)) {
          markOlder(main);
        }
      }
    }
  }

  /**
   * Maven takes a class that is newer than its source for its own work, and misses a change of a
   * dependency's version. So this asks whether a source or a pom is newer than Maven's record of
   * its last compilation. An editor may have compiled that source, and passed over an error for
   * which it had no code to throw in.
   */
  public static boolean hasOutrunMaven(Path status, Stream<File> poms) throws IOException {
    Path inputs = status.resolve("inputFiles.lst");
    long compiled = status.resolve("createdFiles.lst").toFile().lastModified();
    return Files.exists(inputs)
        && Stream.concat(
                poms,
                new String(Files.readAllBytes(inputs), Charset.defaultCharset())
                    .lines()
                    .map(File::new))
            .anyMatch(file -> file.lastModified() > compiled);
  }

  /**
   * The users of a broken declaration throw only if they are compiled against it. Returns whether a
   * compilation has left out some that may be, and then makes all classes old.
   */
  public static boolean markIfPartial(Path folder, long startMillis) throws IOException {
    boolean hasDefects = false;
    boolean hasOldOnes = false;
    for (Path file : classesIn(folder)) {
      long time = Files.getLastModifiedTime(file).toMillis();
      hasOldOnes |= time > LONG_AGO && time < startMillis;
      hasDefects =
          hasDefects || (time <= LONG_AGO && ClassOutline.mayHaveDefects(Files.readAllBytes(file)));
    }
    if (hasDefects && hasOldOnes) {
      markAllOlder(folder);
    }
    return hasDefects && hasOldOnes;
  }

  private static void markOlder(Path classFile) throws IOException {
    Files.setLastModifiedTime(classFile, FileTime.fromMillis(-2 * STEP_MILLIS));
  }

  private static List<Path> classesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(each -> each.toString().endsWith(".class")).toList();
    }
  }
}
