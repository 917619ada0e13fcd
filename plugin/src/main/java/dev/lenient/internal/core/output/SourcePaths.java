package dev.lenient.internal.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.finding.SourceFile;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names sources relative to a folder that holds them all: their git work tree, else the working
 * directory, else the nearest one above the output.
 */
public final class SourcePaths {
  private static final int MOST_LINKS = 40;
  private static final Pattern BUILD_OUTPUT =
      Pattern.compile("(^|/)(build/generated(-\\w+)?|target/generated|generated-(test-)?sources)/");

  private final Path base;
  private final Map<SourceFile, String> names = new HashMap<>();
  private final SortedSet<String> roots = new TreeSet<>();

  /**
   * Creates one.
   *
   * @param packages the sources that people wrote, not the generated ones, each with its package
   * @param agreed the folder that several compilations have agreed on, if there is one
   */
  public SourcePaths(Map<SourceFile, String> packages, Path output, @Nullable Path agreed) {
    List<Path> files =
        packages.keySet().stream()
            .flatMap(file -> Stream.ofNullable(onDisk(file.uri())))
            .sorted()
            .toList();
    base = agreed != null ? around(agreed, files) : baseOf(files, output);
    for (Map.Entry<SourceFile, String> source : packages.entrySet()) {
      String folder = ("/" + name(source.getKey())).replaceFirst("/[^/]*$", "");
      String packagePath = "/" + source.getValue().replace('.', '/');
      String root = folder.replaceFirst(Pattern.quote(packagePath) + "$", "");
      roots.add(root.isEmpty() ? "." : root.substring(1));
    }
  }

  private static Path baseOf(List<Path> files, Path output) {
    Path first = files.isEmpty() ? null : files.get(0);
    Path workTree = first == null ? null : WorkingFolder.nearest(around(first, files), ".git");
    Path working = WorkingFolder.of(first);
    if (workTree != null) {
      return workTree;
    }
    return around(working, files).equals(working) ? working : around(real(output), files);
  }

  /** The nearest folder, at or above a path, that holds all the files on the same drive. */
  private static Path around(Path start, List<Path> files) {
    Path folder = start;
    for (Path file : files) {
      while (!file.startsWith(folder) && Objects.equals(file.getRoot(), folder.getRoot())) {
        folder = requireNonNull(folder.getParent());
      }
    }
    return folder;
  }

  /** Whether a name is in a folder where a build puts the sources that it generates. */
  public static boolean isBuildOutput(String name) {
    return BUILD_OUTPUT.matcher(name).find();
  }

  /** The file behind a source; null if it is in memory or in an archive. */
  public static @Nullable Path onDisk(URI uri) {
    return "file".equals(uri.getScheme()) ? real(Path.of(uri)) : null;
  }

  /** The relative name, with forward slashes. */
  public String name(SourceFile file) {
    return names.computeIfAbsent(file, this::lookUp);
  }

  private String lookUp(SourceFile file) {
    Path path = onDisk(file.uri());
    if (path == null || !path.startsWith(base)) {
      return (path == null ? file.name() : path.toString())
          .replace('\\', '/')
          .replaceFirst("^/+", "");
    }
    return base.relativize(path).toString().replace(File.separatorChar, '/');
  }

  /** A relative name as a URI reference. */
  public static String encode(String name) {
    return java.net.URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** The folders where the packages begin, which tell one compilation from another. */
  public SortedSet<String> roots() {
    return roots;
  }

  /** Whether a user would look for the paths to begin somewhere else. */
  public boolean isUnexpected() {
    return !Files.exists(base.resolve(".git")) && !base.equals(WorkingFolder.of(base));
  }

  public Path base() {
    return base;
  }

  /** Follows every link, also to a file that is not there yet. */
  public static Path real(Path path) {
    return real(path.toAbsolutePath(), MOST_LINKS);
  }

  private static Path real(Path path, int links) {
    try {
      if (Files.exists(path)) {
        return path.toRealPath();
      }
      Path parent = path.getParent();
      Path file =
          parent == null ? path : real(parent, links).resolve(path.getFileName()).normalize();
      return links > 0 && Files.isSymbolicLink(file)
          ? real(file.resolveSibling(Files.readSymbolicLink(file)), links - 1)
          : file;
    } catch (IOException e) {
      return path.normalize();
    }
  }
}
