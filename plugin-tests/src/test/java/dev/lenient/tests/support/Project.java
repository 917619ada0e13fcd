package dev.lenient.tests.support;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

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
