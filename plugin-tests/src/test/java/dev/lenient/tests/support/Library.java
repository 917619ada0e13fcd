package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.List;

/**
 * A real library's sources.
 *
 * @param dependencies a regular expression for the jars that it compiles against; may be empty
 */
public record Library(String name, String dependencies) {
  public static final Library COMMONS_IO = new Library("commons-io", "");

  public static final Library GUAVA =
      new Library(
          "guava", "(failureaccess|jspecify|error_prone_annotations|j2objc-annotations)-.*");
  public static final Library COMMONS_LANG = new Library("commons-lang3", "");

  public static final Library GSON = new Library("gson", "error_prone_annotations-.*");
  public static final Library JSOUP = new Library("jsoup", "jspecify-.*");

  /** Those that the test suite has. */
  public static final List<Library> SMALL = List.of(COMMONS_IO, GSON, JSOUP);

  /** The others need the build's {@code measure} profile. */
  public static final List<Library> ALL =
      List.of(
          COMMONS_IO,
          GUAVA,
          COMMONS_LANG,
          new Library("jackson-databind", "jackson-(core|annotations)-.*"),
          GSON,
          JSOUP);

  /** Unpacks the sources into a new folder below {@code parent}. */
  public Path unpack(Path parent) {
    return Folders.unzip(
        Project.libraries(name + "-[0-9].*-sources").get(0),
        Folders.fresh(parent),
        entry ->
            entry.endsWith(".java")
                && !entry.endsWith("module-info.java")
                && !entry.startsWith("META-INF"));
  }

  public List<Path> classPath() {
    return dependencies.isEmpty() ? List.of() : Project.libraries(dependencies);
  }

  /** What javac needs to compile the sources in {@code root} into {@code classes}. */
  public List<String> arguments(Path root, Path classes) {
    return Command.flatten(flags(classes, classPath()), Folders.files(root, ".java"));
  }

  public List<String> flags(Path classes, List<Path> classPath) {
    return Command.flatten(
        List.of("-encoding", "UTF-8", "-Xmaxwarns", "1000000", "-d", classes),
        classPath.isEmpty() ? List.of() : List.of("-cp", Project.path(classPath)));
  }

  @Override
  public String toString() {
    return name;
  }
}
