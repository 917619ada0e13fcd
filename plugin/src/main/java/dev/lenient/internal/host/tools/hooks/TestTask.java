package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.verdict.ObserverJar;
import dev.lenient.internal.core.verdict.TestName;
import dev.lenient.internal.core.verdict.TestResult;
import dev.lenient.internal.core.verdict.TestRun;
import dev.lenient.internal.host.tools.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lenient's part in one run of a build tool's tests. */
record TestTask(Journal journal, TestOptions options, TestRun run) {
  /**
   * The folder, within a module's output folder, that holds one folder for each of its test tasks.
   */
  static final String FOLDER = "lenient";

  /**
   * Returns whether the test JVMs are to be observed.
   *
   * @param outputs the output folders of all the build's modules
   */
  boolean begin(
      String name, List<Path> classPath, Path top, Path reports, List<Path> outputs, boolean reruns)
      throws IOException {
    MarkedClasses marks = new MarkedClasses();
    for (Path entry : new LinkedHashSet<>(classPath)) {
      if (mayBeLenient(entry, top)) {
        marks.search(entry);
      }
    }
    Set<TestName> leftOut = options.retest() && anyNeedsRetest(outputs) ? run.settled() : Set.of();
    boolean isObserved = !marks.isEmpty() || options.asksForVerdict();
    run.begin(new TestRun.Plan(name, reports, isObserved, reruns), marks, leftOut);
    journal.add(Journal.Note.TESTS, run.folder());
    return isObserved;
  }

  /** A jar from a remote repository is not searched, which would cost every build seconds. */
  private static boolean mayBeLenient(Path entry, Path top) {
    Path absolute = entry.toAbsolutePath().normalize();
    return Files.isDirectory(absolute)
        || absolute.toString().contains("-SNAPSHOT")
        || Files.exists(absolute.resolveSibling("../maven-metadata-local.xml").normalize())
        || (Files.isRegularFile(absolute) && isBuilt(absolute, top));
  }

  private static boolean isBuilt(Path jar, Path top) {
    String path = jar.toString().replace(File.separatorChar, '/');
    return !Files.exists(jar.resolveSibling("_remote.repositories"))
        && !path.contains("/modules-2/")
        && (jar.startsWith(top) || path.contains("/target/") || path.contains("/build/"));
  }

  /** It is settled once for the build, before the first task forgets its last run. */
  private boolean anyNeedsRetest(List<Path> outputs) throws IOException {
    if (journal.current().all(Journal.Note.RETESTS).isEmpty()) {
      boolean any = false;
      for (Path output : outputs) {
        for (File folder :
            requireNonNullElse(output.resolve(FOLDER).toFile().listFiles(), new File[0])) {
          any = any || new TestRun(folder.toPath()).needsRetest();
        }
      }
      journal.add(Journal.Note.RETESTS, any);
    }
    return journal.current().all(Journal.Note.RETESTS).contains("true");
  }

  Path agentJar() throws IOException {
    return ObserverJar.in(requireNonNull(journal.file().getParent()));
  }

  String agentFlag() throws IOException {
    return ObserverJar.flag(agentJar(), Programs.ownJar(), run);
  }

  /**
   * Why the build must stop, although the runner has let it go on; null if it need not. With {@code
   * blocked=skip} the runner ignores every failure, since it cannot tell the real ones.
   */
  @Nullable String complaint() throws IOException {
    if (!run.exists() || !run.plan().isObserved()) {
      return null;
    }
    TestRun.Results results = run.results();
    if (options.skipsBlocked()) {
      return results.hasFailures()
          ? "[lenient] there are real test failures; the verdict below names them"
          : null;
    }
    return results.count(TestResult.State.BLOCKED) > 0
        ? "[lenient] unfinished code blocks tests; with blocked=skip the build goes on"
        : null;
  }

  /** Why these runs forbid installing, or deploying; null if they do not. */
  static @Nullable String obstacleToPublishing(Collection<String> folders, boolean isRemote)
      throws IOException {
    for (String folder : folders) {
      TestRun run = new TestRun(Path.of(folder));
      TestRun.Results results =
          run.exists() && run.plan().isObserved() && !run.marks().isEmpty() ? run.results() : null;
      if (results != null && results.hasFailures()) {
        return "[lenient] nothing is installed or deployed after a failed test, as in "
            + results.name();
      } else if (results != null && isRemote && results.count(TestResult.State.BLOCKED) > 0) {
        return "[lenient] nothing is deployed after a blocked test, as in " + results.name();
      }
    }
    return null;
  }
}
