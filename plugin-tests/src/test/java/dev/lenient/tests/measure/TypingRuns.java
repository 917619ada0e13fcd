package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Typing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** At how many tokens of a new member all the other members still work. */
final class TypingRuns {
  private static final int PLACES = Integer.getInteger("rounds", 3);

  private TypingRuns() {}

  static void run(Path scratch) {
    List<Typing.Point> all =
        Library.SMALL.parallelStream().flatMap(library -> run(library, scratch).stream()).toList();
    assertWithMessage("the share of sound points").that(report("all", all)).isAtLeast(99.0);
  }

  private static List<Typing.Point> run(Library library, Path scratch) {
    Typing typing = new Typing(Javac.installed().get(0), library, scratch);
    Random random = new Random(Long.getLong("seed", 1000) + library.name().hashCode());
    List<Typing.Point> all = new ArrayList<>();
    for (Typing.Member member : Typing.Member.values()) {
      List<Typing.Point> points = new ArrayList<>();
      for (int i = 0; i < PLACES; i++) {
        points.addAll(typing.type(member, random, 1));
      }
      for (Typing.Point point : points) {
        if (!point.losses().isEmpty()) {
          System.out.printf(
              "  %s after `%s` loses %d, such as %s%n",
              point.file(),
              point.typed().strip().replaceAll("\\s+", " "),
              point.losses().size(),
              point.losses().iterator().next());
        }
      }
      report(library + " " + member, points);
      all.addAll(points);
    }
    return all;
  }

  private static double report(String name, List<Typing.Point> points) {
    long sound = points.stream().filter(point -> point.losses().isEmpty()).count();
    double share = 100.0 * sound / points.size();
    System.out.printf("%s: %d of %d points (%.1f%%)%n", name, sound, points.size(), share);
    return share;
  }
}
