package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkedClasses;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state that errors have left other than it should be, and the later tests that meet it. */
final class Leftovers {
  private static final Pattern HAS_AN_ORDER =
      Pattern.compile("/(TestMethodOrder|FixMethodOrder|Stepwise);");

  private static final Pattern ROLLS_BACK =
      Pattern.compile("/(Transactional|Data\\w+Test|JdbcTest|DirtiesContext);");
  private static final Pattern HAS_NO_DATABASE =
      Pattern.compile("/WebMvcTest;|org/mockito/|/Mock(ito)?Bean;");

  /**
   * @param testClass the only one whose tests rely on it; null for all
   */
  private record Place(String state, @Nullable String testClass) {}

  private static final class Suspect {
    final Set<DeferredError> errors = new LinkedHashSet<>();
    int since;

    /** Whether some test behind it had made no object with that field, and so used a shared one. */
    boolean wasShared;
  }

  private final ProjectCode code;
  private final FieldChanges changes;
  private final Interruptions interruptions;
  private final Map<Place, Suspect> suspects = new HashMap<>();
  private final Map<Integer, Set<String>> stateByReader = new HashMap<>();
  private final Set<String> watched = new HashSet<>();
  private final Map<List<Object>, Boolean> mentions = new HashMap<>();
  private final Map<Suspect, String> recent = new HashMap<>();
  private final BitSet readers = new BitSet();
  private final Map<String, BitSet> constructors = new HashMap<>();
  private final Map<String, Set<DeferredError>> files = new HashMap<>();

  Leftovers(ProjectCode code, MarkedClasses marks) {
    this.code = code;
    this.changes = new FieldChanges(code);
    this.interruptions = new Interruptions(code, changes, marks);
  }

  /** Tests of one class may share any object. Those of other classes meet only in static state. */
  void interrupt(
      List<String> frames, Collection<DeferredError> errors, List<String> testClasses, int now) {
    boolean leavesRows =
        testClasses.stream()
            .anyMatch(type -> !has(type, ROLLS_BACK) && !has(type, HAS_NO_DATABASE));
    for (String frame : frames) {
      Interruptions.State state = interruptions.of(frame);
      state.own().forEach(field -> add(new Place(field, null), errors, now));
      for (String each : state.beyond()) {
        if (each.equals(Interruptions.ANY)) {
          testClasses.forEach(
              type ->
                  sharedInOrder(type).forEach(field -> add(new Place(field, type), errors, now)));
        } else if (each.equals(Interruptions.PROPERTIES)
            || (each.equals(Interruptions.DATABASE) ? leavesRows : code.isStatic(each))) {
          add(new Place(each, null), errors, now);
        } else if (!each.equals(Interruptions.DATABASE)) {
          testClasses.forEach(type -> add(new Place(each, type), errors, now));
        }
      }
    }
  }

  private boolean has(String testClass, Pattern name) {
    return mentions.computeIfAbsent(
        List.of(testClass, name),
        key -> code.named(code.withSupertypes(testClass)).anyMatch(type -> type.mentions(name)));
  }

  /** All that can change, for a class that has given its tests an order. */
  private Stream<String> sharedInOrder(String testClass) {
    if (!has(testClass, HAS_AN_ORDER)) {
      return Stream.of();
    }
    return code.named(code.loaded())
        .flatMap(type -> type.methods.stream())
        .flatMap(method -> changes.of(method).all().stream());
  }

  /** For a wrong answer that nothing has interrupted, and that those methods may have kept. */
  void mislead(List<String> frames, Collection<DeferredError> errors, int now) {
    for (String frame : frames) {
      interruptions.of(frame).own().stream()
          .filter(code::isStatic)
          .forEach(field -> add(new Place(field, null), errors, now));
    }
  }

  /** For the end of a node that has thrown errors. */
  void abandon(Footprint own, Set<DeferredError> errors) {
    own.written.forEach(file -> files.put(file, errors));
    recent.forEach(
        (suspect, state) -> suspect.wasShared |= !own.probes.intersects(makersOf(state)));
    recent.clear();
  }

  private void add(Place place, Collection<DeferredError> errors, int now) {
    Suspect suspect = suspects.computeIfAbsent(place, key -> new Suspect());
    suspect.since = now;
    recent.put(suspect, place.state());
    Footprint.addSome(errors, suspect.errors);
    if (watched.add(place.state())) {
      BitSet own = readersOf(place.state());
      readers.or(own);
      own.stream()
          .forEach(
              probe ->
                  stateByReader.computeIfAbsent(probe, key -> new HashSet<>()).add(place.state()));
    }
  }

  private BitSet readersOf(String state) {
    return state.startsWith("#")
        ? code.callersOf(call -> state.equals(interruptions.outsideStateOf(call)))
        : code.readersOf(state);
  }

  /**
   * @param own the footprints of a test and of its groups
   * @param kept what all the kept work behind them has run
   */
  Set<DeferredError> metBy(List<Footprint> own, BitSet kept, String testClass) {
    Set<DeferredError> met = new LinkedHashSet<>();
    Set<String> states = new HashSet<>();
    for (Footprint part : own) {
      BitSet hit = (BitSet) readers.clone();
      hit.and(part.probes);
      hit.stream().forEach(probe -> states.addAll(requireNonNull(stateByReader.get(probe))));
    }
    for (String state : states) {
      for (Place place : List.of(new Place(state, null), new Place(state, testClass))) {
        Suspect suspect = suspects.get(place);
        if (suspect != null
            && meets(
                state,
                ranSince(own, suspect),
                (suspect.wasShared || recent.containsKey(suspect)) ? kept : new BitSet(),
                testClass)) {
          Footprint.addSome(suspect.errors, met);
        }
      }
    }
    Footprint test = own.get(0);
    test.written.forEach(files::remove);
    test.read.forEach(file -> Footprint.addSome(files.getOrDefault(file, Set.of()), met));
    return met;
  }

  /** A group that began earlier had its set-up before the error. */
  private static BitSet ranSince(List<Footprint> own, Suspect suspect) {
    BitSet probes = (BitSet) own.get(0).probes.clone();
    own.stream().filter(part -> part.since > suspect.since).forEach(part -> probes.or(part.probes));
    return probes;
  }

  private boolean meets(String state, BitSet ran, BitSet kept, String testClass) {
    Set<String> family = code.withSupertypes(testClass);
    if (state.startsWith("#")) {
      return state.equals(Interruptions.PROPERTIES) || !has(testClass, HAS_NO_DATABASE);
    }
    BitSet makers = makersOf(state);
    // An object that a test has made is its own, unless kept work has made one too.
    boolean isShared = code.isStatic(state) || !ran.intersects(makers) || kept.intersects(makers);
    return isShared
        && ran.intersects(code.readersOf(state))
        && code.methodsAt(ran)
            .filter(method -> family.contains(method.owner.name))
            .noneMatch(method -> changes.of(method).resets().contains(state));
  }

  private BitSet makersOf(String field) {
    return constructors.computeIfAbsent(
        ProjectCode.ownerOf(field),
        type -> code.methodsOf(type, method -> method.name.equals("<init>")));
  }
}
