package dev.lenient.internal.core.retest;

import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.verdict.Carried;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The results that a run can take over from the last one in its folder.
 *
 * @param obstacle why all tests must run; null if that is not so
 */
public record Selection(Carried carried, Memory memory, @Nullable String obstacle) {
  public static final Selection ALL = new Selection(Carried.NONE, Memory.NONE, null);

  /** Call it before the new run begins. */
  public static Selection after(
      Callable<Optional<LastRun>> last, Snapshot now, MarkedClasses marks) {
    try {
      return last.call().map(run -> between(run, now, marks)).orElse(all("there is no recording"));
    } catch (Exception e) {
      // The folder is a cache, which another release may have filled.
      return all("the last recording cannot be read");
    }
  }

  private static Selection all(String obstacle) {
    return new Selection(Carried.NONE, Memory.NONE, obstacle);
  }

  private static Selection between(LastRun last, Snapshot now, MarkedClasses marks) {
    RunVerdict verdict = last.verdict();
    StandingErrors errors = new StandingErrors(verdict.plan().marks(), marks);
    Changes changes = new Changes(last, now, errors);
    String boundless = changes.boundless();
    if (boundless != null) {
      return all(boundless);
    }

    List<TestResult> carried = new StandingResults(last, changes, errors).all();
    if (carried.isEmpty() && !verdict.results().isEmpty()) {
      return all(
          verdict.doubts().isEmpty()
              ? "each test has failed, is touched by a change, or is of a kind that always runs"
              : "the last run was not whole");
    }
    return new Selection(new Carried(carried), last.memory().onlyOf(carried), null);
  }

  public List<TestName> leftOut() {
    return carried.results().stream().map(TestResult::name).distinct().toList();
  }

  /** For a run that has just begun. */
  public void keepIn(TestRun run) throws IOException {
    memory.keepIn(run);
    carried.keepIn(run);
  }
}
