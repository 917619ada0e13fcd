package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.settings.UsageException;
import dev.lenient.internal.core.verdict.BuildVerdict;
import dev.lenient.internal.core.verdict.Gates;
import dev.lenient.internal.core.verdict.KeptVerdict;
import dev.lenient.internal.core.verdict.LastVerdict;
import dev.lenient.internal.core.verdict.ProjectSources;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.Tally;
import dev.lenient.internal.core.verdict.VerdictFile;
import dev.lenient.internal.core.verdict.VerdictText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the verdict at the end of a build, or of each round of a continuous one. */
final class VerdictPrinter {
  private final Journal journal;
  private final TestOptions options;
  private final Launch.Site site;
  private final List<String> choice;
  private final @Nullable QuietLog log;
  private long start = System.currentTimeMillis();
  private int roundsGiven;
  private int status;

  /** Fails before the build if the verdict could not be written after it. */
  VerdictPrinter(
      Journal journal,
      TestOptions options,
      Launch launch,
      List<String> given,
      @Nullable QuietLog log)
      throws UsageException {
    this.journal = journal;
    this.options = options;
    this.site = launch.site(given);
    this.choice = new ArrayList<>();
    for (String word : given) {
      if (!word.startsWith("-")
          || word.matches(
              "(?s)-D(it\\.test|test|groups|excludedGroups)=.*|--(tests|projects)=.*")) {
        choice.add(word);
      }
    }
    this.log = log;
    Path file = options.verdict();
    if (file != null) {
      try {
        new VerdictFile(file).probe();
      } catch (IOException e) {
        throw new UsageException(explained(file, e));
      }
    }
  }

  static LastVerdict.Store storeIn(Path output) {
    return new LastVerdict.Store(output.resolve("lenient"));
  }

  synchronized void giveForEndedRounds() throws IOException {
    List<Journal.Round> rounds = journal.rounds();
    for (; roundsGiven < rounds.size() - 1; roundsGiven++) {
      Journal.Round round = rounds.get(roundsGiven);
      give(round, round.has(Note.Stopped.class) ? 1 : 0, false);
      // When the next round will begin is not known.
      start = Long.MAX_VALUE;
    }
  }

  /** Takes the tool's exit status, and returns the command's. */
  int giveAtEnd(int toolStatus, boolean isContinuous, boolean wasInterrupted) throws IOException {
    if (isContinuous) {
      giveForEndedRounds();
    }
    if (!isContinuous || (roundsGiven == 0 && log != null)) {
      Journal.Round round = journal.whole();
      if (toolStatus != 0
          && !wasInterrupted
          && !round.has(Note.Stopped.class)
          && !Gates.anyFailed(round)) {
        String error =
            log == null ? "its output says why" : log.firstError().orElse("it printed nothing");
        round.notes().add(new Note.Stopped(site.tool(), error, true));
      }
      give(round, toolStatus, wasInterrupted);
    }
    return toolStatus != 0 ? toolStatus : status;
  }

  private void give(Journal.Round round, int toolStatus, boolean wasInterrupted)
      throws IOException {
    MarkedClasses compiled = round.compiled();
    status = toolStatus;
    if (compiled.isEmpty() && !isWanted(round)) {
      return;
    }
    List<RunVerdict> runs = new ArrayList<>();
    List<String> doubts =
        new ArrayList<>(wasInterrupted ? List.of("A signal stopped the build.") : List.of());
    for (TestRun run : round.runs()) {
      try {
        runs.add(new KeptVerdict(run).get(wasInterrupted));
      } catch (IOException e) {
        doubts.add(
            "Not counted: the tests recorded in "
                + run.folder()
                + ", because "
                + e.getMessage()
                + ".");
      }
    }
    BuildVerdict verdict = new BuildVerdict(round, compiled, runs, doubts);
    status = status == 0 && verdict.forbidsSuccess(options.skipsBlocked()) ? 1 : status;
    List<String> lines = keep(verdict);
    if (log == null) {
      // Maven may leave its last line open.
      System.err.println();
    } else {
      Terminal.showProgress("");
    }
    Terminal.print(lines);
  }

  /** Writes the files, and returns the text. */
  private List<String> keep(BuildVerdict verdict) throws IOException {
    // A lone javac has no project, and the folder that it runs in may be a whole disk.
    ProjectSources sources =
        site.isProject()
            ? ProjectSources.in(site.top())
            : new ProjectSources(site.top(), List.of());
    byte[] json = VerdictFile.jsonOf(verdict, sources);
    Path file = options.verdict();
    if (file != null) {
      try {
        new VerdictFile(file).write(json);
      } catch (IOException e) {
        System.err.println("lenient: " + explained(file, e));
        status = status == 0 ? 1 : status;
      }
    }
    LastVerdict.Store store = storeIn(site.output());
    try {
      Tally before =
          store
              .read()
              .filter(last -> last.choice().equals(choice))
              .map(LastVerdict::tally)
              .orElse(Tally.NONE);
      List<String> lines =
          VerdictText.of(
              verdict, before, log == null ? List.of() : List.of(log.keepAs(store.log())));
      if (site.isProject()) {
        String fingerprint = sources.hasChangedSince(start) ? "" : sources.fingerprint();
        store.write(
            new LastVerdict(
                lines,
                status,
                fingerprint,
                choice,
                verdict.isPartial() ? before : Tally.of(verdict)),
            json);
      }
      return lines;
    } catch (IOException e) {
      return VerdictText.of(
          verdict, Tally.NONE, List.of("Nothing is kept in " + store.folder() + ": " + e));
    }
  }

  /** Whether a build that has compiled no deferred error gets a verdict all the same. */
  private boolean isWanted(Journal.Round round) throws IOException {
    for (TestRun run : round.runs()) {
      if (Files.exists(run.folder()) && run.plan().isObserved()) {
        return true;
      }
    }
    return options.asksForVerdict() || round.has(Note.Withheld.class) || Gates.anyFailed(round);
  }

  static String explained(Path file, IOException e) {
    return OutputFile.explain(file, e).replace("[lenient] ", "");
  }
}
