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

  /** With these, no row outlives its test. */
  private static final Pattern KEEPS_NO_ROWS =
      Pattern.compile(
          "/Transactional;|/(Data\\w+|Jdbc|WebMvc)Test;|org/mockito/|/Mock(ito)?Bean;|/DirtiesContext;");

  /**
   * @param testClass the only one whose tests rely on it; null for all
   */
  private record Place(String state, @Nullable String testClass) {}

  private static final class Suspect {
    final Set<DeferredError> errors = new LinkedHashSet<>();
    int since;
  }

  private final ProjectCode code;
  private final FieldChanges changes;
  private final Interruptions interruptions;
  private final Map<Place, Suspect> suspects = new HashMap<>();
  private final Map<Integer, Set<String>> stateByReader = new HashMap<>();
  private final Set<String> watched = new HashSet<>();
  private final Map<String, Boolean> ordered = new HashMap<>();
  private final BitSet readers = new BitSet();
  private final Map<String, BitSet> constructors = new HashMap<>();
  private final Map<String, Set<DeferredError>> files = new HashMap<>();

  Leftovers(ProjectCode code, MarkedClasses marks) {
    this.code = code;
    this.changes = new FieldChanges(code);
    this.interruptions = new Interruptions(code, changes, marks);
  }

  /**
   * Tests of one class may build on each other. Those of other classes have no order, and so can
   * rely only on what was cut off halfway.
   */
  void interrupt(
      List<String> frames, Collection<DeferredError> errors, List<String> testClasses, int now) {
    for (String frame : frames) {
      Interruptions.State state = interruptions.of(frame);
      state.own().forEach(field -> add(new Place(field, null), errors, now));
      for (String type : testClasses) {
        state.beyond().stream()
            .flatMap(each -> each.equals(Interruptions.ANY) ? sharedInOrder(type) : Stream.of(each))
            .forEach(field -> add(new Place(field, type), errors, now));
      }
    }
  }

  /** All that can change, for a class that has given its tests an order. */
  private Stream<String> sharedInOrder(String testClass) {
    if (!ordered.computeIfAbsent(
        testClass,
        type ->
            code.named(code.withSupertypes(type)).anyMatch(each -> each.mentions(HAS_AN_ORDER)))) {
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
          .filter(this::isStatic)
          .forEach(field -> add(new Place(field, null), errors, now));
    }
  }

  void abandon(Set<String> written, Set<DeferredError> errors) {
    written.forEach(file -> files.put(file, errors));
  }

  private void add(Place place, Collection<DeferredError> errors, int now) {
    Suspect suspect = suspects.computeIfAbsent(place, key -> new Suspect());
    suspect.since = now;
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
        if (suspect != null && meets(state, ranSince(own, suspect), kept, testClass)) {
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
      return state.equals(Interruptions.PROPERTIES)
          || code.named(family).noneMatch(type -> type.mentions(KEEPS_NO_ROWS));
    }
    BitSet makers =
        constructors.computeIfAbsent(
            ProjectCode.ownerOf(state),
            type -> code.methodsOf(type, method -> method.name.equals("<init>")));
    // An object that a test has made is its own, unless kept work has made one too.
    boolean isShared = isStatic(state) || !ran.intersects(makers) || kept.intersects(makers);
    return isShared
        && ran.intersects(code.readersOf(state))
        && code.methodsAt(ran)
            .filter(method -> family.contains(method.owner.name))
            .noneMatch(method -> changes.of(method).resets().contains(state));
  }

  private boolean isStatic(String field) {
    return code.named(List.of(ProjectCode.ownerOf(field)))
        .anyMatch(type -> type.staticFields.contains(ProjectCode.nameOf(field)));
  }
}
