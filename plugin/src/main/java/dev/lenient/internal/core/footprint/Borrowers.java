package dev.lenient.internal.core.footprint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * Finds the classes of whose objects a test reads one that it may not have made. An error may have
 * left that half changed.
 */
final class Borrowers {
  private record Type(String key, BitSet readers, BitSet constructors, boolean isMadeByKeptWork) {}

  private final List<Type> types = new ArrayList<>();

  Borrowers(ProjectCode code, Collection<Footprint> kept) {
    BitSet keptProbes = new BitSet();
    kept.forEach(work -> keptProbes.or(work.probes));
    for (ClassCode type : code.named(code.known()).toList()) {
      BitSet readers = new BitSet();
      type.variables.stream()
          .filter(field -> !type.staticFields.contains(field))
          .forEach(field -> readers.or(code.readersOf(type.name + "#" + field)));
      BitSet constructors = code.methodsOf(type.name, method -> method.name.equals("<init>"));
      if (!readers.isEmpty()) {
        types.add(
            new Type(keyOf(type.name), readers, constructors, constructors.intersects(keptProbes)));
      }
    }
  }

  static String keyOf(String type) {
    return "borrowed " + type;
  }

  /** Takes the probes of a test, and those of its groups. */
  List<String> keysOf(BitSet own, BitSet shared) {
    List<String> keys = new ArrayList<>();
    for (Type type : types) {
      if ((own.intersects(type.readers()) || shared.intersects(type.readers()))
          && (type.isMadeByKeptWork() || !own.intersects(type.constructors()))) {
        keys.add(type.key());
      }
    }
    return keys;
  }
}
