package dev.lenient.tests.support;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build keeps things, seen from the {@code plugin-tests} directory. */
public final class Project {
  public static final Path ROOT = Path.of("").toAbsolutePath().getParent();
  public static final Path JAR = ROOT.resolve("plugin/target/lenient.jar");
  public static final Path TARGET = ROOT.resolve("plugin-tests/target");
  public static final Path CASES = ROOT.resolve("plugin-tests/src/test/resources/cases");
  public static final boolean IN_CI = Boolean.parseBoolean(System.getenv("CI"));

  private Project() {}

  /** The jars that the build copied whose names match a regular expression. */
  public static List<Path> libraries(String name) {
    List<Path> found =
        Folders.files(TARGET.resolve("libraries"), ".jar").stream()
            .filter(jar -> jar.getFileName().toString().matches(name + "\\.jar"))
            .toList();
    if (found.isEmpty()) {
      throw new IllegalStateException("no library " + name + "; run mvn verify");
    }
    return found;
  }

  /** Copies what a clone has: no output of a build, and no history. */
  public static Path copyTo(Path folder) {
    for (String part : requireNonNull(ROOT.toFile().list())) {
      if (!part.matches("target|\\.git")) {
        copy(ROOT.resolve(part), folder.resolve(part));
      }
    }
    return folder;
  }

  private static void copy(Path from, Path to) {
    String[] names = from.toFile().list((parent, name) -> !name.matches("target|\\.gradle"));
    if (names == null) {
      Folders.write(to, Folders.bytes(from));
    } else {
      Stream.of(names).forEach(name -> copy(from.resolve(name), to.resolve(name)));
    }
  }

  public static String path(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  /** The flags that turn the plugin on. */
  public static List<String> lenient(String... arguments) {
    return List.of(
        "-processorpath",
        JAR.toString(),
        ("-Xplugin:Lenient " + String.join(" ", arguments)).strip());
  }
}
