package dev.lenient.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Names sources relative to their git work tree, or else to the working directory. */
public final class SourcePaths {
  private final Path base;
  private final SortedSet<String> roots = new TreeSet<>();

  /** Takes the sources that people wrote, not the generated ones. */
  public SourcePaths(List<? extends CompilationUnitTree> units) {
    Path first =
        units.stream()
            .flatMap(unit -> Stream.ofNullable(onDisk(unit.getSourceFile())))
            .min(Comparator.naturalOrder())
            .orElse(null);
    Path workTree = first;
    while (workTree != null && !Files.exists(workTree.resolve(".git"))) {
      workTree = workTree.getParent();
    }
    base = workTree != null ? workTree : real(Path.of(""));
    for (CompilationUnitTree unit : units) {
      String folder = ("/" + name(unit.getSourceFile())).replaceFirst("/[^/]*$", "");
      String packagePath = "/" + String.valueOf(unit.getPackageName()).replace('.', '/');
      String root = folder.replaceFirst(Pattern.quote(packagePath) + "$", "");
      roots.add(root.isEmpty() ? "." : root.substring(1));
    }
  }

  /** The file behind a source; null if it is in memory or in an archive. */
  public static @Nullable Path onDisk(JavaFileObject file) {
    URI uri = file.toUri();
    return "file".equals(uri.getScheme()) ? real(Path.of(uri)) : null;
  }

  /** The relative name, with forward slashes. */
  public String name(JavaFileObject file) {
    Path path = onDisk(file);
    if (path == null || !Objects.equals(path.getRoot(), base.getRoot())) {
      return file.getName().replace('\\', '/').replaceFirst("^/+", "");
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
