package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Slips;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Whether any slip of the hand lets code run that was not written so. */
final class SlipRuns {
  private static final int BATCH = 100;

  /** Only every so many are made. */
  private static final int STEP = Integer.getInteger("step", 1);

  private SlipRuns() {}

  static void run(Path scratch) {
    List<Slips.Slip> slips = new ArrayList<>(Slips.all());
    Collections.shuffle(slips, new Random(Long.getLong("seed", 1)));
    List<Slips.Slip> chosen = slips.subList(0, slips.size() / STEP);
    for (Javac javac : Javac.oldestAndNewest()) {
      List<Slips.Outcome> all =
          IntStream.iterate(0, start -> start < chosen.size(), start -> start + BATCH)
              .mapToObj(start -> chosen.subList(start, Math.min(start + BATCH, chosen.size())))
              .map(batch -> Slips.check(javac, batch, scratch))
              .toList();
      List<String> faults = all.stream().flatMap(outcome -> outcome.faults().stream()).toList();
      faults.forEach(System.out::println);
      System.out.printf(
          "%s: %d slips, %d give an error, %d of those a wrong answer; %.1f%% of the answers throw%n",
          javac,
          chosen.size(),
          all.stream().mapToInt(Slips.Outcome::errors).sum(),
          faults.size(),
          100.0
              * all.stream().mapToInt(Slips.Outcome::thrown).sum()
              / all.stream().mapToInt(Slips.Outcome::answers).sum());
      assertThat(faults).isEmpty();
    }
  }
}
