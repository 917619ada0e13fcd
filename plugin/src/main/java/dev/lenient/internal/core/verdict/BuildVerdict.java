package dev.lenient.internal.core.verdict;

import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a whole build.
 *
 * @param errors all the deferred ones, with the number of tests that each blocks; the most first
 * @param unreached the modules or tasks whose tests the build did not get to
 * @param unseen a sentence for each runner that Lenient does not know
 */
public record BuildVerdict(
    List<TestRun.Results> runs,
    Map<DeferredError, Integer> errors,
    Set<String> unreached,
    Set<String> unseen,
    boolean hasDeferredCode) {
  /** Null if nothing was deferred, and no verdict is asked for. */
  public static @Nullable BuildVerdict of(Journal.Round round, boolean isAskedFor)
      throws IOException {
    MarkedClasses marks = new MarkedClasses();
    for (String path : round.all(Journal.Note.CLASSES)) {
      marks.search(Path.of(path));
    }
    List<TestRun> folders = new ArrayList<>();
    for (String folder : round.all(Journal.Note.TESTS)) {
      TestRun run = new TestRun(Path.of(folder));
      if (run.exists()) {
        folders.add(run);
        run.marks()
            .byClass()
            .forEach(
                (name, own) ->
                    marks.byClass().computeIfAbsent(name, key -> new HashSet<>()).addAll(own));
      }
    }
    if (marks.isEmpty() && !isAskedFor) {
      return null;
    }
    List<TestRun.Results> runs = new ArrayList<>();
    for (TestRun run : folders) {
      runs.add(run.results());
    }
    Set<String> unreached = round.all(Journal.Note.EXPECTED);
    unreached.removeAll(round.all(Journal.Note.REACHED));
    return new BuildVerdict(
        runs,
        ranked(marks.errors(), runs),
        runs.isEmpty() ? Set.of() : unreached,
        round.all(Journal.Note.UNSEEN),
        !marks.isEmpty());
  }

  private static Map<DeferredError, Integer> ranked(
      Set<DeferredError> all, List<TestRun.Results> runs) {
    Map<DeferredError, Integer> blocks = new TreeMap<>();
    all.forEach(error -> blocks.put(error, 0));
    runs.forEach(
        run ->
            run.tests()
                .forEach(
                    test -> test.errors().forEach(error -> blocks.merge(error, 1, Integer::sum))));
    Map<DeferredError, Integer> ranked = new LinkedHashMap<>();
    blocks.entrySet().stream()
        .sorted(Map.Entry.<DeferredError, Integer>comparingByValue().reversed())
        .forEach(each -> ranked.put(each.getKey(), each.getValue()));
    return ranked;
  }

  public List<TestResult> tests() {
    return runs.stream().flatMap(run -> run.tests().stream()).toList();
  }

  public List<TestResult> tests(TestResult.State state) {
    return tests().stream().filter(test -> test.state() == state).toList();
  }

  int leftOut() {
    return runs.stream().mapToInt(TestRun.Results::leftOut).sum();
  }

  /** What keeps the counts from telling everything, a sentence each. */
  List<String> caveats() {
    List<String> caveats = new ArrayList<>(unseen);
    if (leftOut() > 0) {
      caveats.add(
          "This verdict is partial: retest left out "
              + VerdictText.count(leftOut(), "test")
              + " that had passed or been skipped.");
    }
    addNames(
        caveats,
        "Not observed, and so not counted: the tests of %s. Lenient knows JUnit 4, 5 and 6 and TestNG, on Java 17 or later.",
        runs.stream()
            .filter(run -> !run.unobserved().isEmpty())
            .map(TestRun.Results::name)
            .toList());
    addNames(
        caveats,
        "The run ended early, so tests may be missing, in %s.",
        runs.stream().filter(TestRun.Results::endedEarly).map(TestRun.Results::name).toList());
    addNames(caveats, "The build stopped before the tests of %s.", unreached);
    long uncertain = tests().stream().filter(TestResult::isUncertain).count();
    if (uncertain > 0) {
      caveats.add(
          VerdictText.count(uncertain, "blocked test")
              + " may be sound: a thread that parallel tests share reached the error, so each that was running counts.");
    }
    long skipping = tests().stream().filter(test -> !test.skippedInitializers().isEmpty()).count();
    if (skipping > 0) {
      DeferredError first =
          tests().stream()
              .flatMap(test -> test.skippedInitializers().stream())
              .findFirst()
              .orElseThrow();
      caveats.add(
          VerdictText.count(skipping, "test")
              + " passed through a field whose initializer was skipped, such as "
              + first.place()
              + ".");
    }
    return caveats;
  }

  private static void addNames(List<String> caveats, String sentence, Collection<String> names) {
    if (!names.isEmpty()) {
      String more = names.size() > 3 ? " and " + (names.size() - 3) + " more" : "";
      caveats.add(sentence.formatted(names.stream().limit(3).collect(joining(", ")) + more));
    }
  }
}
