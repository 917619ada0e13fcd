package dev.lenient.tests.measure;

import java.util.Collections;
import java.util.Random;
import java.util.ArrayList;
import dev.lenient.tests.support.Javac;
import static com.google.common.truth.Truth.assertThat;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import dev.lenient.tests.support.Slips;

/** Whether any slip of the hand lets code run that was not written so. */
final class SlipRuns {
  private static final int BATCH = 100;

  /** Only every so many are made. */
  private static final int STEP = Integer.getInteger("step", 1);

  private SlipRuns() {}

  static void run(Path scratch) {
    List<Slips.Slip> slips = new ArrayList<>(Slips.all());
    if (System.getProperty("only") != null) slips.removeIf(s -> !Slips.describe(s).matches("(" + System.getProperty("only") + "):.*")); // TEMP
    Collections.shuffle(slips, new Random(Long.getLong("seed", 1)));
    List<Slips.Slip> chosen = slips.subList(0, slips.size() / STEP);
    for (Javac javac : Javac.oldestAndNewest()) {
      List<Slips.Outcome> all =
          IntStream.iterate(0, start -> start < chosen.size(), start -> start + BATCH)
              .mapToObj(start -> chosen.subList(start, Math.min(start + BATCH, chosen.size())))
              .map(batch -> { try { return Slips.check(javac, batch, scratch); } catch (AssertionError e) { String m = e.getMessage(); int k = Math.max(0, m.indexOf("An exception")); return new Slips.Outcome(0,0,0,List.of(m.substring(k, Math.min(m.length(), k+1200)))); } }) // TEMP

              .peek(outcome -> outcome.faults().forEach(System.out::println))
              .toList();
      int faults = all.stream().mapToInt(outcome -> outcome.faults().size()).sum();
      System.out.printf(
          "%s: %d slips, %d give an error, %d of those a wrong answer; %.1f%% of the answers throw%n",
          javac,
          chosen.size(),
          all.stream().mapToInt(Slips.Outcome::errors).sum(),
          faults,
          100.0
              * all.stream().mapToInt(Slips.Outcome::thrown).sum()
              / all.stream().mapToInt(Slips.Outcome::answers).sum());
      assertThat(faults).isEqualTo(0);
    }
  }
}
