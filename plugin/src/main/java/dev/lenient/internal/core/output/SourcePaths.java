package dev.lenient.internal.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.finding.SourceFile;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names sources relative to their git work tree, or else to the working directory. */
public final class SourcePaths {
  private final Path base;
  private final SortedSet<String> roots = new TreeSet<>();

  /** Takes the sources that people wrote, not the generated ones, each with its package. */
  public SourcePaths(Map<SourceFile, String> packages) {
    Path first =
        packages.keySet().stream()
            .flatMap(file -> Stream.ofNullable(onDisk(file.uri())))
            .min(Comparator.naturalOrder())
            .orElse(null);
    Path workTree = first;
    while (workTree != null && !Files.exists(workTree.resolve(".git"))) {
      workTree = workTree.getParent();
    }
    base = workTree != null ? workTree : real(Path.of(""));
    for (Map.Entry<SourceFile, String> source : packages.entrySet()) {
      String folder = ("/" + name(source.getKey())).replaceFirst("/[^/]*$", "");
      String packagePath = "/" + source.getValue().replace('.', '/');
      String root = folder.replaceFirst(Pattern.quote(packagePath) + "$", "");
      roots.add(root.isEmpty() ? "." : root.substring(1));
    }
  }

  /** The file behind a source; null if it is in memory or in an archive. */
  public static @Nullable Path onDisk(URI uri) {
    return "file".equals(uri.getScheme()) ? real(Path.of(uri)) : null;
  }

  /** The relative name, with forward slashes. */
  public String name(SourceFile file) {
    Path path = onDisk(file.uri());
    if (path == null || !Objects.equals(path.getRoot(), base.getRoot())) {
      return file.name().replace('\\', '/').replaceFirst("^/+", "");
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

  Path base() {
    return base;
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
