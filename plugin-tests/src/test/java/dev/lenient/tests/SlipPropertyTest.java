package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Slips;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class SlipPropertyTest {
  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#oldestAndNewest")
  void anySlipOfTheHand_leavesEachAnswerRightOrThrown(Javac javac) {
    List<Slips.Slip> slips = new ArrayList<>(Slips.all());
    Collections.shuffle(slips, new Random(javac.language()));
    Slips.Outcome outcome = Slips.check(javac, slips.subList(0, 40), temp);
    assertThat(outcome.faults()).isEmpty();
    assertThat(outcome.errors()).isGreaterThan(20);
    assertThat(outcome.thrown()).isLessThan(outcome.answers() / 3);
  }
}
