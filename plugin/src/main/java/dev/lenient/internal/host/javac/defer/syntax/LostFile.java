package dev.lenient.internal.host.javac.defer.syntax;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.syntax.Header;
import dev.lenient.internal.core.syntax.PackageLine;
import dev.lenient.internal.host.javac.defer.declare.TestClasses;
import dev.lenient.internal.host.javac.log.LogWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * A source that cannot be mended declares one class of its own name, which has no members and
 * carries the error. Its old classes are deleted, so that they cannot run in its place.
 */
record LostFile(Context context, LogWriter log, JCCompilationUnit unit) {
  /**
   * Whether the mended tree lacks the class that the text was to declare, whose old code would run.
   */
  boolean hasLostItsName(String text, JCCompilationUnit mended) {
    String name = className();
    List<JCClassDecl> classes =
        mended.defs.stream()
            .filter(JCClassDecl.class::isInstance)
            .map(JCClassDecl.class::cast)
            .toList();
    if (!SourceVersion.isName(name)) {
      return false;
    } else if (mended.getPackage() == null && PackageLine.isMistyped(text)) {
      return true;
    } else if (mended.getPackage() == null && !text.contains("{")) {
      // A class without a package would keep its whole module from loading.
      return false;
    }
    return classes.stream().noneMatch(type -> type.name.contentEquals(name))
        && (Header.standsOutsideBraces(name, text)
            || classes.stream()
                .allMatch(type -> TestClasses.isHiddenByItsName(type, unit.sourcefile)));
  }

  /** The text of what it declares. */
  List<String> standIn(String text) {
    String file = fileName();
    String name = className();
    String declared = PackageLine.of(text);
    String home = declared;
    try {
      Map<String, List<JavaFileObject>> old = oldClasses(file);
      if (declared == null) {
        home =
            old.size() == 1
                ? old.keySet().iterator().next()
                : old.keySet().stream()
                    .filter(this::isItsFolder)
                    .max(Comparator.comparingInt(String::length))
                    .orElse(null);
      }
      if (home == null && !old.isEmpty()) {
        throw new IOException("the packages " + old.keySet() + " each have some");
      }
      for (JavaFileObject each : old.getOrDefault(home, List.of())) {
        if (!each.delete()) {
          throw new IOException("cannot delete " + each.getName());
        }
      }
    } catch (IOException e) {
      log.fail(
          "[lenient] "
              + unit.sourcefile.getName()
              + " cannot be read as Java, and its old classes would run in its place ("
              + e.getMessage()
              + "); repair the file, or clean the output folder");
    }
    home = home == null ? packageByFolder() : home;
    if (!SourceVersion.isName(name)
        || name.contains(".")
        || !(home.isEmpty() || SourceVersion.isName(home))) {
      return List.of();
    }
    String type = "public class " + name + " {}";
    return home.isEmpty() ? List.of(type) : List.of("package " + home + ";", type);
  }

  private String className() {
    return fileName().replaceFirst("\\.java$", "");
  }

  private String fileName() {
    return unit.sourcefile.getName().replaceFirst("(?s).*[/\\\\]", "");
  }

  /** By package, without those that have another source of this name. */
  private Map<String, List<JavaFileObject>> oldClasses(String file) throws IOException {
    Map<String, List<JavaFileObject>> found = new HashMap<>();
    for (JavaFileObject candidate : outputFiles()) {
      String name = sourceOf(candidate, file);
      String home =
          name == null
              ? null
              : name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
      if (home != null && !hasOtherSource(home, file)) {
        found.computeIfAbsent(home, key -> new ArrayList<>()).add(candidate);
      }
    }
    return found;
  }

  private List<JavaFileObject> outputFiles() throws IOException {
    JavaFileManager files = context.get(JavaFileManager.class);
    List<JavaFileObject> all = new ArrayList<>();
    Path source = path();
    if (files.hasLocation(StandardLocation.CLASS_OUTPUT)) {
      files
          .list(StandardLocation.CLASS_OUTPUT, "", EnumSet.of(JavaFileObject.Kind.CLASS), true)
          .forEach(all::add);
    } else if (source != null && files instanceof StandardJavaFileManager standard) {
      // Without -d, a class lies beside its source.
      try (Stream<Path> beside = Files.list(requireNonNull(source.getParent()))) {
        standard
            .getJavaFileObjectsFromPaths(
                beside.filter(each -> each.toString().endsWith(".class")).toList())
            .forEach(all::add);
      }
    }
    return all;
  }

  /** The name of the class, if it was compiled from a file of that name. */
  private static @Nullable String sourceOf(JavaFileObject classFile, String file)
      throws IOException {
    try (InputStream in = classFile.openInputStream()) {
      ClassOutline outline = ClassOutline.of(in.readAllBytes());
      return outline.sourceFile().equals(file) ? outline.name() : null;
    } catch (IllegalArgumentException e) {
      // No JVM would run it.
      return null;
    }
  }

  private boolean hasOtherSource(String home, String file) {
    Path source = path();
    for (Path root = source == null ? null : source.getParent();
        root != null;
        root = root.getParent()) {
      Path other = root.resolve(home.replace('.', '/')).resolve(file);
      if (!other.equals(source) && Files.exists(other)) {
        return true;
      }
    }
    return false;
  }

  private boolean isItsFolder(String home) {
    return !home.isEmpty() && folder().endsWith("/" + home.replace('.', '/'));
  }

  /** Going by the layout of Maven and Gradle. */
  private String packageByFolder() {
    Matcher below = Pattern.compile(".*/src/[^/]+/java/(.*)").matcher(folder());
    return below.matches() ? below.group(1).replace('/', '.') : "";
  }

  private String folder() {
    Path source = path();
    return source == null
        ? ""
        : String.valueOf(source.getParent()).replace(File.separatorChar, '/');
  }

  private @Nullable Path path() {
    Path source = SourcePaths.onDisk(unit.sourcefile.toUri());
    return source == null ? null : source.toAbsolutePath().normalize();
  }
}
