package dev.lenient.internal.core.verdict;

import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.protocol.Failure;
import dev.lenient.internal.core.protocol.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The verdict as the last lines of a build. */
public final class VerdictText {
  /** An empty line comes before them. */
  private static final int MOST_LINES = 24;

  private static final int MOST_DOUBTFUL = 8;
  private static final int MOST_CAVEATS = 8;
  private static final int WIDEST = 480;

  static final String FAILED = "Failed:";
  static final String DOUBTFUL = "Blocked, and failed in a way that may be real:";
  static final String FIX_FIRST = "Fix first:";
  static final String GATES = "Gates that fail:";
  static final String STOPPED = "The build stopped at ";

  /** A list under a title, of which at most so many lines are shown. */
  private record Section(String title, List<String> items, int most) {
    int wanted() {
      return items.isEmpty() ? 0 : Math.min(items.size(), most) + 1;
    }

    Stream<String> lines(int room) {
      int shown = room - 1 < items.size() ? room - 2 : items.size();
      return room == 0
          ? Stream.of()
          : Stream.of(
                  Stream.of(title),
                  items.stream().limit(shown).map(item -> "  " + item),
                  Stream.of("  and " + (items.size() - shown) + " more")
                      .filter(any -> shown < items.size()))
              .flatMap(some -> some);
    }
  }

  private VerdictText() {}

  /** Takes the counts of the run before, and the sentences that are to come last. */
  public static List<String> of(BuildVerdict verdict, Tally before, List<String> footer) {
    List<String> head = new ArrayList<>(List.of("lenient: " + headline(verdict, before)));
    verdict.stopped().ifPresent(step -> head.add(STOPPED + step));
    List<String> tail =
        Stream.concat(verdict.caveats().stream().limit(MOST_CAVEATS), footer.stream()).toList();
    List<TestResult> blocked = verdict.tests(TestResult.State.BLOCKED);
    List<Cause> causes = verdict.causes();
    String idle =
        verdict.tests().isEmpty()
            ? "Deferred:"
            : blocked.isEmpty() && !verdict.isPartial()
                ? "Deferred, and blocking no test:"
                : "Not reached by any test so far:";
    List<Section> sections =
        List.of(
            new Section(
                FAILED, FailureLines.of(verdict.tests(TestResult.State.FAILED)), MOST_LINES),
            new Section(
                DOUBTFUL,
                FailureLines.of(
                    blocked.stream()
                        .filter(test -> test.outcome() == TestResult.State.FAILED)
                        .toList()),
                MOST_DOUBTFUL),
            new Section(
                FIX_FIRST,
                counted(causes.stream().filter(cause -> cause.blocks() > 0).toList()),
                MOST_LINES),
            new Section(
                idle,
                causes.stream()
                    .filter(cause -> cause.blocks() == 0)
                    .map(VerdictText::describe)
                    .toList(),
                MOST_LINES),
            new Section(
                GATES, verdict.gates().stream().map(VerdictText::describe).toList(), MOST_LINES));
    return Stream.of(
            head.stream(), share(sections, MOST_LINES - head.size() - tail.size()), tail.stream())
        .flatMap(some -> some)
        .map(VerdictText::printable)
        .toList();
  }

  private static String headline(BuildVerdict verdict, Tally before) {
    if (!verdict.tests().isEmpty()) {
      int notRun = verdict.tests(TestResult.State.NOT_RUN).size();
      Tally now = Tally.of(verdict);
      long carried = verdict.tests().stream().filter(TestResult::isCarried).count();
      return now.text()
          + (notRun == 0 ? "" : "; " + notRun + " not run")
          + (verdict.isPartial() ? "" : now.changeSince(before))
          + (carried == 0 ? "" : "; " + (now.all() - carried) + " ran, " + carried + " carried");
    }
    int errors = verdict.errors().size();
    String ran = verdict.doubts().isEmpty() ? "no test ran" : "no test was observed";
    if (errors > 0) {
      return ran + ", and " + count(errors, "error") + (errors == 1 ? " is" : " are") + " deferred";
    }
    return verdict.stopped().isPresent()
        ? ran
        : ran
            + ", and "
            + (verdict.hasDeferredCode() ? "some errors are" : "no error is")
            + " deferred";
  }

  /** Each list gets one line more in its turn, so that a long one does not push out the others. */
  private static Stream<String> share(List<Section> sections, int room) {
    int[] given = new int[sections.size()];
    int left = room;
    for (int size = 2; size <= room; size++) {
      for (int i = 0; i < given.length; i++) {
        if (size <= sections.get(i).wanted() && size - given[i] <= left) {
          left -= size - given[i];
          given[i] = size;
        }
      }
    }
    return IntStream.range(0, given.length).boxed().flatMap(i -> sections.get(i).lines(given[i]));
  }

  private static List<String> counted(List<Cause> causes) {
    int most = causes.isEmpty() ? 0 : causes.get(0).blocks();
    String pattern = "%" + String.valueOf(most).length() + "s %-" + (most > 1 ? 5 : 4) + "s  %s";
    return causes.stream()
        .map(
            cause ->
                pattern.formatted(
                    cause.blocks(),
                    cause.blocks() == 1 ? "test" : "tests",
                    describe(cause)
                        + (2 * cause.failures() > cause.blocks() && cause.blocks() > 1
                            ? " [" + cause.failures() + " of them may be real failures]"
                            : "")))
        .toList();
  }

  private static String describe(Cause cause) {
    return cause.place().place() + "  " + cause.summary();
  }

  private static String describe(Note.Gate gate) {
    List<String> lines = gate.message().lines().toList();
    // A formatter says only at the end how it is run, or what it could not parse.
    Stream<String> second =
        Stream.concat(
                lines.stream()
                    .skip(1)
                    .filter(line -> line.startsWith("Run ") || line.contains(": error: ")),
                lines.stream().skip(1))
            .limit(1);
    return gate.name()
        + "  "
        + Stream.concat(lines.stream().limit(1), second).collect(joining("; "))
        + (lines.size() > 2 ? " ..." : "");
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Users' text must neither steer the terminal nor turn its direction. */
  public static String printable(String line) {
    String plain =
        Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]")
            .matcher(line.replaceAll("\\e\\[[\\d;]*m", "").replaceAll("[\\t\\r\\n]", " "))
            .replaceAll(odd -> "\\\\u%04x".formatted(odd.group().codePointAt(0)));
    return Failure.shorten(plain.stripTrailing(), WIDEST);
  }
}
