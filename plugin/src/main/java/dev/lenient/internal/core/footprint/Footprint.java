package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.protocol.Origin;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** What a test, a group's set-up or some kept work has used. */
final class Footprint {
  /** A test lists no more, so that a verdict stays small beside thousands of errors. */
  private static final int MOST_ERRORS = 100;

  final BitSet probes = new BitSet();

  /** As {@link Keys} numbers them. */
  final BitSet inputs = new BitSet();

  /** The kept work that it relies on. */
  final Set<String> needs = new HashSet<>();

  final Set<String> read = new HashSet<>();
  final Set<String> written = new HashSet<>();

  /** Those that it has met for certain, and that count for all who rely on it. */
  final Set<DeferredError> met = new LinkedHashSet<>();

  /** Those in whose class files a scanner has found nothing wrong. */
  final Set<DeferredError> scanned = new LinkedHashSet<>();

  /** The number of the event with which it began. */
  final int since;

  Footprint(int since) {
    this.since = since;
  }

  static void addSome(Collection<DeferredError> from, Set<DeferredError> to) {
    for (Iterator<DeferredError> each = from.iterator();
        each.hasNext() && to.size() < MOST_ERRORS; ) {
      to.add(each.next());
    }
  }

  /** Only what a change can touch. */
  void addReliance(Footprint other) {
    probes.or(other.probes);
    inputs.or(other.inputs);
    if (!other.needs.isEmpty()) {
      needs.addAll(other.needs);
    }
  }

  void add(Footprint other) {
    addReliance(other);
    read.addAll(other.read);
    written.addAll(other.written);
    addSome(other.met, met);
    addSome(other.scanned, scanned);
  }

  Stream<String> contexts() {
    return needs.stream().filter(work -> work.startsWith(Origin.CONTEXT));
  }
}
