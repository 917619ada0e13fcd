package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Origin;
import dev.lenient.internal.core.protocol.ProbeSet;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Gathers what is used, and writes that down each time the tests or the kept work change. */
final class Footprints {
  final KeptWork work = new KeptWork();
  final InputWatch inputs;
  final StaticState statics;
  final Set<String> read = ConcurrentHashMap.newKeySet();
  final Set<String> written = ConcurrentHashMap.newKeySet();

  private final Set<String> shares = ConcurrentHashMap.newKeySet();
  private final Map<Object, Integer> repeats = new ConcurrentHashMap<>();
  private final EventFiles files;
  private final Workers workers;
  private final Hits hits;
  private final BitSet untaken;

  Footprints(EventFiles files, Workers workers, Hits hits, List<Path> roots, Set<String> code) {
    this.inputs = new InputWatch(roots);
    this.statics = new StaticState(files, hits, code::contains);
    this.files = files;
    this.workers = workers;
    this.hits = hits;
    this.untaken = hits.subscribe();
  }

  /** How often something has come up since the last {@link #cut}, this time included. */
  int count(Object thing) {
    return repeats.merge(thing, 1, Integer::sum);
  }

  /** Whatever runs at this moment may have used it. */
  Origin origin() {
    return new Origin(workers.working(), work.anywhere());
  }

  /** Call it before a node begins or ends on this thread. */
  void turn() {
    cut();
    work.endAll();
  }

  void beginWork(String name) {
    cut();
    work.begin(name);
  }

  void endWork(String name) {
    cut();
    work.end(name);
  }

  void beginInitializer(String type) {
    beginWork(type);
    statics.initializes();
  }

  void endInitializer(String type) {
    endWork(type);
    files.add(new Event.Initialized(type));
    statics.initialized(type);
  }

  void relyOn(String work) {
    shares.add(work);
  }

  void askForContext(Object key) {
    String name = work.nameOf(key);
    cut();
    shares.add(name);
    work.begin(name);
  }

  private void cut() {
    Origin origin = origin();
    synchronized (this) {
      Event.Used used =
          new Event.Used(
              origin,
              ProbeSet.encode(hits.take(untaken)),
              drain(shares),
              drain(read),
              drain(written),
              inputs.take());
      repeats.clear();
      if (used.probes().length()
              + used.shares().size()
              + used.read().size()
              + used.written().size()
              + used.inputs().size()
          > 0) {
        files.add(used);
      }
    }
  }

  private static List<String> drain(Set<String> names) {
    if (names.isEmpty()) {
      return List.of();
    }
    List<String> taken = List.copyOf(names);
    taken.forEach(names::remove);
    return taken;
  }
}
