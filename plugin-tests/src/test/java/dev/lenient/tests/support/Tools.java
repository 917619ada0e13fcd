package dev.lenient.tests.support;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The installed build tools. */
public final class Tools {
  private Tools() {}

  /** A build tool, and the JDK to run it on. */
  public record OnJdk(Path program, Jdk jdk) {
    public Command plain(Path project, Object... arguments) {
      return new Command(program, List.of(arguments)).in(project).with("JAVA_HOME", jdk.home());
    }

    /** As users type it: {@code lenient WORDS TOOL ARGUMENTS}. */
    public Command shortForm(String words, Path project, Object... arguments) {
      return jdk.java("-jar", Project.JAR, List.of(words.split(" ")), program, List.of(arguments))
          .in(project)
          .with("JAVA_HOME", jdk.home())
          .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    }

    /** Under {@code build}, with the given words before the command. */
    public Command lenient(Path jar, List<String> words, Path project, Object... arguments) {
      return jdk.java("-jar", jar, "build", words, program, List.of(arguments))
          .in(project)
          .with("JAVA_HOME", jdk.home());
    }
  }

  /** The one on the path on the oldest JDK, and those in {@code LENIENT_MAVENS} on the newest. */
  public static List<OnJdk> mavens() {
    List<OnJdk> all =
        new ArrayList<>(List.of(new OnJdk(onPath("mvn").orElseThrow(), Jdk.installed().get(0))));
    programs("mvn", "LENIENT_MAVENS").forEach(maven -> all.add(new OnJdk(maven, Jdk.newest())));
    return all;
  }

  /**
   * The main one on the newest JDK, and the older ones in {@code LENIENT_GRADLES} on the oldest.
   */
  public static List<OnJdk> gradles() {
    List<OnJdk> all = new ArrayList<>();
    gradle().ifPresent(gradle -> all.add(new OnJdk(gradle, Jdk.newest())));
    programs("gradle", "LENIENT_GRADLES")
        .forEach(older -> all.add(new OnJdk(older, Jdk.installed().get(0))));
    return all;
  }

  /** That of {@code ANT_HOME}, or else on the path. CI must have one. */
  public static Optional<OnJdk> ant() {
    Optional<Path> found = programs("ant", "ANT_HOME").stream().findFirst().or(() -> onPath("ant"));
    if (Project.IN_CI && found.isEmpty()) {
      throw new AssertionError("CI needs Ant: set ANT_HOME");
    }
    return found.map(ant -> new OnJdk(ant, Jdk.installed().get(0)));
  }

  /** The build unpacks it. Run it offline: it would ask other repositories than Maven Central. */
  public static OnJdk maven4() {
    return new OnJdk(
        Project.TARGET.resolve("tools/apache-maven-4.0.0-rc-6/bin/mvn"), Jdk.installed().get(0));
  }

  /** That of {@code GRADLE_HOME}, or else on the path. CI must have one. */
  public static Optional<Path> gradle() {
    Optional<Path> found =
        programs("gradle", "GRADLE_HOME").stream().findFirst().or(() -> onPath("gradle"));
    if (Project.IN_CI && found.isEmpty()) {
      throw new AssertionError("CI needs Gradle: set GRADLE_HOME");
    }
    return found;
  }

  private static Optional<Path> onPath(String name) {
    return folders("PATH")
        .map(folder -> folder.resolve(name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static List<Path> programs(String name, String homes) {
    return folders(homes).map(home -> home.resolve("bin").resolve(name)).toList();
  }

  private static Stream<Path> folders(String variable) {
    return Stream.of(System.getenv().getOrDefault(variable, "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(Path::of);
  }
}
