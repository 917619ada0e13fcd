package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;

/**
 * What Lenient adds, when the input grows tenfold, to stock javac's cost for the same file without
 * its dead code. Allocation is counted beside time, since the time added is close to the noise.
 */
final class Growth {
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final String DEAD = "n++; /* dead */\n";
  private static final String IDLE = "while (false) { n++; }\n";

  private Growth() {}

  static void measure(Path scratch) {
    Map<String, IntFunction<String>> shapes = new LinkedHashMap<>();
    shapes.put(
        "findings",
        n -> "void f(int n) {" + ("if (n > 0) { return; " + DEAD + "}").repeat(500 * n) + "}");
    shapes.put("idle loops", n -> "void f(int n) {" + (IDLE + "n--;").repeat(1000 * n) + "}");
    shapes.put(
        "length",
        n ->
            IntStream.range(0, 1000 * n)
                .mapToObj(i -> "int f" + i + "(int n) { return n; }\n")
                .collect(joining()));
    shapes.put(
        "depth",
        n ->
            "void f(int n) {"
                + "synchronized (this) {".repeat(20 * n)
                + "return;"
                + ("} " + DEAD).repeat(20 * n)
                + "}");
    shapes.forEach(
        (name, shape) -> {
          Sample small = added(scratch, shape.apply(1));
          Sample large = added(scratch, shape.apply(10));
          System.out.printf(
              "ten times the %s: added CPU %.1f -> %.1f ms, added allocation %.2f -> %.2f MB%n",
              name, small.cpu() * 1e3, large.cpu() * 1e3, small.memory(), large.memory());
        });
  }

  private static Sample added(Path scratch, String members) {
    Path damaged = Folders.write(scratch.resolve("damaged/G.java"), "class G {" + members + "}");
    Path clean =
        Folders.write(
            scratch.resolve("clean/G.java"),
            Folders.read(damaged).replace(DEAD, "\n").replace(IDLE, "\n"));
    int rounds = 21;
    double[] cpu = new double[rounds];
    double[] memory = new double[rounds];
    for (int i = 0; i < rounds; i++) {
      Sample stock = compile(scratch, clean);
      Sample lenient = compile(scratch, Project.lenient("all=ignore"), damaged);
      cpu[i] = lenient.cpu() - stock.cpu();
      memory[i] = lenient.memory() - stock.memory();
    }
    return new Sample(0, Sample.median(cpu), Sample.median(memory));
  }

  private static Sample compile(Path scratch, Object... arguments) {
    String[] words =
        Command.flatten(
                "-proc:none", "-cp", scratch.resolve("nothing"), "-d", scratch, List.of(arguments))
            .toArray(String[]::new);
    long time = THREAD.getCurrentThreadCpuTime();
    long bytes = THREAD.getCurrentThreadAllocatedBytes();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, words)).isEqualTo(0);
    return new Sample(
        0,
        (THREAD.getCurrentThreadCpuTime() - time) / 1e9,
        (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
  }
}
