package dev.lenient.internal.host.tools.hooks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.MarkedClasses;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The project's own part of what a test task is given.
 *
 * @param roots its folders and jars
 */
record TestClassPath(List<Path> roots, MarkedClasses marks) {
  private static final Pattern USES_A_FRAMEWORK =
      Pattern.compile(
          "L(org/junit|org/testng)/[\\w/]*(Test|RunWith|Suite);|junit/framework/TestCase|spock/lang/Specification|archunit/junit/AnalyzeClasses");

  /** A jar from a remote repository is not searched, which would cost every build seconds. */
  static TestClassPath of(List<Path> classPath, Path top) throws IOException {
    List<Path> roots =
        classPath.stream()
            .map(entry -> entry.toAbsolutePath().normalize())
            .distinct()
            .filter(entry -> Files.isDirectory(entry) || isInstalled(entry) || isBuilt(entry, top))
            .toList();
    return new TestClassPath(roots, MarkedClasses.in(roots));
  }

  /**
   * A jar that the build has not made may be a library, of which only the project's own packages
   * count.
   */
  List<String> classNames() throws IOException {
    List<String> own = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Path root : roots) {
      boolean isOwn =
          Files.isDirectory(root)
              || root.resolveSibling("").endsWith("target")
              || root.resolveSibling("").endsWith("build/libs");
      filesIn(root).stream()
          .filter(file -> file.endsWith(".class") && !file.startsWith("dev/lenient/internal/"))
          .forEach(
              file ->
                  (isOwn ? own : others).add(file.substring(0, file.length() - ".class".length())));
    }
    Set<String> homes =
        Stream.concat(own.stream(), marks.classes().stream().map(ClassOutline::name))
            .map(TestClassPath::homeOf)
            .collect(toSet());
    others.stream().filter(name -> homes.contains(homeOf(name))).forEach(own::add);
    return own;
  }

  /** The first two parts of a class's package. */
  private static String homeOf(String type) {
    int second = type.indexOf('/', type.indexOf('/') + 1);
    return type.substring(0, second >= 0 ? second : type.indexOf('/') + 1);
  }

  private static List<String> filesIn(Path root) throws IOException {
    if (Files.isDirectory(root)) {
      try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        return all.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
            .toList();
      }
    }
    try (ZipFile jar = new ZipFile(root.toFile(), ISO_8859_1)) {
      return jar.stream().map(ZipEntry::getName).toList();
    } catch (ZipException | NoSuchFileException | FileNotFoundException e) {
      // A class path may list a pom, a native library, or what was never built.
      return List.of();
    }
  }

  private static boolean isInstalled(Path jar) {
    return jar.toString().contains("-SNAPSHOT")
        || Files.exists(jar.resolveSibling("../maven-metadata-local.xml").normalize());
  }

  private static boolean isBuilt(Path jar, Path top) {
    String path = jar.toString().replace(File.separatorChar, '/');
    return !Files.exists(jar.resolveSibling("_remote.repositories"))
        && !path.contains("/modules-2/")
        && (jar.startsWith(top) || path.contains("/target/") || path.contains("/build/"));
  }

  static List<String> testsAmong(Collection<File> classFiles) throws IOException {
    List<String> names = new ArrayList<>();
    for (File file : classFiles) {
      byte[] bytes =
          file.isFile() && !file.getName().contains("$")
              ? Files.readAllBytes(file.toPath())
              : new byte[0];
      if (USES_A_FRAMEWORK.matcher(new String(bytes, ISO_8859_1)).find()
          && !Modifier.isAbstract(ClassOutline.readerOf(bytes).getAccess())) {
        names.add(ClassOutline.readerOf(bytes).getClassName().replace('/', '.'));
      }
    }
    return names;
  }
}
