package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.protocol.Alteration;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds, within what a test has run, the code that can have decided what it left behind. */
final class Provenance {
  /** How far from the method that takes the static field the change itself may be. */
  private static final int CALL_DEPTH = 2;

  private final ProjectCode code;
  private final FieldChanges changes;
  private final BitSet ran;
  private final Map<Method, Set<Method>> callers = new HashMap<>();

  Provenance(ProjectCode code, FieldChanges changes, BitSet ran) {
    this.code = code;
    this.changes = changes;
    this.ran = ran;
    code.methodsAt(ran)
        .forEach(
            method ->
                calleesOf(method.calls)
                    .forEach(
                        callee ->
                            callers.computeIfAbsent(callee, any -> new HashSet<>()).add(method)));
  }

  /**
   * The probes behind one change.
   *
   * @param value what has decided the value
   * @param occasion what has decided that it was made at all; nothing for a library's own cache
   */
  record Deciders(BitSet value, BitSet occasion) {}

  /** Takes the test's class with its supertypes. */
  Deciders of(Alteration change, Set<String> family) {
    // A static method without parameters decides the value by itself.
    BitSet value =
        leadingTo(change, method -> !method.isStatic || !method.descriptor.startsWith("()"));
    if (!value.isEmpty()) {
      return new Deciders(value, leadingTo(change, method -> true));
    }
    boolean isLibrarys =
        code.named(List.of(ProjectCode.ownerOf(change.field())))
            .map(type -> type.fieldTypes.getOrDefault(ProjectCode.nameOf(change.field()), ""))
            .anyMatch(type -> type.contains("/") && code.isFramework(type));
    return isLibrarys
        ? new Deciders(callbacks(change, family), new BitSet())
        : new Deciders(ran, ran);
  }

  /** What a library may have called, as a mapper does a serializer, to keep the answer. */
  private BitSet callbacks(Alteration change, Set<String> family) {
    BitSet found = new BitSet();
    for (Method method : code.methodsAt(ran).toList()) {
      boolean extendsALibrary =
          code.withSupertypes(method.owner.name).stream().anyMatch(code::isFramework);
      if (!family.contains(method.owner.name)
          && (!callers.containsKey(method)
              || method.isAnnotated
              || extendsALibrary
              || method.name.equals("toString"))) {
        addReach(Stream.of(method), found);
      } else if (takes(method, change.root())) {
        addReach(calleesOf(List.copyOf(method.functions.keySet())), found);
      }
    }
    return found;
  }

  /** Nothing where the code does not show the change. */
  private BitSet leadingTo(Alteration change, Predicate<Method> followsCaller) {
    BitSet found = new BitSet();
    Set<Method> chain = new HashSet<>();
    for (Method method : code.methodsAt(ran).filter(each -> takes(each, change.root())).toList()) {
      Predicate<Method> leadsToIt = callee -> changes(callee, change.field(), CALL_DEPTH - 1);
      if (changes(method, change.field(), 0)) {
        addUpTo(method, method.calls.size(), followsCaller, chain, found);
      } else if (calleesOf(method.calls).anyMatch(leadsToIt)) {
        addUpTo(method, afterLast(method, leadsToIt), followsCaller, chain, found);
      }
    }
    // What a framework has called, such as a set-up, may have filled a field of the test.
    Set<String> owners = new HashSet<>();
    chain.stream()
        .filter(link -> !link.isStatic)
        .forEach(link -> owners.addAll(code.withSupertypes(link.owner.name)));
    addReach(
        code.methodsAt(ran)
            .filter(
                method ->
                    owners.contains(method.owner.name)
                        && !callers.containsKey(method)
                        && !chain.contains(method)),
        found);
    chain.forEach(method -> found.set(method.probe));
    return found;
  }

  private boolean takes(Method method, String root) {
    return changes(method, root, 0)
        || method.reads.stream().map(code::declared).anyMatch(root::equals)
        || calleesOf(method.calls).anyMatch(callee -> changes.of(callee).returned.contains(root));
  }

  private boolean changes(Method method, String field, int depth) {
    return changes.of(method).all.contains(field)
        || changes.of(method).perhaps.contains(field)
        || (GlobalState.isOne(field)
            && GlobalState.changedBy(method, code).stream().anyMatch(field::startsWith))
        || (depth > 0
            && calleesOf(method.calls).anyMatch(callee -> changes(callee, field, depth - 1)));
  }

  /** Adds so many of its calls, and what its callers have done before they called it. */
  private void addUpTo(
      Method method, int calls, Predicate<Method> followsCaller, Set<Method> chain, BitSet found) {
    addReach(
        calleesOf(method.calls.subList(0, calls)).filter(callee -> !chain.contains(callee)), found);
    if (chain.add(method) && followsCaller.test(method)) {
      for (Method caller : callers.getOrDefault(method, Set.of())) {
        addUpTo(caller, afterLast(caller, method::equals), followsCaller, chain, found);
      }
    }
  }

  private int afterLast(Method method, Predicate<Method> wanted) {
    int end = method.calls.size();
    while (end > 0 && calleesOf(method.calls.subList(end - 1, end)).noneMatch(wanted)) {
      end--;
    }
    return end;
  }

  private void addReach(Stream<Method> starts, BitSet found) {
    Deque<Method> waiting = new ArrayDeque<>(starts.toList());
    while (!waiting.isEmpty()) {
      Method next = waiting.pop();
      if (!found.get(next.probe)) {
        found.set(next.probe);
        calleesOf(next.calls).forEach(waiting::add);
      }
    }
  }

  private Stream<Method> calleesOf(List<String> calls) {
    return calls.stream()
        .flatMap(call -> code.calleesOf(call).stream())
        .filter(callee -> ran.get(callee.probe));
  }
}
