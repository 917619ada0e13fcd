package dev.lenient.internal.core.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that several compilations may be told to write. It carries a mark that names the source
 * roots it is about; a compilation of other roots writes to a file beside it.
 */
public final class OutputFile {
  private static final String MARK = "lenient-sources=";
  private static final int MARK_WITHIN = 1 << 16;

  /** Where a patch and a report have it. A file that only speaks of the mark is not ours. */
  private static final Pattern MARKED =
      Pattern.compile(
          "\\A(?:\\W{0,3}# Apply with git apply[^\\n]*\\n# |\\W{0,3}\\{(?s:.*?)\"origin\"\\s*:\\s*\")"
              + MARK
              + "([^\\s\"]*)");

  /** Makes the new content from the old, which is empty if there is none. */
  public interface Content {
    byte[] after(byte[] earlier) throws IOException;
  }

  private final Path requested;
  private final List<String> roots;

  public OutputFile(Path requested, SourcePaths sources) {
    this.requested = SourcePaths.real(requested);
    // Outside git, every forked module of a build calls its root src/main/java.
    Path folder = sources.base().getFileName();
    String prefix = this.requested.startsWith(sources.base()) || folder == null ? "" : folder + "/";
    this.roots = sources.roots().stream().map(root -> SourcePaths.encode(prefix + root)).toList();
  }

  /** Tells a file that Lenient has written from one that it must not replace. */
  public interface Ownership {
    boolean isOurs(Path file) throws IOException;
  }

  /** Creates the folder and tries it, so that a bad path fails before any work is done. */
  public static void probe(Path requested) throws IOException {
    probe(requested, OutputFile::isOurs);
  }

  public static void probe(Path requested, Ownership ownership) throws IOException {
    Path file = SourcePaths.real(requested);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    if (file.toString().endsWith(".java")) {
      throw new IOException("it leads to a source");
    }
    if (Files.exists(file) && !ownership.isOurs(file)) {
      throw new FileSystemException(null, null, "Lenient did not write what it holds");
    }
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.delete(Files.createFile(temporary(file)));
  }

  public static String explain(Path requested, IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      reason += " is not a folder";
    } else if (failure instanceof NoSuchFileException) {
      reason = "its folder cannot be made or written to";
    } else if (failure instanceof FileSystemException foreign && foreign.getFile() == null) {
      return "[lenient] will not overwrite "
          + requested
          + ": "
          + reason
          + "; name another file, or delete this one";
    }
    return "[lenient] cannot write "
        + requested
        + ": "
        + reason
        + "; name a file in a writable folder";
  }

  /** The text that the content must have near its start, unless it is empty. */
  public String mark(List<byte[]> keptFrom) {
    return markOf(roots, keptFrom);
  }

  /** The mark for content that has parts of these earlier ones. */
  public static String markOf(Collection<String> roots, List<byte[]> earlier) {
    SortedSet<String> all = new TreeSet<>(roots);
    earlier.forEach(content -> all.addAll(requireNonNullElse(rootsIn(content), List.of())));
    return MARK + String.join(",", all);
  }

  /** Writes atomically, and returns where. */
  public Path write(Content content) throws IOException {
    // Once it has a file of its own, a compilation keeps that up to date.
    int first = Files.exists(sibling(1)) && mayReplace(sibling(1)) ? 1 : 0;
    for (int attempt = first; ; attempt++) {
      Path target = attempt == 0 ? requested : SourcePaths.real(sibling(attempt));
      if (!Files.exists(target) && created(target, content.after(new byte[0]))) {
        return target;
      }
      if (mayReplace(target)) {
        replace(
            target, content.after(Files.exists(target) ? Files.readAllBytes(target) : new byte[0]));
        return target;
      }
    }
  }

  /** Writes atomically, whatever sources the file was about. It must have been probed. */
  public static void replace(Path file, byte[] content) throws IOException {
    Path target = SourcePaths.real(file);
    Path temporary = Files.write(temporary(target), content);
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  public boolean isRequested(Path written) {
    return written.equals(requested);
  }

  /** Linking fails if the target exists, so of two parallel modules exactly one gets it. */
  private static boolean created(Path target, byte[] content) throws IOException {
    Path temporary = Files.write(temporary(target), content);
    try {
      Files.createLink(target, temporary);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    } finally {
      Files.delete(temporary);
    }
  }

  private boolean mayReplace(Path file) throws IOException {
    byte[] start = startOf(file);
    List<String> theirs = rootsIn(start);
    return start.length == 0
        || (theirs != null && (theirs.isEmpty() || !Collections.disjoint(roots, theirs)));
  }

  private static boolean isOurs(Path file) throws IOException {
    byte[] start = startOf(file);
    return start.length == 0 || rootsIn(start) != null;
  }

  private static byte[] startOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MARK_WITHIN);
    } catch (NoSuchFileException e) {
      return new byte[0];
    }
  }

  /** Null without a mark. */
  private static @Nullable List<String> rootsIn(byte[] content) {
    Matcher mark =
        MARKED.matcher(new String(content, 0, Math.min(content.length, MARK_WITHIN), ISO_8859_1));
    return mark.find()
        ? Stream.of(mark.group(1).split(",")).filter(root -> !root.isEmpty()).toList()
        : null;
  }

  private Path sibling(int attempt) {
    String root =
        roots.isEmpty() ? "" : roots.get(0).replaceAll("\\W+", "-").replaceAll("^-|-$", "");
    String suffix = root.isEmpty() ? "other" : root.substring(Math.max(0, root.length() - 100));
    String name = String.valueOf(requested.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return requested.resolveSibling(
        name.substring(0, dot)
            + "-"
            + suffix
            + (attempt > 1 ? "-" + attempt : "")
            + name.substring(dot));
  }

  private static Path temporary(Path file) {
    long unique = java.util.concurrent.ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
    return file.resolveSibling(".lenient-" + Long.toHexString(unique) + ".tmp");
  }
}
