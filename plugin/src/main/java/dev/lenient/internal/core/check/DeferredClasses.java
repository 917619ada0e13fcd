package dev.lenient.internal.core.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lenient.internal.core.marks.ClassOutline;
import java.io.BufferedInputStream;
import java.io.EOFException;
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
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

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

  public void search(Path path) {
    if (!Files.exists(path)) {
      problems.add(path + " does not exist; name a jar, a class file or a folder");
    } else if (Files.isDirectory(path)) {
      searchFolder(path);
    } else if (!searchFile(path, path.toString())) {
      problems.add(path + " is no jar, tar, class file or folder; name one of those");
    }
  }

  private void searchFolder(Path folder) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        searchFile(file, folder.toString());
      }
    } catch (IOException | UncheckedIOException e) {
      problems.add("cannot read all of " + folder + ": " + e.getMessage());
    }
  }

  private boolean searchFile(Path file, String container) {
    try (InputStream content = Files.newInputStream(file)) {
      return search(content, file.toString(), container, 0);
    } catch (IOException e) {
      problems.add("cannot read " + file + ": " + e);
      return true;
    }
  }

  /** Returns whether the content is of a kind that can hold a class. */
  private boolean search(InputStream content, String place, String container, int depth)
      throws IOException {
    if (place.endsWith(".class")) {
      inspect(content.readAllBytes(), container, place);
      return true;
    }
    BufferedInputStream whole = new BufferedInputStream(content);
    Container kind = Container.of(place, whole);
    if (kind != Container.NONE && depth > DEEPEST_ARCHIVE) {
      problems.add(place + " is nested too deeply; unpack it, and check that");
      return true;
    }
    try {
      switch (kind) {
        case ZIP, SCRIPT -> searchZip(whole, place, depth + 1);
        case TAR -> searchTar(new Tar(whole), place, depth + 1);
        case GZIP -> {
          String unpacked = place.endsWith(".class.gz") ? place.replaceFirst("\\.gz$", "") : place;
          return search(new GZIPInputStream(whole), unpacked, container, depth + 1);
        }
        case IMAGE ->
            problems.add(
                place
                    + " is a jlink image, which check cannot read; check the modules that went into it");
        case UNREADABLE ->
            problems.add(
                place + " is an archive that check cannot read; unpack it, and check the folder");
        case NONE -> {}
      }
    } catch (IOException | IllegalArgumentException e) {
      if (kind == Container.SCRIPT) {
        return false;
      }
      problems.add(
          place
              + " is damaged, or is no archive ("
              + e.getMessage()
              + "); build or fetch it again");
    }
    return kind != Container.NONE;
  }

  private void searchTar(Tar tar, String place, int depth) throws IOException {
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
        search(tar, place + "!/" + entry.getName(), place, depth);
      }
    }
    if (!tar.isWhole) {
      throw new EOFException("its end is missing");
    }
  }

  /** The library takes a tar that was cut off between two entries for a whole one. */
  private static final class Tar extends TarArchiveInputStream {
    boolean isWhole;

    Tar(InputStream content) {
      super(content);
    }

    @Override
    protected boolean isEOFRecord(byte @Nullable [] record) {
      isWhole |= record != null && super.isEOFRecord(record);
      return super.isEOFRecord(record);
    }
  }

  /** Read as a stream, a zip that has lost its end would pass for a whole one. */
  private void searchZip(InputStream content, String place, int depth) throws IOException {
    Path copy = Files.createTempFile("lenient", ".jar");
    try {
      Files.copy(content, copy, StandardCopyOption.REPLACE_EXISTING);
      try (ZipFile archive = new ZipFile(copy.toFile(), ISO_8859_1)) {
        for (ZipEntry entry : Collections.list(archive.entries())) {
          try (InputStream inner = archive.getInputStream(entry)) {
            search(inner, place + "!/" + entry.getName(), place, depth);
          }
        }
      }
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
