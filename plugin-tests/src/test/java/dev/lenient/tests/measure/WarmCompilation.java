package dev.lenient.tests.measure;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Project;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Compiles again and again in one JVM, under JMH, loading the jar anew each time as a build daemon
 * does. The iterations take turns, stock first, because two forks differ by more than the plugin.
 */
@State(Scope.Benchmark)
public class WarmCompilation {
  private static final int WARM_UP = 10;

  @Param("")
  public String arguments;

  private int turn;

  @org.openjdk.jmh.annotations.Benchmark
  public void compile() {
    List<String> flags = turn++ % 2 == 0 ? List.of() : Project.lenient();
    String[] words = Command.flatten(flags, "@" + arguments).toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, null, OutputStream.nullOutputStream(), words)
        != 0) {
      throw new IllegalStateException("the compilation failed");
    }
  }

  static void measure(Path scratch, int pairs) {
    String classPath = System.getProperty("java.class.path");
    Path harness = Folders.fresh(scratch);
    Path source =
        Path.of("src/test/java", WarmCompilation.class.getName().replace('.', '/') + ".java");
    Jdk.installed()
        .get(0)
        .javac(
            "-cp",
            classPath,
            "-processorpath",
            classPath,
            "-processor",
            "org.openjdk.jmh.generators.BenchmarkProcessor",
            "-d",
            harness,
            source)
        .run()
        .ok();
    for (Library library : List.of(Library.COMMONS_IO, Library.GUAVA)) {
      List<String> words =
          Command.flatten(
              "-cp",
              scratch.resolve("nothing"),
              library.arguments(library.unpack(scratch), Folders.fresh(scratch)));
      Path file = Folders.write(scratch.resolve("arguments"), String.join("\n", words));
      int count = library.equals(Library.GUAVA) ? Math.max(1, pairs / 2) : pairs;
      for (Jdk jdk : Jdk.installed()) {
        Path results = scratch.resolve("results.json");
        new Command(
                List.of(
                    jdk.tool("java"),
                    "-cp",
                    harness + File.pathSeparator + withoutProcessors(classPath),
                    "org.openjdk.jmh.Main"),
                List.of("-bm", "ss", "-f", 1, "-wi", WARM_UP, "-i", 2 * count, "-prof", "gc"),
                List.of("-p", "arguments=" + file, "-rf", "json", "-rff", results))
            .run()
            .ok();
        print(library + ", " + jdk + ", " + count + " pairs", results);
      }
    }
  }

  /** javac would find the test libraries' annotation processors, and run a round for them. */
  private static String withoutProcessors(String classPath) {
    return Stream.of(classPath.split(File.pathSeparator))
        .filter(entry -> !entry.matches(".*(annprocess|auto-value|auto-service)[^/]*\\.jar"))
        .collect(joining(File.pathSeparator));
  }

  private static void print(String title, Path results) {
    JsonNode run;
    try {
      run = new ObjectMapper().readTree(results.toFile()).get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    JsonNode times = run.at("/primaryMetric/rawData/0");
    JsonNode bytes = run.at("/secondaryMetrics/gc.alloc.rate.norm/rawData/0");
    List<List<Sample>> turns = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < times.size(); i++) {
      turns.get(i % 2).add(new Sample(times.get(i).asDouble(), 0, bytes.get(i).asDouble()));
    }
    System.out.printf(
        "%s: wall %s  allocation %s%n",
        title,
        Sample.ratio(turns.get(1), turns.get(0), Sample::wall),
        Sample.ratio(turns.get(1), turns.get(0), Sample::memory));
  }
}
