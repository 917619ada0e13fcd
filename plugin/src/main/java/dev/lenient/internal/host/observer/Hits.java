package dev.lenient.internal.host.observer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One flag for each probe in the project's code. All the threads of a JVM share them. */
final class Hits {
  static final int MOST = 1 << 20;

  private static final boolean[] NONE = new boolean[4096];

  final boolean[] flags = new boolean[MOST];

  /** Those of a class that could not be probed, and so counts as always in use. */
  private final BitSet always = new BitSet();

  /** What each run has yet to take. */
  private final List<BitSet> untaken = new ArrayList<>();

  private volatile int count;

  int count() {
    return count;
  }

  synchronized void add(int probes, boolean areInserted) {
    always.set(count, count + probes, !areInserted);
    count += probes;
  }

  synchronized BitSet subscribe() {
    BitSet own = new BitSet();
    untaken.add(own);
    return own;
  }

  /** Returns the probes that were hit since the subscriber last asked. */
  synchronized BitSet take(BitSet own) {
    for (int from = 0; from < count; ) {
      int length = Math.min(NONE.length, count - from);
      int hit = Arrays.mismatch(flags, from, from + length, NONE, 0, length);
      if (hit >= 0) {
        flags[from + hit] = false;
        for (BitSet each : untaken) {
          each.set(from + hit);
        }
      }
      from += hit < 0 ? length : hit + 1;
    }
    own.or(always);
    BitSet taken = (BitSet) own.clone();
    own.clear();
    return taken;
  }
}
