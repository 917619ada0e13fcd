package dev.lenient.tests.support;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK. */
public record Jdk(int version, Path home) {
  /** The quick run of the tests keeps to the compiler of the running JDK. */
  static final boolean ONE_COMPILER = Boolean.getBoolean("lenient.oneCompiler");

  private static final List<Integer> REQUIRED_IN_CI = List.of(17, 25);
  private static final List<Jdk> INSTALLED =
      ONE_COMPILER
          ? List.of(new Jdk(Runtime.version().feature(), Path.of(System.getProperty("java.home"))))
          : find();

  /** The running JDK, those installed beside it, and those that {@code LENIENT_JDKS} lists. */
  public static List<Jdk> installed() {
    return INSTALLED;
  }

  public static Jdk newest() {
    return INSTALLED.get(INSTALLED.size() - 1);
  }

  public Path tool(String name) {
    return home.resolve("bin").resolve(name);
  }

  /** A real {@code javac} process. */
  public Command javac(Object... arguments) {
    return new Command(tool("javac"), "-J-XX:TieredStopAtLevel=1", List.of(arguments));
  }

  public Command java(Object... arguments) {
    return new Command(tool("java"), "-XX:TieredStopAtLevel=1", List.of(arguments));
  }

  @Override
  public String toString() {
    return "JDK " + version;
  }

  private static List<Jdk> find() {
    Path running = Path.of(System.getProperty("java.home"));
    List<Path> homes = new ArrayList<>();
    Stream.of(requireNonNull(running.getParent().toFile().listFiles()))
        .sorted()
        .forEach(sibling -> homes.add(sibling.toPath()));
    for (String home :
        System.getenv().getOrDefault("LENIENT_JDKS", "").split(File.pathSeparator, -1)) {
      homes.add(Path.of(home));
    }
    homes.add(running);
    Map<Integer, Jdk> found = new TreeMap<>();
    for (Path home : homes) {
      Path release = home.resolve("release");
      if (Files.exists(release) && Files.exists(home.resolve("lib/ct.sym"))) {
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Folders.read(release));
        if (version.find() && Integer.parseInt(version.group(1)) >= 17) {
          Jdk jdk = new Jdk(Integer.parseInt(version.group(1)), home);
          found.put(jdk.version(), jdk);
        }
      }
    }
    if (Project.IN_CI && !found.keySet().containsAll(REQUIRED_IN_CI)) {
      throw new IllegalStateException(
          "CI needs JDKs " + REQUIRED_IN_CI + ", and has " + found.keySet() + "; set LENIENT_JDKS");
    }
    return List.copyOf(found.values());
  }
}
