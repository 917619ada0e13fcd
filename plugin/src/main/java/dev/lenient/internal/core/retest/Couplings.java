package dev.lenient.internal.core.retest;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.footprint.Reliance;
import dev.lenient.internal.core.protocol.Alteration;
import dev.lenient.internal.core.protocol.TestId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What one test leaves behind a static field, the tests that read that field may go by. So they are
 * affected whenever it is, and it must run whenever they do.
 */
public final class Couplings {
  /** One thing that tests leave changed. */
  private static final class Coupling {
    final String root;

    /** The keys of the code that reads its static field, and its nearest field. */
    final BitSet ofRoot;

    final BitSet ofField;
    final Reliance.Decision decision = new Reliance.Decision(new BitSet(), new BitSet());
    final Set<TestId> alterers = new HashSet<>();
    final Set<TestId> readers = new HashSet<>();

    /** The readers that would not make the change themselves, as they would fill a cache. */
    final Set<TestId> dependents = new HashSet<>();

    Coupling(Alteration change, Function<String, BitSet> keysOfReaders) {
      root = change.root();
      ofRoot = keysOfReaders.apply(change.root());
      ofField = keysOfReaders.apply(change.field());
    }

    boolean isReadBy(BitSet keys) {
      return keys.intersects(ofRoot) && keys.intersects(ofField);
    }

    void admit(TestId id, Reliance.Use use) {
      if (alterers.contains(id) || isReadBy(use.keys())) {
        readers.add(id);
        if (!decision.occasion().isEmpty()
            && (alterers.contains(id) || !decision.value().stream().allMatch(use.keys()::get))) {
          dependents.add(id);
        }
      }
    }
  }

  private final Map<TestId, Reliance.Use> uses;
  private final Map<Alteration, Coupling> all = new HashMap<>();

  Couplings(Map<TestId, Reliance.Use> uses, Function<String, BitSet> keysOfReaders) {
    this.uses = uses;
    uses.forEach(
        (id, use) ->
            use.alters()
                .forEach(
                    (change, decision) -> {
                      Coupling coupling =
                          all.computeIfAbsent(change, any -> new Coupling(change, keysOfReaders));
                      coupling.alterers.add(id);
                      coupling.decision.value().or(decision.value());
                      coupling.decision.occasion().or(decision.occasion());
                    }));
    all.values().forEach(coupling -> uses.forEach(coupling::admit));
  }

  /** Those that rely on one of the keys, by themselves or through what others leave behind. */
  Set<TestId> affectedBy(BitSet touched) {
    Set<TestId> tests = new HashSet<>(uses.keySet());
    tests.removeIf(id -> !requireNonNull(uses.get(id)).keys().intersects(touched));
    spread(
            coupling -> coupling.decision.value().intersects(touched),
            (known, next) -> known.isReadBy(next.decision.value()))
        .forEach(coupling -> tests.addAll(coupling.readers));
    all.values().stream()
        .filter(coupling -> coupling.decision.occasion().intersects(touched))
        .forEach(coupling -> tests.addAll(coupling.dependents));
    return tests;
  }

  /**
   * Those without which the given tests, or changed code, would not find what a full run gives
   * them.
   */
  Set<TestId> suppliersOf(Set<TestId> running, Set<String> newlyRead) {
    Set<TestId> tests = new HashSet<>();
    spread(
            coupling ->
                newlyRead.contains(coupling.root)
                    || !Collections.disjoint(running, coupling.dependents),
            (known, next) -> !Collections.disjoint(next.dependents, known.alterers))
        .forEach(coupling -> tests.addAll(coupling.alterers));
    return tests;
  }

  private List<Coupling> spread(
      Predicate<Coupling> isFirst, BiPredicate<Coupling, Coupling> leadsTo) {
    List<Coupling> found = new ArrayList<>(all.values().stream().filter(isFirst).toList());
    Set<Coupling> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      for (Coupling next : all.values()) {
        if (!seen.contains(next) && leadsTo.test(found.get(i), next)) {
          seen.add(next);
          found.add(next);
        }
      }
    }
    return found;
  }
}
