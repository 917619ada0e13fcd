package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.FaultyProgram;
import dev.lenient.tests.support.Javac;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class SoundnessPropertyTest {
  private static final int SEEDS = 25;

  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void mistakesInAnyShape_compileVerifyAndThrowOnlyTheirOwnError(Javac javac) {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertThat(FaultyProgram.faults(javac, seed, temp)).isEmpty();
    }
  }
}
