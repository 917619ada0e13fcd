package dev.lenient.internal.core.retest;

import dev.lenient.internal.core.footprint.Reliance;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the results that a full run would give again, and that no test which runs has need of. */
final class StandingResults {
  private final RunVerdict last;
  private final Map<TestId, Reliance.Use> uses;
  private final Couplings couplings;
  private final Set<String> newlyRead;
  private final StandingErrors errors;
  private final Set<TestId> affected;

  StandingResults(LastRun run, Changes changes, StandingErrors errors) {
    this.last = run.verdict();
    this.uses = run.uses();
    this.couplings = run.couplings();
    this.newlyRead = changes.newlyRead();
    this.errors = errors;
    this.affected = affectedBy(changes);
  }

  /**
   * What an error interrupts may leave behind state that blocks other tests, most of all in the
   * same class.
   */
  private Set<TestId> affectedBy(Changes changes) {
    BitSet interrupting = changes.interrupting();
    BitSet interrupted = new BitSet();
    Set<String> classes = new HashSet<>();
    for (TestResult test : last.results()) {
      Reliance.Use use = uses.get(test.test().id());
      if (use != null && use.keys().intersects(interrupting)) {
        interrupted.or(use.keys());
        classes.add(test.name().type());
      }
    }
    BitSet touched = changes.touched();
    touched.or(changes.readersAfter(interrupted));
    Set<TestId> tests = couplings.affectedBy(touched);
    last.results().stream()
        .filter(test -> classes.contains(test.name().type()))
        .forEach(test -> tests.add(test.test().id()));
    return tests;
  }

  List<TestResult> all() {
    List<List<TestResult>> units = units();
    Set<TestId> running = new HashSet<>();
    last.results().stream()
        .filter(test -> !stands(test))
        .forEach(test -> running.add(test.test().id()));
    boolean hasOutcomes = last.results().stream().anyMatch(test -> test.outcome() != null);
    for (int before = -1; before != running.size(); ) {
      before = running.size();
      running.addAll(couplings.suppliersOf(running, newlyRead));
      Predicate<List<TestResult>> runs =
          unit -> unit.stream().anyMatch(test -> running.contains(test.test().id()));
      // A test that ran to its end may be blocked by what another blocked test leaves behind.
      boolean rerunsAllBlocked =
          hasOutcomes && units.stream().filter(runs).anyMatch(this::hasABlockedRun);
      List<List<TestResult>> lost =
          units.stream()
              .filter(unit -> runs.test(unit) || (rerunsAllBlocked && hasABlockedRun(unit)))
              .toList();
      lost.forEach(unit -> unit.forEach(test -> running.add(test.test().id())));
    }
    return last.results().stream()
        .filter(test -> !running.contains(test.test().id()))
        .map(
            test ->
                test.carried(
                    errors.asTheyAreNow(test.errors()),
                    errors.asTheyAreNow(test.skippedInitializers())))
        .toList();
  }

  /** The companies, and the rows of each method, which a runner leaves out only together. */
  private List<List<TestResult>> units() {
    Set<String> companies = new HashSet<>();
    uses.values().forEach(use -> companies.addAll(use.companies()));
    Map<Object, List<TestResult>> units = new HashMap<>();
    for (TestResult test : last.results()) {
      Reliance.Use use = uses.get(test.test().id());
      Set<Object> own = new HashSet<>(use == null ? Set.of() : use.companies());
      own.add(companies.contains(outermostOf(test)) ? outermostOf(test) : test.name());
      own.forEach(unit -> units.computeIfAbsent(unit, any -> new ArrayList<>()).add(test));
    }
    return List.copyOf(units.values());
  }

  private boolean hasABlockedRun(List<TestResult> unit) {
    return unit.stream()
        .anyMatch(
            test -> test.state() == TestResult.State.BLOCKED && uses.containsKey(test.test().id()));
  }

  private boolean stands(TestResult test) {

    boolean isSettled =
        switch (test.state()) {
          case PASSED -> !test.isFlaky();
          case SKIPPED -> true;
          case BLOCKED -> test.outcome() != TestResult.State.FAILED && !test.isUncertain();
          case FAILED, NOT_RUN -> false;
        };
    return isSettled
        && uses.containsKey(test.test().id())
        && !affected.contains(test.test().id())
        && errors.allStand(test.errors())
        && errors.allStand(test.skippedInitializers())
        // The failure of a group shows only when one of its tests runs.
        && last.failedGroups().stream()
            .map(StandingResults::outermostOf)
            .noneMatch(group -> group.isEmpty() || group.equals(outermostOf(test)));
  }

  private static String outermostOf(TestResult test) {
    String type = test.name().type();
    return type.contains("$") ? type.substring(0, type.indexOf('$')) : type;
  }
}
