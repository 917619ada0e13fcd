package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import java.util.Arrays;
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
  static final Pattern HAS_AN_ORDER =
      Pattern.compile(
          "/(Test(Method|Class)Order|FixMethodOrder|Stepwise|jupiter/api/Order);|\\x00\\x08priority");

  private static final Pattern ROLLS_BACK =
      Pattern.compile("/(Transactional|Data\\w+Test|JdbcTest|DirtiesContext);");
  private static final Pattern HAS_NO_DATABASE =
      Pattern.compile("/WebMvcTest;|org/mockito/|/Mock(ito)?Bean;");

  /**
   * @param testClass the only one whose tests rely on it, with its nested classes if they have an
   *     order; null for all
   */
  private record Place(String state, @Nullable String testClass) {}

  private static final class Suspect {
    final Set<DeferredError> errors = new LinkedHashSet<>();
    int since;

    /** Whether some test behind it had made no object with that field, and so used a shared one. */
    boolean wasShared;

    /** Whether it counts also for a test that has passed beside a busy field. */
    boolean isNear;
  }

  private final ProjectCode code;
  private final FieldChanges changes;
  private final OutsideState outside;
  private final Interruptions interruptions;
  private final Map<Place, Suspect> suspects = new HashMap<>();
  private final Map<Integer, Set<String>> stateByReader = new HashMap<>();
  private final Set<String> watched = new HashSet<>();
  private final Map<List<Object>, Boolean> mentions = new HashMap<>();
  private final Map<Suspect, String> recent = new HashMap<>();
  private final BitSet readers = new BitSet();
  private final SharedState shared;

  /** The fields of objects that running tests were to change, and were not to make. */
  private final Map<String, Set<DeferredError>> unowned = new HashMap<>();

  /** The errors that have cut off a library or a function, which might have run any code. */
  private final Set<DeferredError> beforeCallbacks = new LinkedHashSet<>();

  private final Disk disk;

  Leftovers(ProjectCode code, MarkedClasses marks, List<Event> events, Owners owners, Disk disk) {
    this.code = code;
    this.disk = disk;
    this.changes = new FieldChanges(code);
    this.outside = new OutsideState(code);
    this.interruptions = new Interruptions(code, changes, outside, marks);
    this.shared = new SharedState(code, changes, events, owners);
  }

  /** Tests of one class may share any object. Other classes share those that no test has made. */
  void interrupt(
      List<String> frames, Collection<DeferredError> errors, List<String> testClasses, int now) {
    boolean leavesRows =
        testClasses.stream()
            .anyMatch(type -> !has(type, ROLLS_BACK) && !has(type, HAS_NO_DATABASE));
    Interruptions.State state =
        interruptions.of(interruptions.withWhatTheyUndo(frames, testClasses));
    state.own().forEach(field -> add(new Place(field, null), errors, now).isNear = true);
    // Tests that are given an order count on each other, most of all by their own class's fields.
    for (String type : testClasses.stream().filter(this::hasAnOrder).toList()) {
      Stream.of(
              state.beyond().stream()
                  .filter(each -> !each.equals(Interruptions.ANY) && !Disk.isChange(each)),
              state.beyond().contains(Interruptions.ANY)
                  ? shared.changeable().stream()
                  : Stream.<String>of(),
              code.named(familyOf(type))
                  .flatMap(own -> own.variables.stream().map(field -> own.name + "#" + field)))
          .flatMap(some -> some)
          .filter(each -> leavesRows || !each.equals(OutsideState.DATABASE))
          .forEach(each -> add(new Place(each, outermostOf(type)), errors, now).isNear = true);
    }
    for (String each : state.beyond()) {
      if (each.equals(Interruptions.ANY)) {
        Footprint.addSome(errors, beforeCallbacks);
      } else if (Disk.isChange(each)) {
        disk.lose(each, errors);
      } else if (!Interruptions.isField(each)) {
        if (leavesRows || !each.equals(OutsideState.DATABASE)) {
          add(new Place(each, null), errors, now).isNear = true;
        }
      } else if (code.isStatic(each)) {
        add(new Place(each, null), errors, now);
      } else {
        testClasses.forEach(type -> add(new Place(each, type), errors, now));
        if (!state.made().contains(ProjectCode.ownerOf(each))) {
          Footprint.addSome(errors, unowned.computeIfAbsent(each, key -> new LinkedHashSet<>()));
        }
      }
    }
  }

  private static String outermostOf(String type) {
    return type.replaceFirst("\\$.*", "");
  }

  private Set<String> familyOf(String testClass) {
    Set<String> family = code.withSupertypes(testClass);
    family.addAll(code.withSupertypes(outermostOf(testClass)));
    return family;
  }

  private boolean hasAnOrder(String testClass) {
    return has(testClass, HAS_AN_ORDER) || has(outermostOf(testClass), HAS_AN_ORDER);
  }

  private boolean has(String testClass, Pattern name) {
    return mentions.computeIfAbsent(
        List.of(testClass, name),
        key -> code.named(code.withSupertypes(testClass)).anyMatch(type -> type.mentions(name)));
  }

  /** For a wrong answer that nothing has interrupted, and that those methods may have kept. */
  void mislead(List<String> frames, Collection<DeferredError> errors, int now) {
    interruptions.ownOf(frames).stream()
        .filter(code::isStatic)
        .forEach(field -> add(new Place(field, null), errors, now).isNear = true);
  }

  /** For the end of a node that has thrown errors. */
  void abandon(Footprint own, Set<DeferredError> errors, int now) {
    disk.abandon(own, errors);
    unowned.forEach(
        (field, behind) -> {
          if (shared.isGiven(field, own.probes)) {
            add(new Place(field, null), behind, now);
          }
        });
    unowned.clear();
    recent.forEach(
        (suspect, state) ->
            suspect.wasShared |= Interruptions.isField(state) && shared.isGiven(state, own.probes));
    recent.clear();
  }

  private Suspect add(Place place, Collection<DeferredError> errors, int now) {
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
    return suspect;
  }

  private BitSet readersOf(String state) {
    return state.startsWith("#") ? outside.readersOf(state) : code.readersOf(state);
  }

  /**
   * @param own the footprints of a test and of its groups
   * @param kept what all the kept work behind them has run
   */
  Set<DeferredError> metBy(List<Footprint> own, BitSet kept, String testClass, boolean hasFailed) {
    Set<DeferredError> met = new LinkedHashSet<>();
    Set<String> states = new HashSet<>();
    for (Footprint part : own) {
      BitSet hit = (BitSet) readers.clone();
      hit.and(part.probes);
      hit.stream().forEach(probe -> states.addAll(requireNonNull(stateByReader.get(probe))));
    }
    boolean isOrdered = (!states.isEmpty() || !disk.isClean()) && hasAnOrder(testClass);
    for (String state : states) {
      for (String scope :
          Arrays.asList(null, testClass, isOrdered ? outermostOf(testClass) : null)) {
        Suspect suspect = suspects.get(new Place(state, scope));
        if (suspect != null
            && (hasFailed || scope != null || !OutsideState.countsOnlyForAFailure(state))
            && meets(
                state,
                ranSince(own, suspect),
                (suspect.wasShared || recent.containsKey(suspect)) ? kept : new BitSet(),
                testClass)
            && (hasFailed || suspect.isNear || !shared.isBusy(state, own.get(0).since))) {
          Footprint.addSome(suspect.errors, met);
        }
      }
    }
    Footprint test = own.get(0);
    if (hasFailed && !beforeCallbacks.isEmpty() && readsSharedState(test.probes, testClass)) {
      Footprint.addSome(beforeCallbacks, met);
    }
    Footprint.addSome(disk.metBy(test, code, hasFailed || isOrdered), met);
    return met;
  }

  private boolean readsSharedState(BitSet ran, String testClass) {
    return code.methodsAt(ran)
        .flatMap(method -> method.reads.stream())
        .distinct()
        .map(code::declared)
        .anyMatch(
            field ->
                shared.changeable().contains(field) && meets(field, ran, new BitSet(), testClass));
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
      return !state.equals(OutsideState.DATABASE) || !has(testClass, HAS_NO_DATABASE);
    }

    // An object that a test has made is its own, unless kept work has made one too.
    boolean isShared = shared.isGiven(state, ran) || kept.intersects(shared.makersOf(state));
    return isShared
        && ran.intersects(code.readersOf(state))
        && code.methodsAt(ran)
            .filter(method -> family.contains(method.owner.name))
            .noneMatch(method -> changes.of(method).resets.contains(state));
  }
}
