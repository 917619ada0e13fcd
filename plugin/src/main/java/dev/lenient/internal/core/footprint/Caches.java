package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  private static final Set<String> PLAIN_PARENTS =
      Set.of("java/lang/Object", "java/lang/Enum", "java/lang/Record", "java/io/Serializable");
  private static final Pattern CACHES_RESULTS = Pattern.compile("/Cache(able|Result);");

  /** A method that tests a field hardly leaves the filling to code that is further away. */
  private static final int FILL_DEPTH = 2;

  private final ProjectCode code;
  private final FieldChanges changes;
  private final BitSet everRan;
  private final BitSet storers;
  private final Map<Integer, BitSet> reaches = new HashMap<>();
  private final Map<Integer, BitSet> callees = new HashMap<>();
  private final Map<String, BitSet> makers = new HashMap<>();

  private final Map<String, List<String>> functionsByInterface = new HashMap<>();
  private final BitSet behindProxies = new BitSet();

  /** Each by the probe of a method that has run. Tests are many, so all this is worked out once. */
  private final Links alwaysBehind = new Links();

  private final Links handedOver = new Links();
  private final Links callbacks = new Links();
  private final List<Filler> fillers = new ArrayList<>();
  private final List<Maker> objects = new ArrayList<>();

  /**
   * A method that fills a field only if that lacks something.
   *
   * @param holders the constructors of each class with such a field; none if a field is static
   */
  private record Filler(int probe, List<BitSet> holders, boolean takesAFunction, BitSet reach) {}

  /** The constructors of a class, the methods of its objects, and what the former may run. */
  private record Maker(BitSet constructors, BitSet methods, BitSet reach) {}

  /** Leads from some methods to others. Many lead to the same. */
  private static final class Links {
    private final Map<BitSet, BitSet> sourcesByTargets = new LinkedHashMap<>();

    void add(Method source, BitSet targets) {
      if (!targets.isEmpty()) {
        sourcesByTargets.computeIfAbsent(targets, any -> new BitSet()).set(source.probe);
      }
    }

    void follow(BitSet from, BitSet found) {
      sourcesByTargets.forEach(
          (targets, sources) -> {
            if (sources.intersects(from)) {
              found.or(targets);
            }
          });
    }
  }

  Caches(ProjectCode code, FieldChanges changes, BitSet everRan) {
    this.code = code;
    this.changes = changes;
    this.everRan = everRan;
    this.storers = code.callersOf(STORES);
    for (Method method : code.methodsAt(everRan).toList()) {
      method.functions.forEach(
          (target, type) ->
              functionsByInterface.computeIfAbsent(type, any -> new ArrayList<>()).add(target));
    }
    Map<String, BitSet> targets = new HashMap<>();
    for (Method method : code.methodsAt(everRan).toList()) {
      BitSet own = callees.computeIfAbsent(method.probe, any -> new BitSet());
      method.calls.forEach(call -> own.or(targets.computeIfAbsent(call, this::targetsOf)));
    }
    code.named(code.known())
        .filter(type -> type.mentions(CACHES_RESULTS))
        .flatMap(type -> code.withSubtypes(type.name).stream())
        .forEach(
            type ->
                behindProxies.or(reachOf(code.methodsAt(code.methodsOf(type, method -> true)))));
    code.methodsAt(everRan).forEach(this::link);
    for (String type : code.known()) {
      BitSet reach = reachOf(code.methodsAt(makersOf(type)));
      if (!reach.isEmpty()) {
        objects.add(
            new Maker(makersOf(type), code.methodsOf(type, method -> !method.isStatic), reach));
      }
    }
  }

  private void link(Method method) {
    alwaysBehind.add(method, behind(method));
    if (!method.functions.isEmpty()) {
      handedOver.add(method, functionsOf(method));
    }
    if (method.name.equals("<init>")
        && !method.owner.parents.stream()
            .allMatch(parent -> code.owns(parent) || PLAIN_PARENTS.contains(parent))) {
      callbacks.add(
          method,
          reachOf(
              method.owner.methods.stream().filter(each -> CALLBACK.matcher(each.name).matches())));
    }
    Set<String> fields = guardedBy(method);
    if (!fields.isEmpty()) {
      List<BitSet> holders =
          fields.stream().anyMatch(code::isStatic)
              ? List.of()
              : fields.stream().map(ProjectCode::ownerOf).distinct().map(this::makersOf).toList();
      fillers.add(
          new Filler(
              method.probe,
              holders,
              TAKES_A_FUNCTION.matcher(method.descriptor).find(),
              reachOf(method)));
    }
  }

  /** Takes all that counts for the test, and the part of that which other tests share. */
  BitSet behind(BitSet ran, BitSet shared, boolean hasAContext) {
    BitSet more = hasAContext ? (BitSet) behindProxies.clone() : new BitSet();
    alwaysBehind.follow(ran, more);
    boolean handsOverAFunction = false;
    for (Filler filler : fillers) {
      if (ran.get(filler.probe()) && isShared(filler, ran, shared)) {
        more.or(filler.reach());
        handsOverAFunction |= filler.takesAFunction();
      }
    }
    for (Maker maker : objects) {
      if (ran.intersects(maker.methods()) && !ran.intersects(maker.constructors())) {
        // Another test has made the object.
        more.or(maker.reach());
      }
    }
    handedOver.follow(handsOverAFunction ? ran : shared, more);
    callbacks.follow(shared, more);
    return more;
  }

  private static boolean isShared(Filler filler, BitSet ran, BitSet shared) {
    for (BitSet constructors : filler.holders()) {
      if (shared.intersects(constructors) || !ran.intersects(constructors)) {
        return true;
      }
    }
    return filler.holders().isEmpty();
  }

  private BitSet makersOf(String type) {
    return makers.computeIfAbsent(
        type, any -> code.methodsOf(type, method -> method.name.equals("<init>")));
  }

  /** What a library may keep, whoever has made the objects. */
  private BitSet behind(Method method) {
    BitSet all = new BitSet();
    if (storers.get(method.probe)
        || method.calls.stream()
            .flatMap(call -> code.calleesOf(call).stream())
            .anyMatch(callee -> storers.get(callee.probe))) {
      all.or(reachOf(method));
    }
    if (!method.functions.isEmpty()
        && method.calls.stream()
            .anyMatch(
                call ->
                    !call.startsWith("java/")
                        && !code.owns(ProjectCode.ownerOf(call))
                        && !CALLS_AT_ONCE.matcher(call).matches())) {
      all.or(functionsOf(method));
    }
    return all;
  }

  /** The fields that it may fill only if they lack something. */
  private Set<String> guardedBy(Method method) {
    Set<String> fields = new HashSet<>(changes.of(method).tested);
    fields.addAll(changes.of(method).consulted);
    method.reads.stream().map(code::declared).filter(code::isStatic).forEach(fields::add);
    if (!fields.isEmpty()) {
      fields.retainAll(changes.near(method, FILL_DEPTH));
    }
    return fields;
  }

  /** Those that are handed to a library, which may call them once for all tests. */
  private BitSet functionsOf(Method maker) {
    return reachOf(
        maker.functions.entrySet().stream()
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
    return reaches.computeIfAbsent(start.probe, any -> search(start.probe));
  }

  private BitSet search(int start) {
    BitSet found = new BitSet();
    BitSet waiting = new BitSet();
    waiting.set(start, everRan.get(start));
    for (int next = waiting.nextSetBit(0); next >= 0; next = waiting.nextSetBit(0)) {
      found.set(next);
      found.or(reaches.getOrDefault(next, found));
      waiting.or(requireNonNull(callees.get(next)));
      waiting.andNot(found);
    }
    return found;
  }

  /** Those that have run, of the methods and the lambdas that a call may reach. */
  private BitSet targetsOf(String call) {
    BitSet found = new BitSet();
    List<String> calls = new ArrayList<>(List.of(call));
    if (code.owns(ProjectCode.ownerOf(call))) {
      calls.addAll(functionsByInterface.getOrDefault(ProjectCode.ownerOf(call), List.of()));
    }
    calls.forEach(each -> code.calleesOf(each).forEach(callee -> found.set(callee.probe)));
    found.and(everRan);
    return found;
  }
}
