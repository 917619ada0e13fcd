package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.TraceCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Promise 8 on seeded programs. {@code measure safety traces} runs many more. */
@Tag("slow")
class TracePropertyTest {
  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#oldestAndNewest")
  void everyHandler_getsTheSameObjectsAfterThePatch(Javac javac) {
    List<String> remarks = new ArrayList<>();
    for (int seed = 0; seed < 25; seed++) {
      remarks.addAll(TraceCheck.run(javac, javac.language() * 1000L + seed, temp));
    }

    for (String kind : List.of("rethrows", "keeps this catch", "nothing reaches")) {
      assertThat(String.join("\n", remarks)).contains(kind);
    }
  }
}
