package dev.lenient.tests.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Times contenders against a base. Each round runs all of them in a shuffled order, and the base
 * twice: the ratio of those two runs is the control, whose true value is 1.
 */
final class Race {
  static final double FOR_VALID_CODE = 0.01;
  static final double FOR_THE_REST = 0.02;

  private static final double MINUTES =
      Double.parseDouble(System.getenv().getOrDefault("MINUTES", "3"));
  private static final int LEAST_ROUNDS = 5;

  /** Fewer rounds may agree by chance. */
  private static final int CONVINCING_ROUNDS = 20;

  private record Lane(String name, double precision, Supplier<Sample> work, List<Sample> runs) {
    Lane(String name, double precision, Supplier<Sample> work) {
      this(name, precision, work, new ArrayList<>());
    }

    void runOnce() {
      runs.add(work.get());
    }
  }

  private final String title;
  private final Lane base;
  private final Lane control;
  private final List<Lane> contenders = new ArrayList<>();

  Race(String title, String baseName, Supplier<Sample> baseWork) {
    this.title = title;
    this.base = new Lane(baseName, 0, baseWork);
    this.control = new Lane("control", 0, baseWork);
  }

  Race add(String name, double precision, Supplier<Sample> work) {
    contenders.add(new Lane(name, precision, work));
    return this;
  }

  /** Goes on until every range is as narrow as was asked, or the time is up. */
  void run(int warmUpRounds) {
    List<Lane> order = new ArrayList<>(contenders);
    order.add(base);
    for (int round = 0; round < warmUpRounds; round++) {
      order.forEach(Lane::runOnce);
    }
    order.forEach(lane -> lane.runs().clear());
    order.add(control);
    Random seeded = new Random(28);
    long end = System.nanoTime() + (long) (MINUTES * 60e9);
    while (rounds() < LEAST_ROUNDS || (System.nanoTime() < end && !isSettled())) {
      Collections.shuffle(order, seeded);
      order.forEach(Lane::runOnce);
    }
    print();
  }

  private int rounds() {
    return base.runs().size();
  }

  private boolean isSettled() {
    return rounds() >= CONVINCING_ROUNDS && contenders.stream().allMatch(this::isPrecise);
  }

  private boolean isPrecise(Lane lane) {
    return ratio(lane, Sample::wall).margin() <= lane.precision();
  }

  /** A contender is held against both runs of the base, which halves the base's noise. */
  private Ratio ratio(Lane lane, ToDoubleFunction<Sample> figure) {
    Lane second = lane.name().equals(control.name()) ? base : control;
    double[] ratios = new double[rounds()];
    Arrays.setAll(
        ratios,
        round ->
            figure.applyAsDouble(lane.runs().get(round))
                / Math.sqrt(
                    figure.applyAsDouble(base.runs().get(round))
                        * figure.applyAsDouble(second.runs().get(round))));
    return Ratio.of(ratios);
  }

  private void print() {
    double seconds =
        Stream.concat(base.runs().stream(), control.runs().stream())
            .mapToDouble(Sample::wall)
            .average()
            .orElseThrow();
    System.out.printf("%s, %d rounds: %s takes %.3f s%n", title, rounds(), base.name(), seconds);
    System.out.println(line(control, seconds));
    for (Lane lane : contenders) {
      System.out.println(
          line(lane, seconds) + (isPrecise(lane) ? "" : "  NOT within " + lane.precision()));
    }
  }

  private String line(Lane lane, double seconds) {
    Ratio wall = ratio(lane, Sample::wall);
    return String.format(
            Locale.ROOT,
            "  %-20s wall %s (%+.0f ms +-%.0f)",
            lane.name(),
            wall,
            (wall.mean() - 1) * seconds * 1e3,
            wall.margin() * seconds * 1e3)
        + column("CPU", ratio(lane, Sample::cpu))
        + column("peak", ratio(lane, Sample::peak))
        + column("allocated", ratio(lane, Sample::allocated));
  }

  private static String column(String name, Ratio ratio) {
    return Double.isNaN(ratio.mean()) ? "" : "  " + name + " " + ratio;
  }
}
