package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict as the last lines of a build. */
public final class VerdictText {
  /** An empty line comes before them. */
  private static final int MOST_LINES = 24;

  private static final int WIDEST = 200;

  private final BuildVerdict verdict;
  private final List<String> lines = new ArrayList<>();

  private VerdictText(BuildVerdict verdict) {
    this.verdict = verdict;
  }

  public static List<String> of(BuildVerdict verdict) {
    VerdictText text = new VerdictText(verdict);
    List<String> caveats = verdict.caveats();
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
    int skipped = verdict.tests(TestResult.State.SKIPPED).size();
    lines.add(
        "lenient: "
            + count(verdict.tests().size(), "test")
            + ": "
            + verdict.tests(TestResult.State.PASSED).size()
            + " passed, "
            + verdict.tests(TestResult.State.FAILED).size()
            + " failed, "
            + verdict.tests(TestResult.State.BLOCKED).size()
            + " blocked by unfinished code"
            + (skipped == 0 ? "" : ", " + skipped + " skipped"));
    List<Map.Entry<DeferredError, Integer>> blocking =
        verdict.errors().entrySet().stream().filter(each -> each.getValue() > 0).toList();
    int idle = verdict.errors().size() - blocking.size();
    int last = room - (idle > 0 ? 1 : 0);
    // Each list is sure of half the room.
    int forErrors = blocking.isEmpty() ? 0 : Math.min(blocking.size() + 1, last / 2);
    list("Failed:", failures(), last - forErrors);
    int width = blocking.isEmpty() ? 0 : count(blocking.get(0).getValue(), "test").length();
    list(
        "Fix first:",
        blocking.stream()
            .map(
                each ->
                    List.of(
                        String.format(
                            "  %" + width + "s  %s",
                            count(each.getValue(), "test")
                                + (each.getValue() == 1 && blocking.get(0).getValue() > 1
                                    ? " "
                                    : ""),
                            describe(each.getKey()))))
            .toList(),
        last);
    if (idle > 0) {
      lines.add(
          count(idle, blocking.isEmpty() ? "deferred error" : "more error")
              + (idle == 1 ? " blocks" : " block")
              + " no test.");
    }
  }

  /** The runs of a parameterized test share a line. */
  private List<List<String>> failures() {
    Map<TestName, List<TestResult>> byName =
        verdict.tests(TestResult.State.FAILED).stream()
            .collect(
                Collectors.groupingBy(TestResult::name, LinkedHashMap::new, Collectors.toList()));
    List<List<String>> items = new ArrayList<>();
    Set<DeferredError> hinted = new HashSet<>();
    byName.forEach(
        (name, runs) -> {
          List<String> item = new ArrayList<>();
          item.add(
              "  "
                  + name.brief()
                  + (runs.size() > 1 ? " (" + runs.size() + " runs)" : "")
                  + ": "
                  + runs.get(0).message());
          runs.get(0).hints().stream()
              .limit(1)
              .forEach(
                  hint ->
                      item.add("    hint: " + (hinted.add(hint) ? describe(hint) : hint.place())));
          items.add(item);
        });
    return items;
  }

  private void listCauses(int room) {
    int errors = verdict.errors().size();
    String deferred =
        errors == 0 && verdict.hasDeferredCode()
            ? "some errors are"
            : errors == 0 ? "no error is" : count(errors, "error") + (errors == 1 ? " is" : " are");
    boolean anyRan =
        !verdict.unseen().isEmpty()
            || verdict.runs().stream().anyMatch(run -> !run.unobserved().isEmpty());
    lines.add(
        "lenient: no test "
            + (anyRan ? "was observed" : "ran")
            + ", and "
            + deferred
            + " deferred");
    Map<String, List<DeferredError>> byCause =
        verdict.errors().keySet().stream()
            .collect(
                Collectors.groupingBy(
                    DeferredError::message, LinkedHashMap::new, Collectors.toList()));
    list(
        "By cause:",
        byCause.values().stream()
            .sorted(Comparator.comparingInt(group -> -group.size()))
            .map(
                group ->
                    List.of(
                        "  "
                            + describe(group.get(0))
                            + (group.size() > 1 ? " (" + group.size() + " places)" : "")))
            .toList(),
        room);
  }

  /** Adds as many items as end by the last line, and counts the rest. */
  private void list(String title, List<List<String>> items, int last) {
    if (!items.isEmpty()) {
      lines.add(title);
    }
    for (int i = 0; i < items.size(); i++) {
      if (lines.size() + items.get(i).size() + (i + 1 < items.size() ? 1 : 0) > last) {
        lines.add("  and " + (items.size() - i) + " more");
        return;
      }
      lines.addAll(items.get(i));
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
