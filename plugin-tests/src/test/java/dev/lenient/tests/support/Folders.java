package dev.lenient.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** File helpers without checked exceptions. */
public final class Folders {
  private Folders() {}

  /** The files below a folder whose names end so, sorted. */
  public static List<Path> files(Path folder, String suffix) {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(suffix) && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    return new String(bytes(file), UTF_8);
  }

  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A new empty folder below {@code parent}. */
  public static Path fresh(Path parent) {
    try {
      return Files.createTempDirectory(Files.createDirectories(parent), "d");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path copy(Path from, Path to) {
    files(from, "").forEach(file -> write(to.resolve(from.relativize(file)), bytes(file)));
    return to;
  }

  public static void delete(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Unpacks the entries that {@code wanted} accepts. */
  public static Path unzip(Path archive, Path to, Predicate<String> wanted) {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && wanted.test(entry.getName())) {
          write(to.resolve(entry.getName()), zip.getInputStream(entry).readAllBytes());
        }
      }
      return to;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The class files that only one folder has, or that differ. */
  public static List<String> differingClasses(Path first, Path second) {
    Set<Path> names = new TreeSet<>();
    files(first, ".class").forEach(file -> names.add(first.relativize(file)));
    files(second, ".class").forEach(file -> names.add(second.relativize(file)));
    if (names.isEmpty()) {
      return List.of("(no classes at all)");
    }
    return names.stream()
        .filter(
            name ->
                !Files.exists(first.resolve(name))
                    || !Files.exists(second.resolve(name))
                    || !Arrays.equals(bytes(first.resolve(name)), bytes(second.resolve(name))))
        .map(Path::toString)
        .toList();
  }
}
