package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.marks.DeferredError;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Errors, by the probes that lead to them. */
final class Tripwires {
  private final BitSet armed = new BitSet();
  private final Map<Integer, Set<DeferredError>> errors = new HashMap<>();

  void add(BitSet probes, Collection<DeferredError> behind) {
    armed.or(probes);
    probes.stream()
        .forEach(
            probe ->
                Footprint.addSome(
                    behind, errors.computeIfAbsent(probe, key -> new LinkedHashSet<>())));
  }

  Set<DeferredError> hitBy(BitSet probes) {
    Set<DeferredError> found = new LinkedHashSet<>();
    BitSet hit = (BitSet) armed.clone();
    hit.and(probes);
    hit.stream().forEach(probe -> Footprint.addSome(requireNonNull(errors.get(probe)), found));
    return found;
  }
}
