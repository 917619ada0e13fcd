package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one run cost: seconds of wall and CPU time, and megabytes. */
record Sample(double wall, double cpu, double memory) {
  /** Runs a process under GNU time, for the CPU time and peak resident size of all its threads. */
  static Sample of(Path scratch, Object... command) {
    Path figures = scratch.resolve("time");
    long start = System.nanoTime();
    Result result =
        new Command("time", "-q", "-o", figures, "-f", "%U %S %M", List.of(command)).run();
    // ecj fails even where it proceeds.
    if (!Command.flatten(command).contains("-proceedOnError")) {
      result.ok();
    }
    double wall = (System.nanoTime() - start) / 1e9;
    double[] parts =
        Stream.of(Folders.read(figures).strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Sample(wall, parts[0] + parts[1], parts[2] / 1024);
  }

  /** The median of the ratios round by round, and the range that holds it with 95% confidence. */
  static String ratio(List<Sample> runs, List<Sample> base, ToDoubleFunction<Sample> figure) {
    double[] ratios =
        IntStream.range(0, runs.size())
            .mapToDouble(i -> figure.applyAsDouble(runs.get(i)) / figure.applyAsDouble(base.get(i)))
            .sorted()
            .toArray();
    int n = ratios.length;
    int low = Math.max(0, (int) Math.floor(n / 2.0 - 0.98 * Math.sqrt(n)));
    return String.format(
        Locale.ROOT, "%.3f (%.3f-%.3f)", median(ratios), ratios[low], ratios[n - 1 - low]);
  }

  static double medianWall(List<Sample> runs) {
    return median(runs.stream().mapToDouble(Sample::wall).toArray());
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
