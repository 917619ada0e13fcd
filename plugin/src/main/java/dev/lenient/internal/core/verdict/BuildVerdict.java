package dev.lenient.internal.core.verdict;

import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.verdict.TestResult.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The verdict on a whole build.
 *
 * @param compiled the classes with deferred errors that it has made
 * @param mishaps a sentence for each thing outside the runs that leaves the verdict in doubt
 */
public record BuildVerdict(
    Journal.Round notes, MarkedClasses compiled, List<RunVerdict> runs, List<String> mishaps) {
  private Stream<MarkedClasses> marks() {
    return Stream.concat(Stream.of(compiled), runs.stream().map(run -> run.plan().marks()));
  }

  boolean hasDeferredCode() {
    return marks().anyMatch(marks -> !marks.isEmpty());
  }

  private Stream<ErrorMark> tolerated() {
    return marks().flatMap(marks -> marks.tolerated().stream()).distinct();
  }

  List<Cause> causes() {
    return new Causes(Stream.concat(tolerated(), marks().flatMap(MarkedClasses::marks)))
        .of(errors().keySet(), tests(State.BLOCKED));
  }

  /** Only of this build's compilations, and not of whatever lies on a class path. */
  public List<Note.Gate> gates() {
    return Gates.of(notes, compiled.tolerated().stream());
  }

  /** The first step that has failed, unless the tests say why; with its first error. */
  public Optional<String> stopped() {
    boolean testsExplain =
        results()
                .anyMatch(
                    test ->
                        test.state() == State.FAILED
                            || test.state() == State.BLOCKED
                            || test.isFlaky())
            || runs.stream().anyMatch(run -> !run.failedGroups().isEmpty());
    return notes.all(Note.Stopped.class).stream()
        .filter(note -> !note.runsTests() || !testsExplain)
        .map(
            note ->
                note.step()
                    + ": "
                    + notes.withComplaint(note.step(), note.error()).lines().findFirst().orElse(""))
        .findFirst();
  }

  /** All the deferred ones, with the number of tests that each blocks; the most first. */
  Map<DeferredError, Integer> errors() {
    Map<DeferredError, Integer> blocks = new TreeMap<>();
    marks().flatMap(MarkedClasses::errors).forEach(error -> blocks.put(error, 0));
    tests().forEach(test -> test.errors().forEach(error -> blocks.merge(error, 1, Integer::sum)));
    Map<DeferredError, Integer> ranked = new LinkedHashMap<>();
    blocks.entrySet().stream()
        .sorted(Map.Entry.<DeferredError, Integer>comparingByValue().reversed())
        .forEach(each -> ranked.put(each.getKey(), each.getValue()));
    return ranked;
  }

  private Stream<TestResult> results() {
    return runs.stream().flatMap(run -> run.results().stream());
  }

  List<TestResult> tests() {
    return results().filter(test -> test.state() != State.NOT_RUN).toList();
  }

  List<TestResult> tests(State state) {
    return results().filter(test -> test.state() == state).toList();
  }

  /** Whether the command fails, whatever the tool says. */
  public boolean forbidsSuccess(boolean skipsBlocked) {
    return !doubts().isEmpty()
        || notes.has(Note.Withheld.class)
        || !gates().isEmpty()
        || (!skipsBlocked && !tests(State.BLOCKED).isEmpty());
  }

  public boolean isPartial() {
    return !doubts().isEmpty()
        || notes.has(Note.Unseen.class)
        || !unreached().isEmpty()
        || (runs.isEmpty() && stopped().isPresent());
  }

  List<String> doubts() {
    List<String> doubts = new ArrayList<>(mishaps);
    runs.forEach(run -> doubts.addAll(run.doubts()));
    if (hasDeferredCode()) {
      notes.all(Note.Unseen.class).forEach(note -> doubts.add(note.sentence()));
    }
    return doubts;
  }

  private Set<String> unreached() {
    Set<String> names = new LinkedHashSet<>();
    notes.all(Note.Expected.class).forEach(note -> names.add(note.name()));
    notes.all(Note.Arrived.class).forEach(note -> names.remove(note.name()));
    return runs.isEmpty() ? Set.of() : names;
  }

  /** What the counts do not tell, a sentence each; what fails the command comes first. */
  List<String> caveats() {
    Set<String> all = new LinkedHashSet<>(doubts());
    notes.all(Note.Withheld.class).forEach(note -> all.add(note.sentence()));
    runs.stream()
        .flatMap(run -> run.failedGroups().stream())
        .forEach(
            group ->
                all.add(
                    group.test().display()
                        + " failed outside its tests"
                        + (group.state() == State.BLOCKED
                            ? ", perhaps because some are blocked: "
                            : ": ")
                        + group.failure().brief()));
    notes.all(Note.Unseen.class).forEach(note -> all.add(note.sentence()));
    notes.all(Note.Remark.class).forEach(note -> all.add(note.sentence()));
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    notes
        .all(Note.RanAll.class)
        .forEach(
            note ->
                byReason.computeIfAbsent(note.reason(), any -> new ArrayList<>()).add(note.name()));
    byReason.forEach(
        (reason, names) ->
            all.add(
                "No result "
                    + (names.size() < runs.size() ? "of " + someOf(names) + " " : "")
                    + "was carried, because "
                    + reason
                    + "."));
    addNames(all, "Not run: %s.", briefly(tests(State.NOT_RUN).stream()));
    if (!unreached().isEmpty()) {
      all.add("The build stopped before the tests of " + String.join(", ", unreached()) + ".");
    }
    boolean isFatal =
        runs.stream().anyMatch(run -> run.hasFlakes(run.plan().rules().fatalFlakes()));
    addNames(
        all,
        "Passed only on a retry" + (isFatal ? ", which fails this build" : "") + ": %s.",
        briefly(results().filter(TestResult::isFlaky)));
    addCount(
        all,
        "%s may be sound: a thread that parallel tests share reached the error, so each that was running counts.",
        results().filter(TestResult::isUncertain).count(),
        "blocked test");
    return List.copyOf(all);
  }

  private static List<String> briefly(Stream<TestResult> tests) {
    return tests.map(test -> test.name().brief()).distinct().toList();
  }

  private static void addCount(Set<String> caveats, String sentence, long number, String noun) {
    if (number > 0) {
      caveats.add(sentence.formatted(VerdictText.count(number, noun)));
    }
  }

  private static void addNames(Set<String> caveats, String sentence, Collection<String> names) {
    if (!names.isEmpty()) {
      caveats.add(sentence.formatted(someOf(names)));
    }
  }

  private static String someOf(Collection<String> names) {
    String more = names.size() > 3 ? " and " + (names.size() - 3) + " more" : "";
    return names.stream().limit(3).collect(joining(", ")) + more;
  }
}
