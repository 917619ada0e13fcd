package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.protocol.Input;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which of the things that tests have relied on are touched by changes to classes. */
public final class Impact {
  /** How far a call that has come or gone is followed to the static fields that it changes. */
  private static final int CALL_DEPTH = 1;

  private final Map<String, byte[]> before;
  private final Map<String, byte[]> after;
  private final Set<String> reflected;
  private final Set<String> keys = new HashSet<>();
  private final Set<String> reshaped = new HashSet<>();
  private final Set<String> redeclared = new HashSet<>();
  private final Set<String> rewritten = new HashSet<>();

  /** Those among them that now hold a deferred error. */
  private final Set<String> throwing = new HashSet<>();

  private @Nullable String boundless;

  /** Takes class files by their names, and the keys that any test has relied on. */
  public Impact(Map<String, byte[]> before, Map<String, byte[]> after, Set<String> reliedOn) {
    this.before = before;
    this.after = after;
    this.reflected = reliedOn;
    Set<String> names = new TreeSet<>(before.keySet());
    names.addAll(after.keySet());
    names.stream()
        .filter(name -> !Arrays.equals(before.get(name), after.get(name)))
        .forEach(this::compare);
  }

  private void compare(String name) {
    ClassDigest old = before.containsKey(name) ? ClassDigest.of(before.get(name)) : null;
    ClassDigest now = after.containsKey(name) ? ClassDigest.of(after.get(name)) : null;
    if (Objects.equals(old, now)) {
      return;
    }
    keys.add(Keys.of(Input.Kind.ENTRY, name + ".class", ""));
    Map<String, String> oldBodies = old == null ? Map.of() : old.bodies();
    Map<String, String> bodies = now == null ? Map.of() : now.bodies();
    Stream.concat(oldBodies.keySet().stream(), bodies.keySet().stream())
        .filter(method -> !Objects.equals(oldBodies.get(method), bodies.get(method)))
        .forEach(
            method -> {
              rewritten.add(method);
              if (bodies.getOrDefault(method, "").contains(DeferredError.TAG)) {
                throwing.add(method);
              }
            });
    if (old == null || now == null || !old.outline().equals(now.outline())) {
      reshape(name);
    } else if (!old.declarations().equals(now.declarations())) {
      redeclared.add(name);
    } else {
      return;
    }
    keys.add(Keys.of(Input.Kind.CLASSES, "", ""));
    if (old != null && old.isAnnotation()) {
      boundless = name;
    }
  }

  /** For a class that is damaged otherwise than before. */
  public void reshape(String type) {
    reshaped.add(type);
    redeclared.add(type);
  }

  /** An annotation's type, whose change shows wherever it stands; null if none has changed. */
  public @Nullable String boundless() {
    return boundless;
  }

  public Set<String> touched() {
    keys.addAll(rewritten);
    keys.addAll(redeclared);
    if (rewritten.isEmpty() && redeclared.isEmpty()) {
      return keys;
    }
    ProjectCode old = new ProjectCode(List.of(), before.keySet(), before);
    BitSet probes = new BitSet();
    for (String type : reshaped) {
      Set<String> family = old.withSubtypes(type);
      probes.or(old.usesOf(family));
      // A static method may have come to hide the one that a call has inherited.
      probes.or(old.callersOf(call -> family.contains(ProjectCode.ownerOf(call))));
    }
    for (String type : redeclared) {
      // A library may remember what it has read for another test.
      if (old.withSubtypes(type).stream().anyMatch(reflected::contains)) {
        probes.or(old.usesOf(old.withHolders(type)));
      }
    }
    Stream.concat(changedOtherwise(old).stream(), leftHalfChanged(old))
        .forEach(field -> probes.or(old.readersOf(field)));
    probes.stream().forEach(probe -> keys.add(old.keyOf(probe)));
    return keys;
  }

  /**
   * The static fields that a new error may leave as no finished test does, which blocks their
   * readers.
   */
  private Stream<String> leftHalfChanged(ProjectCode old) {
    FieldChanges changes = new FieldChanges(old);
    Set<String> calls =
        throwing.stream()
            .map(key -> key.substring(0, key.indexOf('(')))
            .collect(Collectors.toSet());
    return old.named(calls.isEmpty() ? Set.of() : old.known())
        .flatMap(type -> type.methods.stream())
        .filter(
            method -> throwing.contains(method.key()) || !Collections.disjoint(method.calls, calls))
        .flatMap(method -> changes.near(method, CALL_DEPTH).stream())
        .filter(old::isStatic);
  }

  /** The static fields that a method has begun or ceased to change, which later tests may read. */
  private Set<String> changedOtherwise(ProjectCode old) {
    ProjectCode now = new ProjectCode(List.of(), after.keySet(), after);
    Map<String, Set<String>> oldEffects = effectsIn(old);
    Map<String, Set<String>> effects = effectsIn(now);
    Set<String> fields = new HashSet<>();
    for (String method : rewritten) {
      Set<String> one = oldEffects.getOrDefault(method, Set.of());
      Set<String> other = effects.getOrDefault(method, Set.of());
      Stream.concat(one.stream(), other.stream())
          .filter(effect -> one.contains(effect) != other.contains(effect))
          .forEach(effect -> fields.add(effect.substring(0, effect.indexOf(' '))));
    }
    return fields;
  }

  /** For each method that is rewritten: a field, a space, and the call that changes it, if any. */
  private Map<String, Set<String>> effectsIn(ProjectCode code) {
    FieldChanges changes = new FieldChanges(code);
    Map<String, Set<String>> effects = new HashMap<>();
    code.named(code.known())
        .flatMap(type -> type.methods.stream())
        .filter(method -> rewritten.contains(method.key()))
        .forEach(
            method -> {
              Set<String> own = new HashSet<>();
              changes.of(method).all.stream()
                  .filter(code::isStatic)
                  .forEach(field -> own.add(field + " "));
              for (String call : Set.copyOf(method.calls)) {
                code.calleesOf(call).stream()
                    .flatMap(callee -> changes.near(callee, CALL_DEPTH).stream())
                    .filter(code::isStatic)
                    .forEach(field -> own.add(field + " " + call));
              }
              effects.put(method.key(), own);
            });
    return effects;
  }
}
