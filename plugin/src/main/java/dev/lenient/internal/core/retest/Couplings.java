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
  /**
   * One thing that tests leave changed.
   *
   * @param sources the keys that have decided it, in any of them
   * @param ofRoot the keys of the code that reads its static field
   * @param ofField the same for the nearest field
   * @param dependents the readers that would not make the change themselves, if they came first
   */
  private record Coupling(
      String root,
      Set<TestId> alterers,
      BitSet sources,
      BitSet ofRoot,
      BitSet ofField,
      Set<TestId> readers,
      Set<TestId> dependents) {
    boolean isReadBy(BitSet keys) {
      return keys.intersects(ofRoot) && keys.intersects(ofField);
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
                    (change, sources) -> {
                      Coupling coupling =
                          all.computeIfAbsent(
                              change,
                              any ->
                                  new Coupling(
                                      change.root(),
                                      new HashSet<>(),
                                      new BitSet(),
                                      keysOfReaders.apply(change.root()),
                                      keysOfReaders.apply(change.field()),
                                      new HashSet<>(),
                                      new HashSet<>()));
                      coupling.alterers().add(id);
                      coupling.sources().or(sources);
                    }));
    for (Coupling coupling : all.values()) {
      uses.forEach(
          (id, use) -> {
            boolean alters = coupling.alterers().contains(id);
            if (alters || coupling.isReadBy(use.keys())) {
              coupling.readers().add(id);
              if (alters || !coupling.sources().stream().allMatch(use.keys()::get)) {
                coupling.dependents().add(id);
              }
            }
          });
    }
  }

  /** Those that rely on one of the keys, by themselves or through what others leave behind. */
  Set<TestId> affectedBy(BitSet touched) {
    Set<TestId> tests = new HashSet<>(uses.keySet());
    tests.removeIf(id -> !requireNonNull(uses.get(id)).keys().intersects(touched));
    spread(
            coupling -> coupling.sources().intersects(touched),
            (known, next) -> known.isReadBy(next.sources()))
        .forEach(coupling -> tests.addAll(coupling.readers()));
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
                newlyRead.contains(coupling.root())
                    || !Collections.disjoint(running, coupling.dependents()),
            (known, next) -> !Collections.disjoint(next.dependents(), known.alterers()))
        .forEach(coupling -> tests.addAll(coupling.alterers()));
    return tests;
  }

  private List<Coupling> spread(
      Predicate<Coupling> isFirst, BiPredicate<Coupling, Coupling> leadsTo) {
    List<Coupling> found = new ArrayList<>();
    List<Coupling> rest = new ArrayList<>(all.values());
    rest.removeIf(coupling -> isFirst.test(coupling) && found.add(coupling));
    for (int i = 0; i < found.size(); i++) {
      Coupling known = found.get(i);
      rest.removeIf(next -> leadsTo.test(known, next) && found.add(next));
    }
    return found;
  }
}
