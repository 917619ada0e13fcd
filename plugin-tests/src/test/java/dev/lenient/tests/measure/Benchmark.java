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
  private static final String FIXING = "fix=, no throws";

  private Benchmark() {}

  public static void main(String[] parts) {
    new Parts()
        .add("small", Benchmark::smallFile)
        .add("commons-io", Benchmark::commonsIo)
        .add("guava", Benchmark::guava)
        .add("warm", scratch -> WarmCompilation.measure(scratch, rounds(20)))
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
    race(
        "one small file",
        scratch,
        rounds(40),
        contenders(Command.flatten("-d", scratch, file), true));
  }

  private static void commonsIo(Path scratch) {
    Library library = Library.COMMONS_IO;
    Path classes = scratch.resolve("classes");
    Map<String, List<String>> contenders =
        contenders(library.arguments(library.unpack(scratch), classes), true);
    contenders.put(FIXING, fixing(library, scratch));
    race("commons-io", scratch, rounds(10), contenders);
  }

  private static void guava(Path scratch) {
    Library library = Library.GUAVA;
    Path classes = scratch.resolve("classes");
    Map<String, List<String>> contenders =
        contenders(library.arguments(library.unpack(scratch), classes), false);
    Path damaged = library.unpack(scratch);
    contenders.put(
        Sources.addDeadLoops(damaged) + " dead loops",
        Command.flatten(Project.lenient("all=ignore"), library.arguments(damaged, classes)));
    contenders.put(FIXING, fixing(library, scratch));
    race("Guava", scratch, rounds(5), contenders);
  }

  private static List<String> fixing(Library library, Path scratch) {
    Path undeclared = library.unpack(scratch);
    Sources.removeThrows(undeclared);
    return Command.flatten(
        Project.lenient("all=ignore", "fix=" + scratch.resolve("patch")),
        library.arguments(undeclared, scratch.resolve("classes")));
  }

  private static Map<String, List<String>> contenders(List<String> work, boolean withPeer) {
    Map<String, List<String>> contenders = new LinkedHashMap<>();
    contenders.put(STOCK, work);
    contenders.put("Lenient", Command.flatten(Project.lenient(), work));
    if (withPeer) {
      String manifold = Project.path(Project.libraries("manifold.*"));
      contenders.put(
          "Manifold",
          Command.flatten("-processorpath", manifold, "-Xplugin:Manifold no-bootstrap", work));
    }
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
          "%s, %s, %d rounds: stock takes %.2f s%n",
          work, jdk, rounds, Sample.median(stock.stream().mapToDouble(Sample::wall).toArray()));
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
