package dev.lenient.internal.host.tools;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.settings.UsageException;
import dev.lenient.internal.core.verdict.BuildVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import dev.lenient.internal.core.verdict.VerdictFile;
import dev.lenient.internal.core.verdict.VerdictText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Gives the verdict at the end of a build, or of each round of a continuous one. */
final class VerdictPrinter {
  private final Journal journal;
  private final TestOptions options;
  private int roundsGiven;
  private boolean forbidsSuccess;

  VerdictPrinter(Journal journal, TestOptions options) {
    this.journal = journal;
    this.options = options;
  }

  /** Fails before the build if the verdict could not be written after it. */
  static void probe(TestOptions options) throws UsageException {
    Path file = options.verdict();
    try {
      if (file != null) {
        new VerdictFile(file).probe();
      }
    } catch (IOException e) {
      throw new UsageException(
          OutputFile.explain(requireNonNull(file), e).replace("[lenient] ", ""));
    }
  }

  void giveForEndedRounds() throws IOException {
    List<Journal.Round> rounds = journal.rounds();
    for (; roundsGiven < rounds.size() - 1; roundsGiven++) {
      give(rounds.get(roundsGiven));
    }
  }

  /** Returns the command's exit status. */
  int giveAtEnd(int status, boolean isContinuous) throws IOException {
    if (isContinuous) {
      giveForEndedRounds();
    } else {
      give(journal.whole());
    }
    return status == 0 && forbidsSuccess ? 1 : status;
  }

  private void give(Journal.Round round) throws IOException {
    BuildVerdict verdict =
        round.lines().isEmpty() && !options.asksForVerdict()
            ? null
            : BuildVerdict.of(round, options.asksForVerdict());
    forbidsSuccess =
        verdict != null
            && !options.skipsBlocked()
            && !verdict.tests(TestResult.State.BLOCKED).isEmpty();
    if (verdict == null) {
      return;
    }
    Path file = options.verdict();
    try {
      if (file != null) {
        new VerdictFile(file).write(verdict);
      }
    } catch (IOException e) {
      System.err.println(
          "lenient: " + OutputFile.explain(requireNonNull(file), e).replace("[lenient] ", ""));
      forbidsSuccess = true;
    }
    // Maven may leave its last line open.
    System.err.println();
    System.err.println(String.join(System.lineSeparator(), VerdictText.of(verdict)));
  }
}
