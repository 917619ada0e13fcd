package dev.lenient.internal.core.retest;

import dev.lenient.internal.core.footprint.Keys;
import dev.lenient.internal.core.footprint.Reliance;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.verdict.Carried;
import dev.lenient.internal.core.verdict.KeptVerdict;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The results that a run can take over from the last one in its folder.
 *
 * @param obstacle why all tests must run; null if that is not so
 */
public record Selection(Carried carried, Memory memory, @Nullable String obstacle) {
  public static final Selection ALL = new Selection(Carried.NONE, Memory.NONE, null);

  /** Call it before the new run begins. */
  public static Selection after(TestRun last, Snapshot now, MarkedClasses marks) {
    try {
      Optional<Snapshot> before = Snapshot.in(last);
      return before.isEmpty()
          ? all("there is no recording")
          : between(last, before.get(), now, marks);
    } catch (IOException | RuntimeException e) {
      // The folder is a cache, which another release may have filled.
      return all("the last recording cannot be read");
    }
  }

  private static Selection all(String obstacle) {
    return new Selection(Carried.NONE, Memory.NONE, obstacle);
  }

  private static Selection between(TestRun last, Snapshot before, Snapshot now, MarkedClasses marks)
      throws IOException {
    RunVerdict verdict = new KeptVerdict(last).get(false);
    Keys keys = new Keys();
    Map<TestId, Reliance.Use> uses = Memory.in(last).uses(keys);
    Map<TestId, Reliance.Use> fresh =
        verdict.doubts().isEmpty() ? Reliance.in(last.read(), keys) : Map.of();
    StandingErrors errors = new StandingErrors(verdict.plan().marks(), marks);
    Changes changes = new Changes(before, now, errors, keys);
    String boundless = changes.boundless();
    if (boundless != null) {
      return all(boundless);
    }
    Map<TestId, Reliance.Use> known = new HashMap<>();
    for (TestResult test : verdict.results()) {
      Optional.ofNullable((test.isCarried() ? uses : fresh).get(test.test().id()))
          .ifPresent(use -> known.put(test.test().id(), use));
    }
    List<TestResult> carried = new StandingResults(verdict, known, changes.touched(), errors).all();
    if (carried.isEmpty() && !verdict.results().isEmpty()) {
      return all(
          verdict.doubts().isEmpty()
              ? "each test has failed, is touched by a change, or is of a kind that always runs"
              : "the last run was not whole");
    }
    known
        .keySet()
        .retainAll(carried.stream().map(test -> test.test().id()).collect(Collectors.toSet()));
    return new Selection(new Carried(carried), Memory.of(known, keys), null);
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
