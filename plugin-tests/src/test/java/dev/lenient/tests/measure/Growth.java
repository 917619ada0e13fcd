package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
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
        "top-level classes",
        n -> numbered("} class C%d { void f(int n) { return; " + DEAD + "}", 500 * n));
    shapes.put("length", n -> numbered("int f%d(int n) { return n; }\n", 1000 * n));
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
              name, small.cpu() * 1e3, large.cpu() * 1e3, small.allocated(), large.allocated());
        });
    measureErrors(scratch);
  }

  /** Whole compilations under {@code defer}, where stock javac has nothing to compare with. */
  private static void measureErrors(Path scratch) {
    String member = "Gone g%1$d; int f%1$d() { return gone(%1$d); }\n";
    String header = "@Lost Gone f%d(Gone g) throws Bad { return g; }\n";
    String mistyped = "int f%d() {\n  return 1\n}\n";
    Map<String, IntFunction<List<String>>> shapes = new LinkedHashMap<>();
    shapes.put("errors", n -> List.of(inClass(0, numbered(member, 200 * n))));
    shapes.put("broken signatures", n -> List.of(inClass(0, numbered(header, 100 * n))));
    shapes.put(
        "broken imports",
        n ->
            List.of(
                numbered("import gone.Gone%d;\n", 100 * n)
                    + inClass(0, numbered("int f%1$d() { return Gone%1$d.n; }\n", 100 * n))));
    shapes.put(
        "broken top-level classes",
        n ->
            List.of(
                IntStream.range(0, 200 * n)
                    .mapToObj(i -> inClass(i, member.formatted(i)))
                    .collect(joining())));
    shapes.put("syntax errors", n -> List.of(inClass(0, numbered(mistyped, 15 * n))));
    shapes.put(
        "broken files",
        n -> IntStream.range(0, 200 * n).mapToObj(i -> inClass(i, member.formatted(i))).toList());
    shapes.forEach(
        (name, shape) -> {
          double large = deferring(scratch, shape.apply(10));
          double small = deferring(scratch, shape.apply(1));
          System.out.printf(
              "ten times the %s: CPU %.0f -> %.0f ms%n", name, small * 1e3, large * 1e3);
        });
  }

  private static String numbered(String template, int times) {
    return IntStream.range(0, times).mapToObj(template::formatted).collect(joining());
  }

  private static String inClass(int number, String members) {
    return "class G" + number + " {\n" + members.indent(2) + "}\n";
  }

  private static double deferring(Path scratch, List<String> sources) {
    Path folder = Folders.fresh(scratch);
    for (int i = 0; i < sources.size(); i++) {
      Folders.write(folder.resolve("G" + i + ".java"), sources.get(i));
    }
    List<Path> files = Folders.files(folder, ".java");
    return median(
        IntStream.range(0, 7)
            .mapToDouble(i -> compile(folder, Project.lenient("defer"), files).cpu())
            .toArray());
  }

  private static Sample added(Path scratch, String members) {
    Path damaged = Folders.write(scratch.resolve("damaged/G.java"), "class G {" + members + "}");
    Path clean =
        Folders.write(
            scratch.resolve("clean/G.java"),
            Folders.read(damaged).replace(DEAD, "\n").replace(IDLE, "\n"));
    int rounds = 11;
    double[] cpu = new double[rounds];
    double[] memory = new double[rounds];
    for (int i = 0; i < rounds; i++) {
      Sample stock = compile(scratch, clean);
      Sample lenient = compile(scratch, Project.lenient("all=ignore"), damaged);
      cpu[i] = lenient.cpu() - stock.cpu();
      memory[i] = lenient.allocated() - stock.allocated();
    }
    return new Sample(Double.NaN, median(cpu), Double.NaN, median(memory));
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static Sample compile(Path scratch, Object... arguments) {
    String[] words =
        Command.flatten(
                "-proc:none", "-cp", scratch.resolve("nothing"), "-d", scratch, List.of(arguments))
            .toArray(String[]::new);
    long time = THREAD.getCurrentThreadCpuTime();
    long bytes = THREAD.getCurrentThreadAllocatedBytes();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, OutputStream.nullOutputStream(), words))
        .isEqualTo(0);
    return new Sample(
        Double.NaN,
        (THREAD.getCurrentThreadCpuTime() - time) / 1e9,
        Double.NaN,
        (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
  }
}
