package dev.lenient.internal.core.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that several compilations may be told to write. It carries a mark that names the source
 * roots it is about; a compilation of other roots writes to a file beside it.
 */
public final class OutputFile {
  private static final String MARK = "lenient-sources=";
  private static final int MARK_WITHIN = 1 << 16;

  private final Path requested;
  private final List<String> roots;

  public OutputFile(Path requested, SourcePaths sources) {
    this.requested = SourcePaths.real(requested);
    // Outside git, every forked module of a build calls its root src/main/java.
    Path folder = sources.base().getFileName();
    String prefix = this.requested.startsWith(sources.base()) || folder == null ? "" : folder + "/";
    this.roots = sources.roots().stream().map(root -> SourcePaths.encode(prefix + root)).toList();
  }

  /** Creates the folder and tries it, so that a bad path fails before any work is done. */
  public static void probe(Path requested) throws IOException {
    Path file = SourcePaths.real(requested);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    if (file.toString().endsWith(".java")) {
      throw new IOException("it leads to a source");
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
    }
    return "[lenient] cannot write "
        + requested
        + ": "
        + reason
        + "; name a file in a writable folder";
  }

  /** The text that the content must have near its start, unless it is empty. */
  public String mark() {
    return MARK + String.join(",", roots);
  }

  /** Writes atomically, and returns where. */
  public Path write(byte[] content) throws IOException {
    Path temporary = Files.write(temporary(requested), content);
    try {
      // Once it has a file of its own, a compilation keeps that up to date.
      int first = Files.exists(sibling(1)) && mayReplace(sibling(1)) ? 1 : 0;
      for (int attempt = first; ; attempt++) {
        Path target = attempt == 0 ? requested : sibling(attempt);
        if (createdAsLink(target, temporary)) {
          return target;
        }
        if (mayReplace(target)) {
          return Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  public boolean isRequested(Path written) {
    return written.equals(requested);
  }

  /** Linking fails if the target exists, so of two parallel modules exactly one gets it. */
  private static boolean createdAsLink(Path target, Path content) {
    try {
      Files.createLink(target, content);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private boolean mayReplace(Path file) throws IOException {
    if (!Files.exists(file)) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(MARK_WITHIN), ISO_8859_1);
      Matcher mark = Pattern.compile(MARK + "([^\\s\"]+)").matcher(start);
      return !mark.find() || !Collections.disjoint(roots, List.of(mark.group(1).split(",", -1)));
    }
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
