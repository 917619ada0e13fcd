package dev.lenient.internal.host.javac.suppression;

import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.values.LenientValues;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code lenient} values of one top-level class, and which of them have had a use. */
public final class Silencers {
  private record Reach(Suppression value, Extent extent, @Nullable Reach outer) {}

  /** By where the declaration starts. Extents nest, so the chain of outers holds all the rest. */
  private final NavigableMap<Integer, Reach> byStart = new TreeMap<>();

  /** By position, since javac copies the annotations of a record's components. */
  private final Set<Integer> used = new HashSet<>();

  public Silencers(List<Suppression> suppressions) {
    List<Reach> reaches = new ArrayList<>();
    for (Suppression suppression : suppressions) {
      if (suppression.isLenients()) {
        reaches.add(new Reach(suppression, Extent.of(suppression.declaration()), null));
      }
    }
    reaches.sort(Comparator.comparingInt(reach -> reach.extent().first()));
    Reach outer = null;
    for (Reach reach : reaches) {
      while (outer != null && !outer.extent().contains(reach.extent().first())) {
        outer = outer.outer();
      }
      outer = new Reach(reach.value(), reach.extent(), outer);
      byStart.put(reach.extent().first(), outer);
    }
  }

  /**
   * Whether a declaration around the position names the kind, which counts as a use. A value never
   * covers itself.
   */
  public boolean cover(Kind kind, int position) {
    Map.Entry<Integer, Reach> nearest = byStart.floorEntry(position);
    boolean covered = false;
    for (Reach r = nearest == null ? null : nearest.getValue(); r != null; r = r.outer()) {
      int valuePosition = r.value().position();
      if (r.extent().contains(position)
          && LenientValues.names(r.value().value(), kind)
          && valuePosition != position) {
        used.add(valuePosition);
        covered = true;
      }
    }
    return covered;
  }

  /** The values that can go stale; last those that the findings on the others may put to use. */
  static List<Suppression> inOrderOfJudgement(List<Suppression> suppressions) {
    Deque<Suppression> ordered = new ArrayDeque<>();
    for (Suppression suppression : Suppression.distinct(suppressions)) {
      if (LenientValues.names(suppression.value(), Kind.SUPPRESSION)) {
        ordered.addLast(suppression);
      } else if (suppression.isLenients()) {
        ordered.addFirst(suppression);
      }
    }
    return List.copyOf(ordered);
  }

  boolean wasUsed(Suppression suppression) {
    return used.contains(suppression.position());
  }
}
