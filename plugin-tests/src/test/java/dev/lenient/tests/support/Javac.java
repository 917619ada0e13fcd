package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A real javac in a JVM that stays warm between compilations and is given no access flags. */
public final class Javac {
  private static final List<Javac> INSTALLED =
      Jdk.installed().stream().map(jdk -> new Javac(jdk.version(), jdk, List.of())).toList();

  private static final List<Javac> PORTED =
      Stream.of(21, 26, 27)
          .map(
              v ->
                  new Javac(
                      v, Jdk.installed().get(0), Project.libraries("nb-javac-jdk-" + v + ".*")))
          .toList();

  private final int version;
  private final Jdk jdk;
  private final List<Path> jars;
  private final Workers workers;

  private Javac(int version, Jdk jdk, List<Path> jars) {
    this.version = version;
    this.jdk = jdk;
    this.jars = jars;
    this.workers = new Workers(jdk, jvmFlags(List.of()), jars);
  }

  /** The compiler of each installed JDK. */
  public static List<Javac> installed() {
    return INSTALLED;
  }

  /** For tests that are too slow to run on every JDK. */
  public static List<Javac> oldestAndNewest() {
    return Stream.of(INSTALLED.get(0), INSTALLED.get(INSTALLED.size() - 1)).distinct().toList();
  }

  /** The installed ones, and other releases as NetBeans builds them to run on any JVM. */
  public static List<Javac> all() {
    return Jdk.ONE_COMPILER
        ? INSTALLED
        : Stream.concat(INSTALLED.stream(), PORTED.stream()).toList();
  }

  /** The newest Java that it is asked to read. */
  public int language() {
    return jars.isEmpty() ? version : 17;
  }

  public Jdk jdk() {
    return jdk;
  }

  /** Each argument is a string, a path or a list of them. */
  public Result compile(Object... arguments) {
    // Without -cp, javac would search the worker's own class path.
    return ask("compile", "-cp", Project.TARGET.resolve("nothing"), release(), List.of(arguments));
  }

  /** The same in a new JVM. */
  public Result launch(Path directory, Object... arguments) {
    return jdk.java(jvmFlags(jars), "com.sun.tools.javac.Main", release(), List.of(arguments))
        .in(directory)
        .run();
  }

  private List<String> release() {
    return jars.isEmpty() ? List.of() : List.of("--release", "17");
  }

  private List<String> jvmFlags(List<Path> classPath) {
    return Command.flatten(
        jars.isEmpty() ? List.of() : "--limit-modules=java.base,java.logging,java.xml,jdk.zipfs",
        classPath.isEmpty() ? List.of() : List.of("-cp", Project.path(classPath)));
  }

  /** Runs a main class, with assertions on. */
  public Result run(Path classes, String mainClass) {
    return ask("run", classes, mainClass);
  }

  /** Has the JVM verify every class in the first folder; the status is the number rejected. */
  public Result verify(Object... classPath) {
    return ask("verify", List.of(classPath));
  }

  private Result ask(Object... request) {
    return workers.ask(request);
  }

  @Override
  public String toString() {
    return (jars.isEmpty() ? "javac " : "nb-javac ") + version;
  }
}
