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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    BitSet touched = changes.touched();
    Set<String> troubled = new HashSet<>();
    verdict.failedGroups().forEach(group -> troubled.add(outermostOf(group)));
    Set<String> companies = new HashSet<>();
    Map<TestId, Reliance.Use> known = new HashMap<>();
    for (TestResult test : verdict.results()) {
      Reliance.Use use = (test.isCarried() ? uses : fresh).get(test.test().id());
      if (use != null) {
        known.put(test.test().id(), use);
        companies.add(use.company());
      }
    }
    Map<Object, List<TestResult>> units = new LinkedHashMap<>();
    // A runner leaves out all the rows of a method or none.
    verdict
        .results()
        .forEach(
            test ->
                units
                    .computeIfAbsent(
                        companies.contains(outermostOf(test)) ? outermostOf(test) : test.name(),
                        any -> new ArrayList<>())
                    .add(test));
    List<TestResult> carried = new ArrayList<>();
    for (List<TestResult> unit : units.values()) {
      if (!troubled.contains("")
          && unit.stream()
              .allMatch(
                  test -> {
                    Reliance.Use use = known.get(test.test().id());
                    return use != null
                        && !use.keys().intersects(touched)
                        && !troubled.contains(outermostOf(test))
                        && isSettled(test, errors);
                  })) {
        unit.forEach(
            test ->
                carried.add(
                    test.carried(
                        errors.asTheyAreNow(test.errors()),
                        errors.asTheyAreNow(test.skippedInitializers()))));
      }
    }
    known
        .keySet()
        .retainAll(carried.stream().map(test -> test.test().id()).collect(Collectors.toSet()));
    return new Selection(new Carried(carried), Memory.of(known, keys), null);
  }

  private static String outermostOf(TestResult test) {
    return test.name().type().replaceFirst("\\$.*", "");
  }

  /** A test that ran to its end may have been blocked by what another had left behind. */
  private static boolean isSettled(TestResult test, StandingErrors errors) {
    return errors.allStand(test.errors())
        && errors.allStand(test.skippedInitializers())
        && switch (test.state()) {
          case PASSED -> !test.isFlaky();
          case SKIPPED -> true;
          case BLOCKED -> test.outcome() == null && !test.isUncertain();
          case FAILED, NOT_RUN -> false;
        };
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
