package dev.lenient.tests.measure;

import java.util.Arrays;
import java.util.Locale;

/** The geometric mean of paired ratios, and the half-width of its 95% range. */
record Ratio(double mean, double margin) {
  static Ratio of(double[] ratios) {
    double[] logs = Arrays.stream(ratios).map(Math::log).toArray();
    int n = logs.length;
    double mean = Arrays.stream(logs).sum() / n;
    double variance = Arrays.stream(logs).map(log -> Math.pow(log - mean, 2)).sum() / (n - 1);
    return new Ratio(Math.exp(mean), Math.exp(mean) * student(n - 1) * Math.sqrt(variance / n));
  }

  /** The 97.5% point of Student's distribution, to within 2% from three degrees of freedom on. */
  private static double student(int freedom) {
    return 1.96 + 2.37 / freedom + 3.6 / (freedom * freedom);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.3f +-%.3f", mean, margin);
  }
}
