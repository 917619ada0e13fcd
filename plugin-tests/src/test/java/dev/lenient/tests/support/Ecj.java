package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.List;

/** Eclipse's batch compiler in a JVM that stays warm, with and without the agent. */
public final class Ecj {
  private static final List<Ecj> ALL = Project.libraries("ecj-.*").stream().map(Ecj::new).toList();

  /** Without a class path, ecj would search the worker's own. */
  private static final Path NOTHING = Folders.fresh(Project.TARGET.resolve("empty"));

  private final Path jar;
  private final Javac javac;
  private final Workers stock;
  private final Workers patched;

  private Ecj(Path jar) {
    this.jar = jar;
    // The older ones cannot read the classes of a newer JDK than 21.
    this.javac =
        Javac.installed().stream()
            .filter(each -> each.language() <= 21)
            .reduce((older, newer) -> newer)
            .orElse(Javac.installed().get(0));
    this.stock = new Workers(javac.jdk(), List.of(), List.of(jar));
    this.patched = new Workers(javac.jdk(), List.of("-javaagent:" + Project.JAR), List.of(jar));
  }

  /** The oldest first. */
  public static List<Ecj> all() {
    return ALL;
  }

  public static Ecj newest() {
    return ALL.get(ALL.size() - 1);
  }

  public Path jar() {
    return jar;
  }

  /** That of the JDK that it runs on. */
  public Javac javac() {
    return javac;
  }

  /** Its messages come in javac's form. */
  public Result withAgent(Object... arguments) {
    return patched.ask("ecj", flags(), List.of(arguments));
  }

  public Result plain(Object... arguments) {
    return stock.ask("ecj", flags(), List.of(arguments));
  }

  /** In a new JVM. */
  public Command launch(List<String> jvmFlags, Object... arguments) {
    return javac.jdk().java(jvmFlags, "-jar", jar, flags(), List.of(arguments));
  }

  public List<String> flags() {
    return List.of(
        "-" + Math.min(21, javac.language()),
        "-Xemacs",
        "-maxProblems",
        "100000",
        "-cp",
        NOTHING.toString());
  }

  @Override
  public String toString() {
    return jar.getFileName().toString();
  }
}
