package dev.lenient.internal.core.footprint;

import static java.util.stream.Collectors.toSet;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.ProbeSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows which fields can change, and which of them the tests of a JVM change as a matter of course.
 */
final class SharedState {
  /**
   * No test can count on what the tests of so many classes change, as they do a pool or a counter.
   */
  private static final int MANY_CLASSES = 3;

  private final ProjectCode code;
  private final FieldChanges changes;
  private final List<Event> events;
  private final Owners owners;
  private final Map<String, BitSet> constructors = new HashMap<>();
  private @Nullable Set<String> changeable;
  private @Nullable Map<String, Integer> changers;

  SharedState(ProjectCode code, FieldChanges changes, List<Event> events, Owners owners) {
    this.code = code;
    this.changes = changes;
    this.events = events;
    this.owners = owners;
  }

  Set<String> changeable() {
    if (changeable == null) {
      changeable = changedBy(code.named(code.known()).flatMap(type -> type.methods.stream()));
    }
    return changeable;
  }

  private Set<String> changedBy(Stream<Method> methods) {
    return methods
        .filter(method -> !method.name.equals("<clinit>"))
        .map(changes::of)
        .flatMap(own -> own.all.stream().filter(field -> !own.caches.contains(field)))
        .collect(toSet());
  }

  /** Whether code that has run has the field from someone else. */
  boolean isGiven(String field, BitSet ran) {
    return code.isStatic(field) || !ran.intersects(makersOf(field));
  }

  BitSet makersOf(String field) {
    return constructors.computeIfAbsent(
        ProjectCode.ownerOf(field),
        type -> code.methodsOf(type, method -> method.name.equals("<init>")));
  }

  boolean isBusy(String field) {
    if (changers == null) {
      changers = countChangers();
    }
    return changers.getOrDefault(field, 0) >= MANY_CLASSES;
  }

  private Map<String, Integer> countChangers() {
    Map<String, BitSet> byClass = new HashMap<>();
    for (Event event : events) {
      if (event instanceof Event.Used used
          && used.origin().within().isEmpty()
          && used.origin().nodes().size() == 1) {
        byClass
            .computeIfAbsent(owners.classOf(used.origin().nodes().get(0)), key -> new BitSet())
            .or(ProbeSet.decode(used.probes()));
      }
    }
    Map<String, Integer> counts = new HashMap<>();
    for (BitSet ran : byClass.values()) {
      changedBy(code.methodsAt(ran)).stream()
          .filter(field -> isGiven(field, ran))
          .forEach(field -> counts.merge(field, 1, Integer::sum));
    }
    return counts;
  }
}
