package dev.lenient.internal.core.verdict;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.Failure;
import dev.lenient.internal.core.protocol.TestName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One line for each way in which tests have failed. */
final class FailureLines {
  private static final int LONGEST_ROW = 60;

  private FailureLines() {}

  /** The rows of a test share a line, and so do the tests that fail alike at one place. */
  static List<String> of(List<TestResult> tests) {
    Map<TestName, List<TestResult>> rows = new LinkedHashMap<>();
    tests.forEach(test -> rows.computeIfAbsent(test.name(), any -> new ArrayList<>()).add(test));
    Map<String, List<TestResult>> alike = new LinkedHashMap<>();
    rows.values()
        .forEach(
            own ->
                alike
                    .computeIfAbsent(reasonOf(own.get(0).failure()), any -> new ArrayList<>())
                    .addAll(own));
    Map<String, Set<String>> namesakes = new HashMap<>();
    rows.keySet()
        .forEach(
            name ->
                namesakes.computeIfAbsent(name.brief(), any -> new HashSet<>()).add(name.type()));
    List<String> lines = new ArrayList<>();
    alike.forEach(
        (reason, own) -> {
          TestName name = own.get(0).name();
          boolean isAmbiguous = requireNonNull(namesakes.get(name.brief())).size() > 1;
          lines.add(
              (isAmbiguous ? name.type() + "." + name.method() : name.brief())
                  + rowOf(own.get(0))
                  + (own.size() > 1 ? " and " + (own.size() - 1) + " more" : "")
                  + reason);
        });
    return lines;
  }

  private static String reasonOf(Failure failure) {
    String place =
        failure.source().substring(failure.source().lastIndexOf('/') + 1) + ":" + failure.line();
    return (failure.line() > 0 ? "  " + place : "") + "  " + failure.brief();
  }

  /** What the runner shows besides the method's name. */
  private static String rowOf(TestResult test) {
    // JUnit 4 ends each name with that of its class.
    String shown = test.test().display().replace("(" + test.name().type() + ")", "");
    String method = test.name().method();
    String row =
        shown.startsWith(method) || shown.equals(test.name().brief())
            ? shown
                .replaceFirst("(?s)^[^\\[]*(\\[\\d+](?=\\s*\\S))?", "")
                .replaceFirst("(?s)^\\s*[\\[(](.*)[])]$", "$1")
            : shown.replaceFirst("^\\[\\d+] (?=\\S)", "");
    // A plain test of Jupiter may have a sentence for its name, which tells nothing of a row.
    return row.isBlank() || test.test().id().text().matches(".*/\\[method:[^/]*")
        ? ""
        : "[" + Failure.shorten(row.strip(), LONGEST_ROW) + "]";
  }
}
