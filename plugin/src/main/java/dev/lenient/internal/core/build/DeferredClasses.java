package dev.lenient.internal.core.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lenient.internal.core.marks.ClassOutline;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds the classes that hold deferred errors, in folders and archives at any depth. */
public final class DeferredClasses {

  private static final int DEEPEST_ARCHIVE = 8;

  private final List<String> found = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  /** Each as {@code PLACE: CLASS}. */
  public List<String> found() {
    return found;
  }

  /** What could not be read, and so may hide more. */
  public List<String> problems() {
    return problems;
  }

  public static boolean isArchive(String name) {
    return name.matches("(?is).*\\.(jar|war|ear|aar|zip|jmod)");
  }

  public void search(Path path) {
    if (!Files.exists(path)) {
      problems.add(path + " does not exist; name a jar, a class file or a folder");
    } else if (Files.isDirectory(path)) {
      searchFolder(path);
    } else {
      searchFile(path, path.toString());
    }
  }

  private void searchFolder(Path folder) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (file.toString().endsWith(".class")) {
          searchFile(file, folder.toString());
        } else if (isArchive(file.toString())) {
          searchFile(file, file.toString());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      problems.add("cannot read all of " + folder + ": " + e.getMessage());
    }
  }

  private void searchFile(Path file, String place) {
    if (!file.toString().endsWith(".class")) {
      searchArchive(file, place, 0);
      return;
    }
    try {
      inspect(Files.readAllBytes(file), place, file.toString());
    } catch (IOException e) {
      problems.add("cannot read " + file + ": " + e);
    }
  }

  private void searchArchive(Path file, String place, int depth) {
    try (ZipFile archive = new ZipFile(file.toFile(), ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        String inner = place + "!/" + entry.getName();
        if (entry.getName().endsWith(".class")) {
          inspect(archive.getInputStream(entry).readAllBytes(), place, inner);
        } else if (isArchive(entry.getName()) && depth < DEEPEST_ARCHIVE) {
          searchNested(archive.getInputStream(entry), inner, depth + 1);
        } else if (isArchive(entry.getName())) {
          problems.add(inner + " is nested too deeply; unpack it, and check that");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      problems.add(
          place + " is damaged, or is no jar (" + e.getMessage() + "); build or fetch it again");
    }
  }

  /** Read as a stream, an archive that has lost its end would pass for a whole one. */
  private void searchNested(InputStream content, String place, int depth) throws IOException {
    Path copy = Files.createTempFile("lenient", ".jar");
    try {
      Files.copy(content, copy, StandardCopyOption.REPLACE_EXISTING);
      searchArchive(copy, place, depth);
    } finally {
      Files.delete(copy);
    }
  }

  private void inspect(byte[] bytes, String place, String file) {
    try {
      ClassOutline outline = ClassOutline.of(bytes);
      if (outline.isDeferred()) {
        found.add(place + ": " + outline.name().replace('/', '.'));
      }
    } catch (IllegalArgumentException e) {
      problems.add(file + " is damaged, or is no class file; build or fetch it again");
    }
  }
}
