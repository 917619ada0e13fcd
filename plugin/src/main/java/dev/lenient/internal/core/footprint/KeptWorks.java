package dev.lenient.internal.core.footprint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The work that one JVM has done once, with all the other such work on which each piece relies. */
final class KeptWorks {
  /**
   * One piece.
   *
   * @param users the probes of the methods that rely on it
   */
  private record Piece(String name, BitSet users, Footprint whole) {}

  private final List<Piece> pieces = new ArrayList<>();

  /** Takes the users that the code does not show, and adds to them. */
  KeptWorks(
      ProjectCode code, BitSet everRan, Map<String, Footprint> kept, Map<String, BitSet> users) {
    code.methodsAt(everRan)
        .forEach(
            method ->
                code.initializersOf(method)
                    .forEach(
                        type ->
                            users.computeIfAbsent(type, any -> new BitSet()).set(method.probe)));
    kept.forEach(
        (name, work) -> pieces.add(new Piece(name, users.getOrDefault(name, new BitSet()), work)));
    for (Piece between : pieces) {
      for (Piece piece : pieces) {
        if (reliesOn(piece.whole(), between)) {
          piece.whole().addReliance(between.whole());
        }
      }
    }
  }

  private static boolean reliesOn(Footprint user, Piece piece) {
    return user.probes.intersects(piece.users()) || user.needs.contains(piece.name());
  }

  /** Adds the work behind a footprint to another, which may be the same. */
  void addBehind(Footprint user, Footprint to) {
    for (Piece piece : pieces) {
      if (reliesOn(user, piece)) {
        to.addReliance(piece.whole());
      }
    }
  }
}
