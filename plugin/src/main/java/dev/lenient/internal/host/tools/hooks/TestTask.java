package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.retest.Conditions;
import dev.lenient.internal.core.retest.Selection;
import dev.lenient.internal.core.retest.Snapshot;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.verdict.KeptVerdict;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
   * @param conditions null if the run is not observed, or if the tool cannot leave tests out
   */
  void begin(
      String name,
      Path reports,
      TestClassPath classPath,
      List<String> classes,
      Plan.Rules rules,
      @Nullable Conditions conditions,
      HeadStart headStart)
      throws IOException {
    List<String> code = observes(classPath) ? classPath.classNames() : List.of();
    Snapshot snapshot =
        conditions != null && rules.obstacle() == null
            ? Snapshot.of(classPath.roots(), code, conditions)
            : null;
    Selection selection =
        options.retest() && snapshot != null
            ? Selection.after(headStart.of(run), snapshot, classPath.marks())
            : Selection.ALL;
    Path folder = run.folder();
    Path relative =
        Objects.equals(folder.getRoot(), reports.getRoot()) ? folder.relativize(reports) : reports;
    run.begin(
        new Plan(
            name,
            relative,
            classPath.marks(),
            code,
            classPath.roots(),
            observes(classPath),
            selection.leftOut(),
            classes,
            rules));
    selection.keepIn(run);
    if (snapshot != null) {
      snapshot.keepIn(run);
    }
    if (selection.obstacle() != null) {
      journal.add(new Note.RanAll(name, selection.obstacle()));
    }
    journal.add(new Note.Tested(folder));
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
