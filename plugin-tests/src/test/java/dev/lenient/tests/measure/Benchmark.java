package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the jar costs. {@code ROUNDS=2} in the environment doubles the runs. */
public final class Benchmark {
  private static final double SCALE =
      Double.parseDouble(System.getenv().getOrDefault("ROUNDS", "1"));
  private static final String HELLO =
      """
      public class Hello {
        public static void main(String[] args) {
          for (String name : args) {
            System.out.println("Hello, " + name);
          }
        }
      }
      """;

  private Benchmark() {}

  public static void main(String[] parts) {
    new Parts()
        .add("small", Benchmark::smallFile)
        .add("library", Benchmark::library)
        .add("dead", Benchmark::deadCode)
        .add("fix", Benchmark::fixing)
        .add("agent", Benchmark::agent)
        .add("warm", scratch -> WarmRace.run(scratch, Library.COMMONS_IO, rounds(30)))
        .add("build", scratch -> Launcher.measure(scratch, rounds(12)))
        .add("growth", Growth::measure)
        .add("leaks", Leaks::measure)
        .run(parts);
  }

  private static int rounds(int usual) {
    return Math.max(1, (int) Math.round(usual * SCALE));
  }

  private static void smallFile(Path scratch) {
    List<String> work =
        Command.flatten("-d", scratch, Folders.write(scratch.resolve("Hello.java"), HELLO));
    for (Jdk jdk : bothJdks()) {
      race("one file, " + jdk, scratch, rounds(40), onValidCode(jdk, work));
    }
  }

  /** The broken ones are held against stock javac on the whole library. */
  private static void library(Path scratch) {
    Library library = Library.COMMONS_IO;
    Path classes = Folders.fresh(scratch);
    Path deleted = library.unpack(scratch);
    Folders.delete(deleted.resolve("org/apache/commons/io/Charsets.java"));
    Path mistyped = library.unpack(scratch);
    Path file = mistyped.resolve("org/apache/commons/io/IOUtils.java");
    Folders.write(file, Folders.read(file).replaceFirst("(?m)^( +return .*);$", "$1"));
    for (Jdk jdk : bothJdks()) {
      Map<String, List<String>> contenders =
          onValidCode(jdk, library.arguments(library.unpack(scratch), classes));
      new TreeMap<>(Map.of("class deleted", deleted, "syntax error", mistyped))
          .forEach(
              (name, sources) -> {
                contenders.put(
                    name + ", defer",
                    javac(jdk, Project.lenient("defer"), library.arguments(sources, classes)));
                contenders.put(
                    name + ", ecj",
                    ecj(
                        jdk,
                        List.of(),
                        "-proceedOnError",
                        EcjRuns.arguments(library, sources, classes)));
              });
      race(library + ", " + jdk, scratch, rounds(12), contenders);
    }
  }

  /** The base has the same loops, in valid code. */
  private static void deadCode(Path scratch) {
    Library library = Library.GUAVA;
    Path classes = Folders.fresh(scratch);
    Path dead = library.unpack(scratch);
    Path skipped = library.unpack(scratch);
    int places = Sources.addDeadLoops(dead);
    Sources.addSkippedLoops(skipped);
    for (Jdk jdk : bothJdks()) {
      Map<String, List<String>> contenders = new LinkedHashMap<>();
      contenders.put("stock, if (false)", javac(jdk, library.arguments(skipped, classes)));
      contenders.put(
          "Lenient", javac(jdk, Project.lenient("all=ignore"), library.arguments(dead, classes)));
      race(library + " with " + places + " dead loops, " + jdk, scratch, rounds(8), contenders);
    }
  }

  private static void fixing(Path scratch) {
    Library library = Library.COMMONS_IO;
    Path stripped = library.unpack(scratch);
    Sources.removeThrows(stripped);
    List<String> work = library.arguments(stripped, Folders.fresh(scratch));
    for (Jdk jdk : bothJdks()) {
      Map<String, List<String>> contenders = new LinkedHashMap<>();
      contenders.put("Lenient", javac(jdk, Project.lenient("all=ignore"), work));
      contenders.put(
          "fix=",
          javac(jdk, Project.lenient("all=ignore", "fix=" + scratch.resolve("patch")), work));
      race(library + " without throws, " + jdk, scratch, rounds(12), contenders);
    }
  }

  private static void agent(Path scratch) {
    Jdk jdk = Jdk.installed().get(0);
    Folders.write(scratch.resolve(".lenient"), "");
    for (Library library : List.of(Library.COMMONS_IO, Library.GUAVA)) {
      List<String> work =
          Command.flatten(
              "-proceedOnError",
              EcjRuns.arguments(library, library.unpack(scratch), Folders.fresh(scratch)));
      Map<String, List<String>> contenders = new LinkedHashMap<>();
      contenders.put("ecj", ecj(jdk, List.of(), work));
      contenders.put("with the agent", ecj(jdk, List.of("-javaagent:" + Project.JAR), work));
      race(library + ", " + Ecj.newest() + ", " + jdk, scratch, rounds(12), contenders);
    }
  }

  private static List<Jdk> bothJdks() {
    return Stream.of(Jdk.installed().get(0), Jdk.newest()).distinct().toList();
  }

  private static List<String> javac(Jdk jdk, Object... arguments) {
    return Command.flatten(jdk.tool("javac"), List.of(arguments));
  }

  private static List<String> ecj(Jdk jdk, List<String> jvmFlags, Object... arguments) {
    return Command.flatten(
        jdk.tool("java"),
        jvmFlags,
        "-jar",
        Ecj.newest().jar(),
        "-17",
        "-nowarn",
        "-proc:none",
        List.of(arguments));
  }

  private static Map<String, List<String>> onValidCode(Jdk jdk, List<String> work) {
    String manifold = Project.path(Project.libraries("manifold(-exceptions|-rt|-util)?-[0-9].*"));
    Map<String, List<String>> contenders = new LinkedHashMap<>();
    contenders.put("stock", javac(jdk, work));
    contenders.put("Lenient", javac(jdk, Project.lenient(), work));
    contenders.put("Lenient, defer", javac(jdk, Project.lenient("defer"), work));
    contenders.put(
        "Manifold", javac(jdk, "-processorpath", manifold, "-Xplugin:Manifold no-bootstrap", work));
    return contenders;
  }

  /**
   * Each round runs every contender once in a cold JVM, in an order that rotates. The first is the
   * base.
   */
  private static void race(
      String work, Path scratch, int rounds, Map<String, List<String>> contenders) {
    Map<String, List<Sample>> samples = new LinkedHashMap<>();
    List<String> order = new ArrayList<>(contenders.keySet());
    String first = order.get(0);
    for (int round = 0; round < rounds; round++) {
      for (String name : order) {
        samples
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(Sample.of(scratch, contenders.get(name)));
      }
      Collections.rotate(order, 1);
    }
    List<Sample> base = samples.remove(first);
    System.out.printf(
        "%s, %d rounds: %s takes %.2f s%n", work, rounds, first, Sample.medianWall(base));
    samples.forEach(
        (name, runs) ->
            System.out.printf(
                "  %-22s wall %s  CPU %s  peak memory %s%n",
                name,
                Sample.ratio(runs, base, Sample::wall),
                Sample.ratio(runs, base, Sample::cpu),
                Sample.ratio(runs, base, Sample::memory)));
  }
}
