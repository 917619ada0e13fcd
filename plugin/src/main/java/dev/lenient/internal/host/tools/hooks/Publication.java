package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.check.DeferredClasses;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.verdict.Gates;
import dev.lenient.internal.core.verdict.KeptVerdict;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A step that would take files out of the build: to the local repository, or to a remote one. */
record Publication(List<Path> files, boolean isRemote) {
  /** The build must stop. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
      super("[lenient] " + reason);
    }
  }

  /** Returns whether the step may run. If not, the build goes on without it. */
  boolean isAllowed(Journal journal, TestOptions options) throws IOException, Refusal {
    if (journal.current().has(Note.Stopped.class) || Gates.anyFailed(journal.current())) {
      journal.add(
          new Note.Withheld(
              "Installing and deploying were left out from the first failed test or check on."));
      return false;
    }
    for (TestRun run : journal.current().runs()) {
      if (!run.plan().leftOut().isEmpty()) {
        journal.add(
            new Note.Withheld(
                "Nothing is installed or deployed on carried results; leave out retest."));
        return false;
      } else if (!run.plan().marks().isEmpty()) {
        RunVerdict tests = new KeptVerdict(run).get(false);
        String where = " test, as in " + tests.plan().name();
        if (tests.hasFailures()) {
          throw new Refusal(
              "nothing is installed or deployed after a failed or unobserved" + where);
        } else if (isRemote && tests.count(TestResult.State.BLOCKED) > 0) {
          throw new Refusal("nothing is deployed after a blocked" + where);
        }
      }
    }
    for (Path file : files) {
      DeferredClasses classes = new DeferredClasses();
      classes.search(file);
      String holds = file.getFileName() + " holds deferred errors, ";
      if (classes.found().isEmpty()) {
        continue;
      } else if (isRemote) {
        journal.add(new Note.Withheld(holds + "and so was not deployed."));
        throw new Refusal(holds + "and is never deployed; repair them first");
      } else if (!options.installsAnyway()) {
        journal.add(
            new Note.Withheld(holds + "and so was not installed; install-anyway allows it."));
        return false;
      }
      journal.add(
          new Note.Remark(holds + "and was installed anyway; replace it from a plain build."));
    }
    return true;
  }
}
