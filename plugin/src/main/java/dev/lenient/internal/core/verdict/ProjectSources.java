package dev.lenient.internal.core.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.output.SourcePaths;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The files from which a project is built.
 *
 * @param paths from the top, with slashes, in order
 */
public record ProjectSources(Path top, List<String> paths) {
  private static final Pattern SOURCE =
      Pattern.compile(
          "(?s)(.*/)?(src/.*|[^/]*\\.(java|groovy|scala|kts?|gradle)|pom\\.xml|build\\.xml|gradle\\.properties|[^/]*\\.versions\\.toml|\\.lenient)");

  /** Within {@code src}, each of these may be a package. */
  private static final Pattern OUTPUT = Pattern.compile("target|build|out|bin|node_modules");

  private static final Pattern EDITORS = Pattern.compile("(?s)\\.(?!lenient$).*|.*~|#.*#");

  public static ProjectSources in(Path top) throws IOException {
    Set<String> paths = new TreeSet<>();
    Path real = top.toRealPath();
    Files.walkFileTree(
        real,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            boolean isOutput =
                OUTPUT.matcher(name).matches()
                    && !("/" + nameOf(folder)).contains("/src/")
                    && !Files.exists(folder.resolve("src"));
            return !folder.equals(real) && (isOutput || name.startsWith("."))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (SOURCE.matcher(nameOf(file)).matches()
                && !EDITORS.matcher(String.valueOf(file.getFileName())).matches()
                && Files.isRegularFile(file)) {
              paths.add(nameOf(file));
            }
            return FileVisitResult.CONTINUE;
          }

          /** No build has read what cannot be read. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }

          private String nameOf(Path file) {
            return real.relativize(file).toString().replace(File.separatorChar, '/');
          }
        });
    return new ProjectSources(real, List.copyOf(paths));
  }

  /** It changes with the name or the content of any of them. */
  public String fingerprint() throws IOException {
    CRC32 sum = new CRC32();
    for (String path : paths) {
      sum.update(path.getBytes(UTF_8));
      if (Files.isReadable(top.resolve(path))) {
        try (InputStream in =
            new CheckedInputStream(Files.newInputStream(top.resolve(path)), sum)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
    return paths.size() + " " + sum.getValue();
  }

  public boolean hasChangedSince(long millis) {
    return paths.stream()
        .map(path -> top.resolve(path).toFile().lastModified())
        .anyMatch(time -> time > millis && time <= System.currentTimeMillis());
  }

  /**
   * The path of a source that a class file names as {@code p/Till.java}; that name itself if there
   * is none. Of several, it is the one nearest to the given folders.
   */
  String find(String source, List<Path> near) {
    String file = source.substring(source.lastIndexOf('/') + 1);
    return paths.stream()
        .filter(path -> path.endsWith(file) && ("/" + path).endsWith("/" + file))
        .max(
            Comparator.comparing((String path) -> ("/" + path).endsWith("/" + source))
                .thenComparingInt(path -> nearness(path, near)))
        .orElse(source);
  }

  /** A class path has the module's own folders first. */
  private int nearness(String path, List<Path> folders) {
    Path module = top.resolve(path.replaceFirst("(?s)(^|/)src/.*", ""));
    return -IntStream.range(0, folders.size())
        .filter(i -> SourcePaths.real(folders.get(i)).startsWith(module))
        .findFirst()
        .orElse(folders.size());
  }
}
