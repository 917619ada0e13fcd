package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.ProbeSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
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

  /** The test classes that change a field, and the number of the event at which the first did. */
  private record Changers(Set<String> classes, int since) {}

  private final ProjectCode code;
  private final FieldChanges changes;
  private final List<Event> events;
  private final Owners owners;
  private final Map<String, BitSet> constructors = new HashMap<>();
  private @Nullable Set<String> changeable;
  private @Nullable Map<String, Changers> changers;

  SharedState(ProjectCode code, FieldChanges changes, List<Event> events, Owners owners) {
    this.code = code;
    this.changes = changes;
    this.events = events;
    this.owners = owners;
  }

  Set<String> changeable() {
    if (changeable == null) {
      List<Method> all = code.named(code.known()).flatMap(type -> type.methods.stream()).toList();
      changeable = new HashSet<>(changedBy(all.stream()));
      for (Method method : all) {
        changeable.addAll(changes.of(method).perhaps);
      }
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

  /** Whether a test that began with that event has met a field as many others leave it. */
  boolean isBusy(String field, int now) {
    if (changers == null) {
      changers = findChangers();
    }
    Changers all = changers.get(field);
    return all != null && all.classes().size() >= MANY_CLASSES && all.since() < now;
  }

  private Map<String, Changers> findChangers() {
    Map<String, Changers> found = new HashMap<>();
    Map<String, BitSet> byClass = new HashMap<>();
    int now = 0;
    for (Event event : events) {
      int since = ++now;
      if (event instanceof Event.Used used
          && used.origin().within().isEmpty()
          && used.origin().nodes().size() == 1) {
        String type = owners.classOf(used.origin().nodes().get(0));
        BitSet ran = byClass.computeIfAbsent(type, key -> new BitSet());
        BitSet fresh = ProbeSet.decode(used.probes());
        fresh.andNot(ran);
        ran.or(fresh);
        changedBy(code.methodsAt(fresh))
            .forEach(
                field ->
                    found
                        .computeIfAbsent(field, key -> new Changers(new HashSet<>(), since))
                        .classes()
                        .add(type));
      }
    }
    found.forEach(
        (field, all) ->
            all.classes().removeIf(type -> !isGiven(field, requireNonNull(byClass.get(type)))));
    return found;
  }
}
