package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.marks.Mutators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out which state the methods on a stack were changing, or were yet to change. */
final class Interruptions {
  /** Stands for any state: a library or a function may call back into any code. */
  static final String ANY = "#any";

  /** Begins the name of a class whose objects a method makes. */
  private static final String MAKES = "+";

  private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.+)\\$\\d+");
  private static final Pattern CALLBACK =
      Pattern.compile("java/.*(Consumer\\.accept|Runnable\\.run|Executor\\w*\\.\\w+)");

  /**
   * @param own what the interrupted methods change themselves, with the helpers in their classes
   * @param beyond what they change by way of other classes
   * @param made the classes of which they make objects, however indirectly
   */
  record State(Set<String> own, Set<String> beyond, Set<String> made) {}

  /** A method with what the compiler has cut from it. */
  private record Step(BitSet effects, List<Method> callees) {}

  private final ProjectCode code;
  private final FieldChanges changes;
  private final OutsideState outside;

  /** What the compiler has cut from each method. */
  private final Map<String, List<String>> cuts = new HashMap<>();

  private final List<String> effects = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Method, Step> steps = new HashMap<>();
  private final Map<Method, BitSet> reaches = new HashMap<>();

  Interruptions(
      ProjectCode code, FieldChanges changes, OutsideState outside, MarkedClasses marked) {
    this.outside = outside;
    this.code = code;
    this.changes = changes;
    for (ClassOutline type : marked.classes()) {
      for (ErrorMark mark : type.marks()) {
        if (mark.role() == ErrorMark.Role.CUTS) {
          cuts.computeIfAbsent(type.name() + "." + mark.subjects().get(0), key -> new ArrayList<>())
              .addAll(mark.subjects().subList(1, mark.subjects().size()));
        }
      }
    }
  }

  State of(List<String> frames) {
    State state = new State(ownOf(frames), new HashSet<>(), new HashSet<>());
    BitSet reach = new BitSet();
    Set<String> madeHere = new HashSet<>();
    for (Method method : methodsAt(frames)) {
      reach.or(reachOf(method));
      namesOf(stepOf(method).effects())
          .filter(each -> each.startsWith(MAKES))
          .forEach(madeHere::add);
    }
    namesOf(reach)
        .forEach(
            each -> {
              if (each.startsWith(MAKES)) {
                state.made().add(each.substring(MAKES.length()));
              } else if (!isField(each)
                  || code.isStatic(each)
                  || !madeHere.contains(MAKES + ProjectCode.ownerOf(each))) {
                // What they would have done to an object of their own making ends with them.
                state.beyond().add(each);
              }
            });
    return state;
  }

  /**
   * A broken tear-down may not show what it undoes, but the rest of its class shows what is done.
   */
  List<String> withWhatTheyUndo(List<String> frames, List<String> testClasses) {
    if (methodsAt(frames).stream().noneMatch(method -> method.isTearDown)) {
      return frames;
    }
    Stream<String> others =
        testClasses.stream()
            .flatMap(type -> code.named(code.withSupertypes(type)))
            .flatMap(type -> type.methods.stream())
            .map(method -> method.owner.name + "." + method.name);
    return Stream.concat(frames.stream(), others).distinct().toList();
  }

  /** All that {@link #of} may give for any stack of these methods. */
  Set<String> withinReachOf(Stream<Method> methods) {
    List<Method> starts = methods.toList();
    Set<String> states = new HashSet<>();
    namesOf(gather(starts, any -> true))
        .filter(each -> !each.startsWith(MAKES))
        .forEach(states::add);
    starts.forEach(method -> states.addAll(changes.of(method).all));
    return states;
  }

  Set<String> ownOf(List<String> frames) {
    Set<String> fields = new HashSet<>();
    for (Method method : methodsAt(frames)) {
      fields.addAll(changes.of(method).all);
      namesOf(gather(List.of(method), callee -> callee.owner.name.equals(method.owner.name)))
          .filter(Interruptions::isField)
          .forEach(fields::add);
    }
    return fields;
  }

  private List<Method> methodsAt(List<String> frames) {
    return frames.stream()
        .flatMap(
            frame ->
                code
                    .methodsNamed(List.of(ProjectCode.ownerOf(frame)), ProjectCode.nameOf(frame))
                    .stream())
        .toList();
  }

  static boolean isField(String state) {
    return state.indexOf('#') > 0;
  }

  private Stream<String> namesOf(BitSet some) {
    return some.stream().mapToObj(effects::get);
  }

  /** Tests have most of their callees in common, so it pays to remember what those reach. */
  private BitSet reachOf(Method method) {
    BitSet all = (BitSet) stepOf(method).effects().clone();
    for (Method callee : stepOf(method).callees()) {
      all.or(reaches.computeIfAbsent(callee, start -> gather(List.of(start), each -> true)));
    }
    return all;
  }

  private BitSet gather(List<Method> starts, Predicate<Method> follows) {
    BitSet found = new BitSet();
    Set<Method> seen = new HashSet<>(starts);
    Deque<Method> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Step step = stepOf(waiting.pop());
      found.or(step.effects());
      step.callees().stream().filter(follows).filter(seen::add).forEach(waiting::add);
    }
    return found;
  }

  private Step stepOf(Method method) {
    return steps.computeIfAbsent(method, this::findStep);
  }

  private Step findStep(Method method) {
    FieldChanges.Changes own = changes.of(method);
    // A cache that is not filled now will be filled for whoever asks next.
    Set<String> found = new HashSet<>(own.all);
    found.removeAll(own.caches);
    Set<Method> callees = new LinkedHashSet<>();
    for (String use :
        Stream.concat(method.calls.stream(), cutFrom(method).stream()).distinct().toList()) {
      String owner = ProjectCode.ownerOf(use);
      if (use.endsWith(ErrorMark.RESULT)) {
        code.calleesOf(use.replace(ErrorMark.RESULT, ""))
            .forEach(getter -> found.addAll(changes.of(getter).returned));
      } else if (isField(use)) {
        code.fieldsMeantBy(use).forEach(found::add);
      } else if (!use.endsWith(".<init>")) {
        callees.addAll(code.calleesOf(use));
      } else if (own.caches.isEmpty() && code.owns(owner)) {
        found.add(MAKES + owner);
        callees.addAll(code.calleesOf(use));
      }
      if ((code.isFramework(owner) && !owner.endsWith("?")) || CALLBACK.matcher(use).matches()) {
        found.add(ANY);
      }
      outside.changedBy(use).forEach(found::add);
      Disk.changedBy(use).forEach(found::add);
      if (method.isTearDown || Mutators.releases(method.name)) {
        outside.releasedBy(use).forEach(found::add);
      }
    }
    BitSet numbered = new BitSet();
    for (String effect : found) {
      if (numbers.putIfAbsent(effect, effects.size()) == null) {
        effects.add(effect);
      }
      numbered.set(requireNonNull(numbers.get(effect)));
    }
    return new Step(numbered, List.copyOf(callees));
  }

  private List<String> cutFrom(Method method) {
    Matcher lambda = LAMBDA.matcher(method.name);
    return cuts.getOrDefault(
        method.owner.name + "." + (lambda.matches() ? lambda.group(1) : method.name), List.of());
  }
}
