package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.verdict.KeptVerdict;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Lenient's part in one run of a build tool's tests. */
record TestTask(Journal journal, TestOptions options, TestRun run) {
  /** The folder, within a module's output folder, that holds one folder for each test task. */
  static final String FOLDER = "lenient";

  /** Takes the value of {@link BuildOptions#TESTS}. */
  static TestOptions optionsOf(String encoded) {
    return new ArgumentParser(BuildOptions.decode(encoded)).testOptions();
  }

  boolean observes(TestClassPath classPath) {
    return !classPath.marks().isEmpty() || options.asksForVerdict();
  }

  /**
   * Writes the plan.
   *
   * @param classes those in which the tool will look for tests
   * @param allRuns the folders of all the build's test tasks
   */
  void begin(
      String name,
      Path reports,
      TestClassPath classPath,
      List<String> classes,
      Plan.Rules rules,
      List<File> allRuns)
      throws IOException {
    List<TestName> leftOut =
        options.retest() && anyNeedsRetest(allRuns)
            ? lastVerdictOf(run).map(RunVerdict::settled).orElse(List.of())
            : List.of();
    Path folder = run.folder();
    Path relative =
        Objects.equals(folder.getRoot(), reports.getRoot()) ? folder.relativize(reports) : reports;
    run.begin(
        new Plan(
            name,
            relative,
            classPath.marks(),
            observes(classPath) ? classPath.classNames() : List.of(),
            classPath.roots(),
            observes(classPath),
            leftOut,
            classes,
            rules));
    journal.add(new Note.Tested(folder));
  }

  /** It is settled once for the build, before the first task forgets its last run. */
  private boolean anyNeedsRetest(List<File> allRuns) throws IOException {
    synchronized (TestTask.class) {
      if (!journal.current().has(Note.Retests.class)) {
        journal.add(
            new Note.Retests(
                allRuns.stream()
                    .flatMap(folder -> lastVerdictOf(new TestRun(folder.toPath())).stream())
                    .anyMatch(
                        last -> last.hasFailures() || last.count(TestResult.State.BLOCKED) > 0)));
      }
    }
    return journal.current().all(Note.Retests.class).get(0).hasAny();
  }

  private static Optional<RunVerdict> lastVerdictOf(TestRun run) {
    try {
      return Optional.of(new KeptVerdict(run).get(false));
    } catch (IOException e) {
      // The folder is a cache, which another release may have filled.
      return Optional.empty();
    }
  }

  /** The flag that has a JVM record its tests. */
  String agentFlag(Path lenient) throws IOException {
    List<String> words = List.of(lenient.toUri().toString(), run.folder().toString());
    return "-javaagent:" + AgentJar.beside(journal, lenient) + "=" + BuildOptions.encode(words);
  }

  /**
   * Whether the runner is to ignore every failure, since it cannot tell the real ones. Lenient then
   * makes the {@link #complaint}.
   */
  boolean overrulesRunner() throws IOException {
    return options.skipsBlocked() && !run.plan().marks().isEmpty();
  }

  /** Why the build must stop, although the runner has let it go on. */
  Optional<String> complaint() throws IOException {
    RunVerdict tests = run.plan().marks().isEmpty() ? null : new KeptVerdict(run).keep();
    if (tests != null && options.skipsBlocked() && tests.hasFailures()) {
      return Optional.of(
          "[lenient] blocked=skip forgives only blocked tests; the verdict below says what else is wrong");
    }
    return tests != null && !options.skipsBlocked() && tests.count(TestResult.State.BLOCKED) > 0
        ? Optional.of("[lenient] unfinished code blocks tests; with blocked=skip the build goes on")
        : Optional.empty();
  }
}
