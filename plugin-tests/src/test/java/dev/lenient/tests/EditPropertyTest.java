package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.EditRun;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Merges;
import dev.lenient.tests.support.Mishap;
import dev.lenient.tests.support.Typing;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A slice of {@code measure safety defer}: each kind of edit once on two JDKs. */
@Tag("slow")
class EditPropertyTest {
  @TempDir Path temp;

  static Stream<Arguments> runs() {
    return Javac.oldestAndNewest().stream()
        .flatMap(javac -> Library.SMALL.stream().map(library -> Arguments.of(javac, library)));
  }

  @Test
  void anyConflict_getsOneWarningAHunk_andLosesNoMember() {
    Merges merges = new Merges(Javac.installed().get(0), Library.GSON, temp);

    for (int seed = 0; seed < 6; seed++) {
      Merges.Outcome outcome = merges.next(seed);
      assertThat(outcome.hunks()).isGreaterThan(0);
      assertThat(outcome.faults()).isEmpty();
    }
  }

  @Test
  void memberAsItIsTyped_costsNoOther() {
    Typing typing = new Typing(Javac.installed().get(0), Library.GSON, temp);
    Random random = new Random(1);

    for (Typing.Member member : Typing.Member.values()) {
      List<Typing.Point> points = typing.type(member, random, 7);

      assertThat(points).isNotEmpty();
      // Until its first parameter has a type, a constructor could be the better fit for any `new`.
      Predicate<Typing.Point> isDecided =
          point -> member != Typing.Member.CONSTRUCTOR || point.typed().contains("Map<");
      assertThat(
              points.stream().filter(isDecided).filter(point -> !point.losses().isEmpty()).toList())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void anyEdit_compilesVerifiesAndLeavesBystandersAlone_inAnyOrderAndInTwoSteps(
      Javac javac, Library library) {
    EditRun run = new EditRun(javac, library, temp);
    Random random = new Random(javac.language());
    Mishap[] mishaps = Mishap.values();
    int turn = (Library.SMALL.indexOf(library) + javac.language()) % Library.SMALL.size();

    for (int i = turn; i < mishaps.length; i += Library.SMALL.size()) {
      EditRun.Outcome outcome = run.next(mishaps[i], random, () -> {});

      assertThat(outcome.fault()).isEmpty();
      assertThat(outcome.refusal()).isEmpty();
    }
  }
}
