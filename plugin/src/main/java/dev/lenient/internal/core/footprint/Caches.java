package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the code that a test would have run itself, had no earlier test left its result behind. */
final class Caches {
  /** How a library asks an object of the project for a value that it then keeps. */
  private static final Pattern CALLBACK =
      Pattern.compile("load(All)?|initialValue|computeValue|get|call|apply|initialize|create");

  private static final Pattern TAKES_A_FUNCTION =
      Pattern.compile(
          "Ljava/util/(function/|concurrent/Callable)|Ljava/lang/Runnable|Lkotlin/jvm/");

  /** These keep a value where no field of the project shows it. */
  private static final Pattern STORES =
      Pattern.compile(
          "java/lang/System\\.setProperty|.*(Store|Cache|Registry|Context|Session|Preferences)\\.(put|set|register).*|.*\\.(save|persist)(All)?"
              + "|java/nio/file/Files\\.(write|create|copy|newOutput|newBufferedWriter).*|java/io/File(OutputStream|Writer)\\.<init>");

  private static final Pattern CALLS_AT_ONCE =
      Pattern.compile(
          ".*/(Assert\\w*|Truth|\\w+Subject|\\w+Assert)\\..*|org/(assertj|hamcrest|mockito|slf4j)/.*");
  private static final Pattern CACHES_RESULTS = Pattern.compile("/Cache(able|Result);");

  /** A method that tests a field hardly leaves the filling to code that is further away. */
  private static final int FILL_DEPTH = 2;

  private final ProjectCode code;
  private final FieldChanges changes;
  private final BitSet everRan;
  private final BitSet storers;
  private final Map<Integer, BitSet> reaches = new HashMap<>();
  private final Map<Integer, Set<String>> guarded = new HashMap<>();
  private final Map<String, BitSet> makers = new HashMap<>();
  private final Map<String, BitSet> writers = new HashMap<>();
  private final Map<Integer, BitSet> alwaysBehind = new HashMap<>();
  private final Map<String, List<String>> functionsByInterface = new HashMap<>();
  private final BitSet behindProxies = new BitSet();

  Caches(ProjectCode code, FieldChanges changes, BitSet everRan) {
    this.code = code;
    this.changes = changes;
    this.everRan = everRan;
    this.storers = code.callersOf(STORES);
    for (Method method : code.methodsAt(everRan).toList()) {
      method.functions.forEach(
          (target, type) ->
              functionsByInterface.computeIfAbsent(type, any -> new ArrayList<>()).add(target));
      changes.of(method).all.stream()
          .filter(code::isStatic)
          .forEach(field -> writers.computeIfAbsent(field, any -> new BitSet()).set(method.probe));
    }
    code.named(code.known())
        .filter(type -> type.mentions(CACHES_RESULTS))
        .flatMap(type -> code.withSubtypes(type.name).stream())
        .forEach(
            type ->
                behindProxies.or(reachOf(code.methodsAt(code.methodsOf(type, method -> true)))));
  }

  /** Takes all that counts for the test, and the part of that which other tests share. */
  BitSet behind(BitSet ran, BitSet shared, boolean hasAContext) {
    BitSet more = hasAContext ? (BitSet) behindProxies.clone() : new BitSet();
    boolean handsOverAFunction = false;
    for (Method method : code.methodsAt(ran).toList()) {
      more.or(alwaysBehind.computeIfAbsent(method.probe, any -> behind(method)));
      if (guardedBy(method).stream()
          .anyMatch(
              field -> code.isStatic(field) || isShared(ProjectCode.ownerOf(field), ran, shared))) {
        more.or(reachOf(method));
        handsOverAFunction |= TAKES_A_FUNCTION.matcher(method.descriptor).find();
      }
      if (!method.isStatic && !ran.intersects(makersOf(method.owner.name))) {
        // Another test has made the object.
        more.or(reachOf(code.methodsAt(makersOf(method.owner.name))));
      }
    }
    more.or(functionsOf(code.methodsAt(handsOverAFunction ? ran : shared)));
    code.methodsAt(shared)
        .filter(
            method ->
                method.name.equals("<init>")
                    && !method.owner.parents.stream()
                        .allMatch(
                            parent ->
                                code.owns(parent)
                                    || parent.matches(
                                        "java/lang/(Object|Enum|Record)|java/io/Serializable")))
        .forEach(
            maker ->
                more.or(
                    reachOf(
                        maker.owner.methods.stream()
                            .filter(method -> CALLBACK.matcher(method.name).matches()))));
    return more;
  }

  private boolean isShared(String type, BitSet ran, BitSet shared) {
    return shared.intersects(makersOf(type)) || !ran.intersects(makersOf(type));
  }

  BitSet makersOf(String type) {
    return makers.computeIfAbsent(
        type, any -> code.methodsOf(type, method -> method.name.equals("<init>")));
  }

  /** What counts whoever has made the objects: static fields, and what a library keeps. */
  private BitSet behind(Method method) {
    BitSet all = new BitSet();
    method.reads.forEach(field -> all.or(writers.getOrDefault(code.declared(field), new BitSet())));
    if (method.calls.stream()
        .anyMatch(
            call ->
                storers.get(method.probe)
                    || code.calleesOf(call).stream()
                        .anyMatch(callee -> storers.get(callee.probe)))) {
      all.or(reachOf(method));
    }
    if (!method.functions.isEmpty()
        && method.calls.stream()
            .anyMatch(
                call ->
                    !call.startsWith("java/")
                        && !code.owns(ProjectCode.ownerOf(call))
                        && !CALLS_AT_ONCE.matcher(call).matches())) {
      all.or(functionsOf(Stream.of(method)));
    }
    return all;
  }

  /** The fields that it may fill only if they lack something. */
  private Set<String> guardedBy(Method method) {
    return guarded.computeIfAbsent(
        method.probe,
        any -> {
          Set<String> fields = new HashSet<>(changes.of(method).tested);
          fields.addAll(changes.of(method).consulted);
          method.reads.stream().map(code::declared).filter(code::isStatic).forEach(fields::add);
          if (!fields.isEmpty()) {
            fields.retainAll(changes.near(method, FILL_DEPTH));
          }
          return fields;
        });
  }

  /** Those that are handed to a library, which may call them once for all tests. */
  private BitSet functionsOf(Stream<Method> makers) {
    return reachOf(
        makers
            .flatMap(method -> method.functions.entrySet().stream())
            .filter(function -> !code.owns(function.getValue()))
            .flatMap(function -> code.calleesOf(function.getKey()).stream()));
  }

  private BitSet reachOf(Stream<Method> methods) {
    BitSet all = new BitSet();
    methods.forEach(method -> all.or(reachOf(method)));
    return all;
  }

  /** What no test has run has filled no cache. */
  private BitSet reachOf(Method start) {
    return reaches.computeIfAbsent(
        start.probe,
        any -> {
          BitSet found = new BitSet();
          Deque<Method> waiting = new ArrayDeque<>(List.of(start));
          while (!waiting.isEmpty()) {
            Method method = waiting.pop();
            if (everRan.get(method.probe) && !found.get(method.probe)) {
              found.set(method.probe);
              for (String call : method.calls) {
                waiting.addAll(code.calleesOf(call));
                if (code.owns(ProjectCode.ownerOf(call))) {
                  functionsByInterface
                      .getOrDefault(ProjectCode.ownerOf(call), List.of())
                      .forEach(target -> waiting.addAll(code.calleesOf(target)));
                }
              }
            }
          }
          return found;
        });
  }
}
