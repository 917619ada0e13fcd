package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the jar costs, against stock javac. {@code ROUNDS=2} in the environment doubles the runs.
 */
public final class Benchmark {
  private static final double SCALE =
      Double.parseDouble(System.getenv().getOrDefault("ROUNDS", "1"));
  private static final String STOCK = "stock";

  private Benchmark() {}

  public static void main(String[] parts) {
    new Parts()
        .add("small", Benchmark::smallFile)
        .add("commons-io", scratch -> unchanged(scratch, Library.COMMONS_IO, rounds(30)))
        .add("guava", scratch -> unchanged(scratch, Library.GUAVA, rounds(20)))
        .add("dead", Benchmark::deadCode)
        .add("fix", Benchmark::fixing)
        .add("warm", Benchmark::warm)
        .add("warm-guava", scratch -> WarmRace.run(scratch, Library.GUAVA, rounds(20)))
        .add("build", scratch -> Launcher.measure(scratch, rounds(16)))
        .add("growth", Growth::measure)
        .run(parts);
  }

  private static int rounds(int usual) {
    return Math.max(1, (int) Math.round(usual * SCALE));
  }

  private static void smallFile(Path scratch) {
    Path file =
        Folders.write(
            scratch.resolve("Hello.java"),
            """
        public class Hello {
          public static void main(String[] args) {
            for (String name : args) {
              System.out.println("Hello, " + name);
            }
          }
        }
        """);
    List<String> work = Command.flatten("-d", scratch, file);
    Map<String, List<String>> contenders = contenders(work);
    contenders.put(
        "empty plugin", Command.flatten(EmptyPlugin.flags(EmptyPlugin.jarIn(scratch)), work));
    race("one small file", scratch, rounds(80), contenders);
  }

  private static void unchanged(Path scratch, Library library, int rounds) {
    List<String> work = library.arguments(library.unpack(scratch), Folders.fresh(scratch));
    race(library.name(), scratch, rounds, contenders(work));
  }

  /** Stock javac on the same loops in valid code shows how much of the cost is the added text. */
  private static void deadCode(Path scratch) {
    Library library = Library.GUAVA;
    Path classes = Folders.fresh(scratch);
    Path dead = library.unpack(scratch);
    Path skipped = library.unpack(scratch);
    int places = Sources.addDeadLoops(dead);
    Sources.addSkippedLoops(skipped);
    Map<String, List<String>> contenders = new LinkedHashMap<>();
    contenders.put(STOCK, library.arguments(library.unpack(scratch), classes));
    contenders.put(
        "Lenient",
        Command.flatten(Project.lenient("all=ignore"), library.arguments(dead, classes)));
    contenders.put("stock, if (false)", library.arguments(skipped, classes));
    race(library + " with " + places + " dead loops", scratch, rounds(10), contenders);
  }

  private static void fixing(Path scratch) {
    for (Library library : List.of(Library.COMMONS_IO, Library.GUAVA)) {
      Path classes = Folders.fresh(scratch);
      Path undeclared = library.unpack(scratch);
      Sources.removeThrows(undeclared);
      Map<String, List<String>> contenders = new LinkedHashMap<>();
      contenders.put(STOCK, library.arguments(library.unpack(scratch), classes));
      contenders.put(
          "Lenient, fix=",
          Command.flatten(
              Project.lenient("all=ignore", "fix=" + Folders.fresh(scratch).resolve("patch")),
              library.arguments(undeclared, classes)));
      race(library + " without throws", scratch, rounds(3), contenders);
    }
  }

  private static void warm(Path scratch) {
    WarmRace.run(scratch, Library.COMMONS_IO, rounds(60));
  }

  private static Map<String, List<String>> contenders(List<String> work) {
    String manifold = Project.path(Project.libraries("manifold(-exceptions|-rt|-util)?-[0-9].*"));
    Map<String, List<String>> contenders = new LinkedHashMap<>();
    contenders.put(STOCK, work);
    contenders.put("Lenient", Command.flatten(Project.lenient(), work));
    contenders.put(
        "Manifold",
        Command.flatten("-processorpath", manifold, "-Xplugin:Manifold no-bootstrap", work));
    return contenders;
  }

  /** Each round runs every contender once in a cold JVM, in an order that rotates. */
  private static void race(
      String work, Path scratch, int rounds, Map<String, List<String>> contenders) {
    for (Jdk jdk : Jdk.installed()) {
      Map<String, List<Sample>> samples = new HashMap<>();
      List<String> order = new ArrayList<>(contenders.keySet());
      for (int round = 0; round < rounds; round++) {
        for (String name : order) {
          samples
              .computeIfAbsent(name, key -> new ArrayList<>())
              .add(Sample.of(scratch, jdk.tool("javac"), contenders.get(name)));
        }
        Collections.rotate(order, 1);
      }
      List<Sample> stock = samples.get(STOCK);
      System.out.printf(
          "%s, %s, %d rounds: stock takes %.2f s%n", work, jdk, rounds, Sample.medianWall(stock));
      for (String name : contenders.keySet()) {
        if (!name.equals(STOCK)) {
          List<Sample> runs = samples.get(name);
          System.out.printf(
              "  %-18s wall %s  CPU %s  peak memory %s%n",
              name,
              Sample.ratio(runs, stock, Sample::wall),
              Sample.ratio(runs, stock, Sample::cpu),
              Sample.ratio(runs, stock, Sample::memory));
        }
      }
    }
  }
}
