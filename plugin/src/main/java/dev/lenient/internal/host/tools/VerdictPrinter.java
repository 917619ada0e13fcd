package dev.lenient.internal.host.tools;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.settings.UsageException;
import dev.lenient.internal.core.verdict.BuildVerdict;
import dev.lenient.internal.core.verdict.KeptVerdict;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.VerdictFile;
import dev.lenient.internal.core.verdict.VerdictText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gives the verdict at the end of a build, or of each round of a continuous one. */
final class VerdictPrinter {
  private final Journal journal;
  private final TestOptions options;
  private int roundsGiven;
  private boolean forbidsSuccess;

  /** Fails before the build if the verdict could not be written after it. */
  VerdictPrinter(Journal journal, TestOptions options) throws UsageException {
    this.journal = journal;
    this.options = options;
    try {
      if (options.verdict() != null) {
        new VerdictFile(options.verdict()).probe();
      }
    } catch (IOException e) {
      throw new UsageException(explained(e));
    }
  }

  synchronized void giveForEndedRounds() throws IOException {
    List<Journal.Round> rounds = journal.rounds();
    for (; roundsGiven < rounds.size() - 1; roundsGiven++) {
      give(rounds.get(roundsGiven), false);
    }
  }

  /** Returns the command's exit status. */
  int giveAtEnd(int status, boolean isContinuous, boolean wasInterrupted) throws IOException {
    if (isContinuous) {
      giveForEndedRounds();
    } else {
      give(journal.whole(), wasInterrupted);
    }
    return status == 0 && forbidsSuccess ? 1 : status;
  }

  private void give(Journal.Round round, boolean wasInterrupted) throws IOException {
    Set<Path> classes = new LinkedHashSet<>();
    for (Note.Compiled note : round.all(Note.Compiled.class)) {
      classes.add(note.classes());
    }
    MarkedClasses compiled = MarkedClasses.in(classes);
    forbidsSuccess = false;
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
    forbidsSuccess = verdict.forbidsSuccess(options.skipsBlocked());
    try {
      if (options.verdict() != null) {
        new VerdictFile(options.verdict()).write(verdict);
      }
    } catch (IOException e) {
      System.err.println("lenient: " + explained(e));
      forbidsSuccess = true;
    }
    // Maven may leave its last line open.
    System.err.println();
    System.err.println(String.join(System.lineSeparator(), VerdictText.of(verdict)));
  }

  /** Whether a build that has compiled no deferred error gets a verdict all the same. */
  private boolean isWanted(Journal.Round round) throws IOException {
    for (TestRun run : round.runs()) {
      if (Files.exists(run.folder()) && run.plan().isObserved()) {
        return true;
      }
    }
    return options.asksForVerdict() || round.has(Note.Withheld.class);
  }

  private String explained(IOException e) {
    return OutputFile.explain(requireNonNull(options.verdict()), e).replace("[lenient] ", "");
  }
}
