package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Input;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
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

  private final Build before;
  private final Build after;
  private final Set<String> reflected;
  private final Set<String> keys = new HashSet<>();
  private final Set<String> reshaped = new HashSet<>();
  private final Set<String> redeclared = new HashSet<>();
  private final Set<String> rewritten = new HashSet<>();

  /** Those among them that now hold a deferred error. */
  private final Set<String> throwing = new HashSet<>();

  private @Nullable String boundless;

  /** Takes also the keys that any test has relied on. */
  public Impact(Build before, Build after, Set<String> reliedOn) {
    this.before = before;
    this.after = after;
    this.reflected = reliedOn;
    Set<String> names = new TreeSet<>(before.classes.keySet());
    names.addAll(after.classes.keySet());
    names.stream()
        .filter(name -> !Arrays.equals(before.classes.get(name), after.classes.get(name)))
        .forEach(this::compare);
  }

  private void compare(String name) {
    ClassDigest old =
        before.classes.containsKey(name) ? ClassDigest.of(before.classes.get(name)) : null;
    ClassDigest now =
        after.classes.containsKey(name) ? ClassDigest.of(after.classes.get(name)) : null;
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
    ProjectCode old = before.code();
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
    changedOtherwise()
        .forEach(
            field ->
                probes.or(
                    GlobalState.isOne(field)
                        ? GlobalState.readersOf(field, old)
                        : old.readersOf(field)));
    probes.stream().forEach(probe -> keys.add(old.keyOf(probe)));
    return keys;
  }

  /** The methods that have changed, and now hold a deferred error. */
  public Set<String> throwing() {
    return throwing;
  }

  /**
   * The keys of the tests that the verdict may block, once an error has interrupted some of these
   * methods.
   */
  public List<String> readersAfter(Set<String> methods, MarkedClasses marks) {
    ProjectCode code = after.code();
    Interruptions interruptions =
        new Interruptions(code, new FieldChanges(code), new OutsideState(code), marks);
    List<String> readers = new ArrayList<>();
    for (String state :
        interruptions.withinReachOf(
            after.methodsWith(methods).filter(method -> !method.name.equals("<clinit>")))) {
      if (Interruptions.isField(state) && !code.isStatic(state)) {
        readers.add(Borrowers.keyOf(ProjectCode.ownerOf(state)));
      } else if (!state.equals(Interruptions.ANY)
          && !Disk.isChange(state)
          && !OutsideState.countsOnlyForAFailure(state)) {
        readers.addAll(before.readersOf(state));
      }
    }
    return readers;
  }

  /**
   * The lasting fields that a method has begun or ceased to change, and the static ones that it may
   * now give another value.
   */
  private Set<String> changedOtherwise() {
    Set<Effect> one = effectsIn(before);
    Set<Effect> other = effectsIn(after);
    return Stream.concat(one.stream(), other.stream())
        .filter(
            effect ->
                one.contains(effect) != other.contains(effect)
                    || (effect.call().isEmpty() && isShared(effect.field(), before.code())))
        .map(Effect::field)
        .collect(Collectors.toSet());
  }

  /** A method changes a field so many times by a call; or by itself, if the call is empty. */
  private record Effect(String method, String field, String call, int times) {}

  private Set<Effect> effectsIn(Build build) {
    ProjectCode code = build.code();
    FieldChanges changes = new FieldChanges(code);
    Set<Effect> effects = new HashSet<>();
    for (Method method : build.methodsWith(rewritten).toList()) {
      Set<Effect> own = new HashSet<>();
      Stream.concat(changes.of(method).all.stream(), GlobalState.changedBy(method, code).stream())
          .forEach(field -> own.add(new Effect(method.key(), field, "", 1)));
      Set<String> taken = new HashSet<>(method.reads);
      for (String call : Set.copyOf(method.calls)) {
        int times = Collections.frequency(method.calls, call);
        for (Method callee : code.calleesOf(call)) {
          Stream.concat(
                  changes.near(callee, CALL_DEPTH).stream(),
                  GlobalState.changedBy(callee, code).stream())
              .forEach(field -> own.add(new Effect(method.key(), field, call, times)));
          taken.addAll(callee.isStatic ? callee.reads : List.of());
        }
      }
      // Any other object ends with its test.
      Set<String> lasting = new HashSet<>();
      taken.stream()
          .map(code::declared)
          .filter(code::isStatic)
          .forEach(field -> lasting.addAll(code.heldBy(field)));
      own.stream()
          .filter(
              effect ->
                  isShared(effect.field(), code)
                      || lasting.contains(ProjectCode.ownerOf(effect.field())))
          .forEach(effects::add);
    }
    return effects;
  }

  private static boolean isShared(String field, ProjectCode code) {
    return code.isStatic(field) || GlobalState.isOne(field);
  }

  /** The fields that the rewritten methods read, and those behind each call that is new in them. */
  public Set<String> newlyRead() {
    Set<String> fields = new HashSet<>();
    if (rewritten.isEmpty()) {
      return fields;
    }
    Map<String, List<String>> oldCalls = new HashMap<>();
    before.methodsWith(rewritten).forEach(method -> oldCalls.put(method.key(), method.calls));
    ProjectCode code = after.code();
    Set<String> followed = new HashSet<>();
    Deque<Method> waiting = new ArrayDeque<>(after.methodsWith(rewritten).toList());
    while (!waiting.isEmpty()) {
      Method method = waiting.pop();
      method.reads.forEach(field -> fields.add(code.declared(field)));
      for (String call : method.calls) {
        if (!oldCalls.getOrDefault(method.key(), List.of()).contains(call) && followed.add(call)) {
          waiting.addAll(code.calleesOf(call));
        }
      }
    }
    return fields;
  }
}
