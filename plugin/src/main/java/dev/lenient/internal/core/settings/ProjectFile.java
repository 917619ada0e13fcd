package dev.lenient.internal.core.settings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** A project's {@code .lenient}: arguments between white space, with {@code #} comments. */
public final class ProjectFile {
  private static final String NAME = ".lenient";

  private ProjectFile() {}

  /** The nearest one at or above a folder, within its git work tree; null if there is none. */
  public static @Nullable Path find(Path start) {
    for (Path folder = start.toAbsolutePath().normalize();
        folder != null;
        folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(NAME))) {
        return folder.resolve(NAME);
      } else if (Files.exists(folder.resolve(".git"))) {
        break;
      }
    }
    return null;
  }

  /** Its arguments, with their paths made absolute. */
  public static List<String> read(Path file) throws UsageException {
    List<String> words = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    int number = 0;
    for (String line : text(file).lines().toList()) {
      number++;
      List<String> onLine = ProjectFileText.wordsOf(line);
      if (line.contains("\0") || onLine.toString().contains("\ufffd")) {
        throw new UsageException(
            file
                + ":"
                + number
                + ": this is neither UTF-8 nor UTF-16 with a byte order mark; save the file as UTF-8");
      }
      for (String problem : new ArgumentParser(onLine).problems()) {
        problems.add(file + ":" + number + ": " + problem);
      }
      words.addAll(onLine);
    }
    if (!problems.isEmpty()) {
      throw new UsageException(String.join("\n", problems));
    }
    return ArgumentParser.anchored(words, requireNonNull(file.getParent()));
  }

  private static String text(Path file) throws UsageException {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setPath(file)
            .setByteOrderMarks(ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()) {
      // A shell that appends to the file may write a mark again.
      return new String(in.readAllBytes(), requireNonNullElse(in.getBOMCharsetName(), "UTF-8"))
          .replace("\ufeff", "");
    } catch (IOException e) {
      throw new UsageException("cannot read " + file + ": " + e);
    }
  }
}
