package dev.lenient.internal.core.retest;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.footprint.Reliance;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the results that a full run would give again.
 *
 * @param touched the keys that have changed
 */
record StandingResults(
    RunVerdict last, Map<TestId, Reliance.Use> uses, BitSet touched, StandingErrors errors) {
  List<TestResult> all() {
    Set<String> companies =
        uses.values().stream().map(Reliance.Use::company).collect(Collectors.toSet());
    Map<Object, List<TestResult>> units = new LinkedHashMap<>();
    for (TestResult test : last.results()) {
      // A runner leaves out all the rows of a method or none.
      Object unit = companies.contains(outermostOf(test)) ? outermostOf(test) : test.name();
      units.computeIfAbsent(unit, any -> new ArrayList<>()).add(test);
    }
    Map<Boolean, List<List<TestResult>>> stands =
        units.values().stream()
            .collect(Collectors.partitioningBy(unit -> unit.stream().allMatch(this::stands)));
    // A test that ran to its end may be blocked by what another blocked test leaves behind.
    boolean rerunsAllBlocked =
        last.results().stream().anyMatch(test -> test.outcome() != null)
            && requireNonNull(stands.get(false)).stream().anyMatch(this::hasABlockedRun);
    return requireNonNull(stands.get(true)).stream()
        .filter(unit -> !(rerunsAllBlocked && hasABlockedRun(unit)))
        .flatMap(List::stream)
        .map(
            test ->
                test.carried(
                    errors.asTheyAreNow(test.errors()),
                    errors.asTheyAreNow(test.skippedInitializers())))
        .toList();
  }

  private boolean hasABlockedRun(List<TestResult> unit) {
    return unit.stream()
        .anyMatch(
            test -> test.state() == TestResult.State.BLOCKED && uses.containsKey(test.test().id()));
  }

  private boolean stands(TestResult test) {
    Reliance.Use use = uses.get(test.test().id());
    boolean isSettled =
        switch (test.state()) {
          case PASSED -> !test.isFlaky();
          case SKIPPED -> true;
          case BLOCKED -> test.outcome() != TestResult.State.FAILED && !test.isUncertain();
          case FAILED, NOT_RUN -> false;
        };
    return isSettled
        && use != null
        && !use.keys().intersects(touched)
        && errors.allStand(test.errors())
        && errors.allStand(test.skippedInitializers())
        // The failure of a group shows only when one of its tests runs.
        && last.failedGroups().stream()
            .map(StandingResults::outermostOf)
            .noneMatch(group -> group.isEmpty() || group.equals(outermostOf(test)));
  }

  private static String outermostOf(TestResult test) {
    return test.name().type().replaceFirst("\\$.*", "");
  }
}
