package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.verdict.TestResult.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict as the last lines of a build. */
public final class VerdictText {
  /** An empty line comes before them. */
  private static final int MOST_LINES = 24;

  private static final int MOST_DOUBTFUL_LINES = 5;
  private static final int WIDEST = 200;

  private final BuildVerdict verdict;
  private final Map<DeferredError, Integer> errors;
  private final List<String> lines = new ArrayList<>();

  private VerdictText(BuildVerdict verdict) {
    this.verdict = verdict;
    this.errors = verdict.errors();
  }

  public static List<String> of(BuildVerdict verdict) {
    VerdictText text = new VerdictText(verdict);
    List<String> caveats = verdict.caveats().stream().limit(MOST_LINES / 2).toList();
    int room = MOST_LINES - caveats.size();
    if (verdict.tests().isEmpty()) {
      text.listCauses(room);
    } else {
      text.listTests(room);
    }
    return Stream.concat(text.lines.stream(), caveats.stream())
        .map(VerdictText::printable)
        .toList();
  }

  private void listTests(int room) {
    int skipped = verdict.tests(State.SKIPPED).size();
    int notRun = verdict.tests(State.NOT_RUN).size();
    lines.add(
        "lenient: %s: %s passed, %s failed, %s blocked by unfinished code"
                .formatted(
                    count(verdict.tests().size(), "test"),
                    verdict.tests(State.PASSED).size(),
                    verdict.tests(State.FAILED).size(),
                    verdict.tests(State.BLOCKED).size())
            + (skipped == 0 ? "" : ", " + skipped + " skipped")
            + (notRun == 0 ? "" : "; " + notRun + " not run"));
    List<Map.Entry<DeferredError, Integer>> blocking =
        errors.entrySet().stream().filter(each -> each.getValue() > 0).toList();
    int idle = errors.size() - blocking.size();
    int last = room - (idle > 0 ? 1 : 0);
    // Each list is sure of half the room.
    int forErrors = blocking.isEmpty() ? 0 : Math.min(blocking.size() + 1, last / 2);
    list("Failed:", failures(verdict.tests(State.FAILED)), last - forErrors);
    List<TestResult> doubtful =
        verdict.tests(State.BLOCKED).stream()
            .filter(test -> test.outcome() == State.FAILED)
            .toList();
    int forDoubtful = Math.min(MOST_DOUBTFUL_LINES, last - forErrors - lines.size());
    if (forDoubtful > 1) {
      list(
          "Blocked, and failed in a way that may be real:",
          failures(doubtful),
          lines.size() + forDoubtful);
    }
    int width = blocking.isEmpty() ? 0 : count(blocking.get(0).getValue(), "test").length();
    List<String> fixes = new ArrayList<>();
    for (Map.Entry<DeferredError, Integer> each : blocking) {
      String tests = count(each.getValue(), "test");
      tests += each.getValue() == 1 && blocking.get(0).getValue() > 1 ? " " : "";
      fixes.add(" ".repeat(2 + width - tests.length()) + tests + "  " + describe(each.getKey()));
    }
    list("Fix first:", fixes, last);
    if (idle > 0) {
      lines.add(
          count(idle, blocking.isEmpty() ? "deferred error" : "more error")
              + (idle == 1 ? " blocks" : " block")
              + (verdict.isPartial() ? " none of these tests." : " no test."));
    }
  }

  /** The runs of a parameterized test share a line. */
  private static List<String> failures(List<TestResult> tests) {
    return tests.stream()
        .collect(Collectors.groupingBy(TestResult::name, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            runs ->
                "  "
                    + runs.get(0).name().brief()
                    + (runs.size() > 1 ? " (" + runs.size() + " runs)" : "")
                    + ": "
                    + runs.get(0).message())
        .toList();
  }

  private void listCauses(int room) {
    String deferred =
        errors.isEmpty()
            ? (verdict.hasDeferredCode() ? "some errors are" : "no error is")
            : count(errors.size(), "error") + (errors.size() == 1 ? " is" : " are");
    String ran = verdict.doubts().isEmpty() ? "ran" : "was observed";
    lines.add("lenient: no test " + ran + ", and " + deferred + " deferred");
    Map<String, List<DeferredError>> byCause =
        errors.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    DeferredError::message, LinkedHashMap::new, Collectors.toList()));
    list(
        "By cause:",
        byCause.values().stream()
            .sorted(Comparator.comparingInt(group -> -group.size()))
            .map(
                group ->
                    "  "
                        + describe(group.get(0))
                        + (group.size() > 1 ? " (" + group.size() + " places)" : ""))
            .toList(),
        room);
  }

  /** Adds as many items as end by the last line, and counts the rest. */
  private void list(String title, List<String> items, int last) {
    if (!items.isEmpty()) {
      lines.add(title);
    }
    for (int i = 0; i < items.size(); i++) {
      if (lines.size() + (i + 1 < items.size() ? 2 : 1) > last) {
        lines.add("  and " + (items.size() - i) + " more");
        return;
      }
      lines.add(items.get(i));
    }
  }

  private static String describe(DeferredError error) {
    return error.place() + "  " + error.message();
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A test's message must not steer the terminal. */
  private static String printable(String line) {
    String plain = line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").stripTrailing();
    return plain.length() <= WIDEST ? plain : plain.substring(0, WIDEST - 3) + "...";
  }
}
