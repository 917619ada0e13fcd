package dev.lenient.internal.core.check;

import dev.lenient.internal.core.marks.ClassOutline;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Finds the classes that hold deferred errors, in folders and archives at any depth. */
public final class DeferredClasses {

  private static final int DEEPEST_ARCHIVE = 8;

  private static final int LARGEST_CLASS = 16 << 20;
  private static final long MOST_UNPACKED = 8L << 30;

  private final List<String> found = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  /** What the file at hand may still unpack to. */
  private long allowance;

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
    allowance = MOST_UNPACKED;
    try (InputStream content = Files.newInputStream(file)) {
      return search(
          new Entry(content, file.toString(), Files.isRegularFile(file) ? file : null),
          container,
          0);
    } catch (TooLarge e) {
      problems.add(file + " unpacks to more than 8 GiB; unpack it, and check its parts");
    } catch (IOException e) {
      problems.add("cannot read " + file + ": " + e);
    }
    return true;
  }

  /** Takes the file, unless the content is within an archive. */
  private record Entry(InputStream content, String place, @Nullable Path file) {}

  private static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Returns whether the content is of a kind that can hold a class. */
  private boolean search(Entry entry, String container, int depth) throws IOException {
    String place = entry.place();
    if (place.endsWith(".class")) {
      inspect(entry.content().readNBytes(LARGEST_CLASS + 1), container, place);
      return true;
    }
    BufferedInputStream whole = new BufferedInputStream(entry.content());
    Container kind = Container.of(place, whole);
    if (kind == Container.UNKNOWN && AppendedZip.isRuledOut(whole)) {
      return false;
    } else if (depth > DEEPEST_ARCHIVE) {
      problems.add(place + " is nested too deeply; unpack it, and check that");
      return true;
    }
    try {
      switch (kind) {
        case ZIP, UNKNOWN -> searchZip(new Entry(whole, place, entry.file()), depth + 1);
        case TAR -> searchTar(new Tar(whole), place, depth + 1);
        case GZIP -> {
          String unpacked = place.endsWith(".class.gz") ? place.replaceFirst("\\.gz$", "") : place;
          return search(
              new Entry(new GZIPInputStream(whole), unpacked, null), container, depth + 1);
        }
        case IMAGE ->
            problems.add(
                place
                    + " is a jlink image, which check cannot read; check the modules that went into it");
        case UNREADABLE ->
            problems.add(
                place + " is an archive that check cannot read; unpack it, and check the folder");
      }
    } catch (IOException | IllegalArgumentException e) {
      if (kind == Container.UNKNOWN && e instanceof AppendedZip.Absent) {
        return false;
      }
      problems.add(
          place
              + " is damaged, or is no archive ("
              + e.getMessage()
              + "); build or fetch it again");
    }
    return true;
  }

  private void allow(long bytes) {
    allowance -= Math.max(0, bytes);
    if (allowance < 0) {
      throw new TooLarge();
    }
  }

  private void searchTar(Tar tar, String place, int depth) throws IOException {
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
        allow(entry.getRealSize());
        search(new Entry(tar, place + "!/" + entry.getName(), null), place, depth);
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
  private void searchZip(Entry zip, int depth) throws IOException {
    if (zip.file() != null) {
      searchZip(zip.file(), zip.place(), depth);
      return;
    }
    Path copy = Files.createTempFile("lenient", ".jar");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        if (IOUtils.copyLarge(zip.content(), out, 0, MOST_UNPACKED) == MOST_UNPACKED) {
          throw new TooLarge();
        }
      }
      searchZip(copy, zip.place(), depth);
    } finally {
      Files.delete(copy);
    }
  }

  private void searchZip(Path file, String place, int depth) throws IOException {
    try (ZipFile archive = AppendedZip.open(file)) {
      archive.stream().forEach(entry -> allow(entry.getSize()));
      for (ZipEntry entry : Collections.list(archive.entries())) {
        try (InputStream inner = archive.getInputStream(entry)) {
          search(new Entry(inner, place + "!/" + entry.getName(), null), place, depth);
        }
      }
    }
  }

  private void inspect(byte[] bytes, String place, String file) {
    if (bytes.length > LARGEST_CLASS) {
      problems.add(file + " is larger than 16 MiB, which check takes for no class file");
      return;
    }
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
