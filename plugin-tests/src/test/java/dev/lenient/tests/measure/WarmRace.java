package dev.lenient.tests.measure;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lenient.tests.measure.WarmCompilation.Contender;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Runs {@link WarmCompilation} on each JDK, and sorts JMH's iterations by contender. */
final class WarmRace {
  private static final int TURNS = Contender.values().length;
  private static final int WARM_UP = 6 * TURNS;

  private WarmRace() {}

  static void run(Path scratch, Library library, int rounds) {
    String classPath = buildHarness(scratch);
    List<String> words =
        Command.flatten(
            List.of("-cp", scratch.resolve("nothing")),
            library.arguments(library.unpack(scratch), Folders.fresh(scratch)));
    Path arguments = Folders.write(scratch.resolve("arguments"), String.join("\n", words));
    Path results = scratch.resolve("results.json");
    for (Jdk jdk : Jdk.installed()) {
      new Command(
              List.of(jdk.tool("java"), "-cp", classPath, "org.openjdk.jmh.Main"),
              List.of("-bm", "ss", "-f", 1, "-wi", WARM_UP, "-i", rounds * TURNS, "-prof", "gc"),
              List.of(
                  "-p",
                  "arguments=" + arguments,
                  "-p",
                  "emptyPlugin=" + EmptyPlugin.jarIn(scratch)),
              List.of("-foe", true, "-rf", "json", "-rff", results))
          .run()
          .ok();
      print(library + ", " + jdk + ", " + rounds + " rounds", read(results));
    }
  }

  /** Generates JMH's classes, and returns the class path to run them with. */
  private static String buildHarness(Path scratch) {
    String classPath = System.getProperty("java.class.path");
    Path harness = Folders.fresh(scratch);
    Jdk.installed()
        .get(0)
        .javac(
            List.of("-cp", classPath, "-processorpath", classPath, "-d", harness),
            List.of("-processor", "org.openjdk.jmh.generators.BenchmarkProcessor"),
            Path.of("src/test/java", WarmCompilation.class.getName().replace('.', '/') + ".java"))
        .run()
        .ok();
    // javac would find the test libraries' annotation processors, and run a round for them.
    return Stream.concat(
            Stream.of(harness.toString()), Stream.of(classPath.split(File.pathSeparator)))
        .filter(entry -> !entry.matches(".*(annprocess|auto-value|auto-service)[^/]*\\.jar"))
        .collect(joining(File.pathSeparator));
  }

  private static Map<Contender, List<Sample>> read(Path results) {
    JsonNode run;
    try {
      run = new ObjectMapper().readTree(results.toFile()).get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    JsonNode times = run.at("/primaryMetric/rawData/0");
    JsonNode bytes = run.at("/secondaryMetrics/gc.alloc.rate.norm/rawData/0");
    Map<Contender, List<Sample>> samples = new EnumMap<>(Contender.class);
    for (int i = 0; i < times.size(); i++) {
      samples
          .computeIfAbsent(Contender.ofTurn(WARM_UP + i), key -> new ArrayList<>())
          .add(new Sample(times.get(i).asDouble(), 0, bytes.get(i).asDouble()));
    }
    return samples;
  }

  private static void print(String title, Map<Contender, List<Sample>> samples) {
    List<Sample> stock = samples.remove(Contender.STOCK);
    System.out.printf("%s: stock takes %.2f s%n", title, Sample.medianWall(stock));
    samples.forEach(
        (contender, runs) ->
            System.out.printf(
                "  %-18s wall %s  allocation %s%n",
                contender.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                Sample.ratio(runs, stock, Sample::wall),
                Sample.ratio(runs, stock, Sample::memory)));
  }
}
