package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one run cost: seconds of wall and CPU time, and megabytes. NaN stands for not measured. */
record Sample(double wall, double cpu, double peak, double allocated) {
  /** Runs a process under GNU time, for the CPU time and peak resident size of all its threads. */
  static Sample ofProcess(Path folder, Object... command) {
    Path figures = folder.resolve("time");
    long start = System.nanoTime();
    new Command("time", "-q", "-o", figures, "-f", "%U %S %M", List.of(command)).run().ok();
    double wall = (System.nanoTime() - start) / 1e9;
    double[] parts = numbers(Folders.read(figures));
    return new Sample(wall, parts[0] + parts[1], parts[2] / 1024, Double.NaN);
  }

  /** For work that a daemon does. */
  static Sample ofWaiting(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return new Sample((System.nanoTime() - start) / 1e9, Double.NaN, Double.NaN, Double.NaN);
  }

  Sample allocating(double megabytes) {
    return new Sample(wall, cpu, peak, megabytes);
  }

  static double[] numbers(String line) {
    return Stream.of(line.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
