package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Alteration;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Input;
import dev.lenient.internal.core.protocol.Origin;
import dev.lenient.internal.core.protocol.ProbeSet;
import dev.lenient.internal.core.protocol.Recording;
import dev.lenient.internal.core.protocol.TestId;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Goes through the events of one JVM, and says what the result of each node has depended on. */
public final class Reliance {
  /** The kept work that holds what any library has read, and may remember for all later tests. */
  private static final String LIBRARIES = "all libraries";

  /**
   * What one node has depended on, with its groups.
   *
   * @param keys as {@link Keys} numbers them
   * @param companies as {@link Companies} names them
   * @param alters what it has left changed for later tests
   */
  public record Use(BitSet keys, Set<String> companies, Map<Alteration, Decision> alters) {}

  /** The keys that have decided a change's value, and those that have decided that it was made. */
  public record Decision(BitSet value, BitSet occasion) {}

  private final ProjectCode code;
  private final FieldChanges changes;
  private final Owners owners;
  private final Companies companies;
  private final Keys keys;
  private final Map<String, Footprint> kept = new HashMap<>();
  private final Map<TestId, Footprint> own = new LinkedHashMap<>();
  private final Set<String> written = new HashSet<>();

  private final Map<String, BitSet> methodsByClass = new HashMap<>();

  /** The inputs of each class, which one of its methods may have put into a cache. */
  private final Map<String, BitSet> readBy = new HashMap<>();

  /** What the groups of each test had done by its end. TestNG never says that a group has ended. */
  private final Map<TestId, Footprint> setUps = new HashMap<>();

  private final Map<TestId, Set<Alteration>> alters = new HashMap<>();

  /** The methods that read what the initializer of each class has changed in other classes. */
  private final Map<String, BitSet> readersAfter = new HashMap<>();

  private final Map<String, BitSet> globalSetters = new HashMap<>();
  private final BitSet everRan = new BitSet();
  private int[] keysByProbe = {};

  /** What a runner does outside every node decides which tests it finds next. */
  private Footprint discovery = new Footprint(0);

  private Reliance(Recording recording, Recording.Jvm jvm, Keys keys) {
    this.code = new ProjectCode(jvm.classes(), Set.copyOf(recording.plan().code()), Map.of());
    this.changes = new FieldChanges(code);
    this.owners = new Owners(code, recording.plan(), jvm.events());
    this.companies = new Companies(code, changes);
    this.keys = keys;
  }

  public static Map<TestId, Use> in(Recording recording, Keys keys) {
    Map<TestId, Use> uses = new HashMap<>();
    for (Recording.Jvm jvm : recording.jvms()) {
      Reliance reliance = new Reliance(recording, jvm, keys);
      for (Event event : jvm.events()) {
        reliance.written.addAll(event instanceof Event.Used used ? used.written() : List.of());
      }
      jvm.events().forEach(reliance::read);
      reliance.addTo(uses);
    }
    return uses;
  }

  private void read(Event event) {
    if (event instanceof Event.Found found) {
      ownOf(found.id()).add(found.parent() == null ? discovery : new Footprint(0));
    } else if (event instanceof Event.Used used) {
      use(used);
    } else if (event instanceof Event.Altered altered) {
      altered
          .tests()
          .forEach(id -> alters.computeIfAbsent(id, any -> new HashSet<>()).add(altered.what()));
      readersAfter
          .computeIfAbsent(altered.initializer(), any -> new BitSet())
          .or(code.readersOf(altered.what().field()));
    } else if (event instanceof Event.Began began) {
      discovery = owners.classOf(began.id()).isEmpty() ? discovery : new Footprint(0);
      owners.begin(began.id(), 0);
    } else if (event instanceof Event.Ended ended) {
      end(ended.id());
    } else if (event instanceof Event.Skipped skipped) {
      // What has run since the last test may have been for this one or for the next.
      ownOf(skipped.id()).add(owners.gap());
      ownOf(skipped.id()).inputs.or(keptAs(LIBRARIES).inputs);
    }
  }

  private void end(TestId id) {
    List<Footprint> parts = owners.end(id, 0);
    Footprint node = ownOf(id);
    if (owners.isTest(id)) {
      node.add(parts.get(0));
      parts.stream().skip(1).forEach(setUps.computeIfAbsent(id, any -> new Footprint(0))::add);
      node.inputs.or(keptAs(LIBRARIES).inputs);
    } else if (!owners.classOf(id).isEmpty()) {
      parts.forEach(node::add);
    }
  }

  private void use(Event.Used used) {
    Footprint part = new Footprint(0);
    part.probes.or(ProbeSet.decode(used.probes()));
    everRan.or(part.probes);
    part.needs.addAll(used.shares());
    boolean isInAContext =
        used.origin().within().stream().anyMatch(work -> work.startsWith(Origin.CONTEXT));
    for (Input input : used.inputs()) {
      int key = keys.numberOf(keyOf(input));
      part.inputs.set(key);
      readBy.computeIfAbsent(input.reader().replace('.', '/'), any -> new BitSet()).set(key);
      boolean isLibrarys =
          !input.reader().isEmpty()
              && !code.owns(input.reader().replace('.', '/'))
              && !Readers.forgets(input.reader());
      if (isLibrarys && !(isInAContext && Readers.isScanner(input.reader())) && !isWritten(input)) {
        keptAs(LIBRARIES).inputs.set(key);
      }
    }
    used.origin().within().forEach(work -> keptAs(work).add(part));
    if (used.origin().nodes().isEmpty()) {
      discovery.add(part);
      // A runner looks at every class while it searches for tests.
      code.removeReflection(discovery.probes);
    }
    owners.give(part, used.origin().nodes(), 0);
  }

  /** A log changes with each run. */
  private boolean isWritten(Input input) {
    return input.kind() == Input.Kind.FILE && written.stream().anyMatch(input.name()::endsWith);
  }

  private String keyOf(Input input) {
    boolean isScanned =
        input.kind() == Input.Kind.ENTRY
            && input.name().endsWith(".class")
            && code.owns(input.name().replaceFirst("\\.class$", ""))
            && Readers.isScanner(input.reader());
    return isScanned
        ? Keys.of(Input.Kind.CLASSES, "", "")
        : Keys.of(input.kind(), input.name(), input.stamp());
  }

  private Footprint ownOf(TestId id) {
    return own.computeIfAbsent(id, any -> new Footprint(0));
  }

  private Footprint keptAs(String work) {
    return kept.computeIfAbsent(work, any -> new Footprint(0));
  }

  private void addTo(Map<TestId, Use> uses) {
    Caches caches = new Caches(code, changes, everRan);
    KeptWorks works = new KeptWorks(code, everRan, kept, readersAfter);
    code.methodsAt(everRan)
        .forEach(
            method ->
                GlobalState.changedBy(method, code)
                    .forEach(
                        state ->
                            globalSetters
                                .computeIfAbsent(state, any -> new BitSet())
                                .set(method.probe)));
    Borrowers borrowers = new Borrowers(code, kept.values());
    keysByProbe = new int[everRan.length()];
    everRan.stream().forEach(probe -> keysByProbe[probe] = keys.numberOf(code.keyOf(probe)));

    own.forEach(
        (id, alone) -> {
          BitSet named = new BitSet();
          Footprint shared = sharedBy(id, named);
          Set<String> company =
              owners.isTest(id) ? companies.of(owners.classOf(id), alone, shared) : Set.of();
          borrowers
              .keysOf(alone.probes, shared.probes)
              .forEach(key -> named.set(keys.numberOf(key)));
          Map<Alteration, Decision> left = leftBy(id, alone, shared, works);
          Footprint all = withAllBehind(alone, shared, works, caches);
          named.or(keysOf(all));
          if (companies.isBoundless(owners.classOf(id))) {
            named.set(keys.numberOf(Keys.of(Input.Kind.OUTSIDE, "", "")));
          }
          Use use =
              uses.computeIfAbsent(id, any -> new Use(new BitSet(), company, new HashMap<>()));
          use.keys().or(named);
          use.alters().putAll(left);
        });
  }

  private BitSet keysOf(Footprint footprint) {
    // A runner looks at any class of tests at any time.
    footprint.probes.andNot(owners.reflectionOnTests());
    BitSet named = (BitSet) footprint.inputs.clone();
    for (int probe = footprint.probes.nextSetBit(0);
        probe >= 0;
        probe = footprint.probes.nextSetBit(probe + 1)) {
      named.set(keysByProbe[probe]);
    }
    return named;
  }

  private Map<Alteration, Decision> leftBy(
      TestId id, Footprint alone, Footprint shared, KeptWorks works) {
    Map<Alteration, Decision> left = new HashMap<>();
    Footprint whole = new Footprint(0);
    whole.addReliance(alone);
    whole.addReliance(shared);
    Set<Alteration> all = new HashSet<>(alters.getOrDefault(id, Set.of()));
    // A library may set a property for itself.
    all.removeIf(
        change ->
            GlobalState.isOne(change.root())
                && !whole.probes.intersects(
                    globalSetters.getOrDefault(change.root(), new BitSet())));
    globalSetters.forEach(
        (state, setters) -> {
          if (owners.isTest(id)
              && !GlobalState.isObserved(state)
              && whole.probes.intersects(setters)) {
            all.add(new Alteration(state, state));
          }
        });
    if (!all.isEmpty()) {
      Provenance provenance = new Provenance(code, changes, whole.probes);
      Function<BitSet, BitSet> keysBehind =
          probes -> {
            Footprint source = new Footprint(0);
            source.probes.or(probes);
            addInputsOf(probes, source);
            source.inputs.and(whole.inputs);
            works.addBehind(source, source);
            return keysOf(source);
          };
      for (Alteration change : all) {
        Provenance.Deciders probes = provenance.of(change, companies.familyOf(owners.classOf(id)));
        left.put(
            change,
            new Decision(keysBehind.apply(probes.value()), keysBehind.apply(probes.occasion())));
      }
    }
    return left;
  }

  /** What its groups have done. Also sets the keys of their classes. */
  private Footprint sharedBy(TestId id, BitSet named) {
    Footprint shared = requireNonNullElse(setUps.remove(id), new Footprint(0));
    for (TestId each : owners.andGroups(id)) {
      if (!each.equals(id)) {
        shared.addReliance(own.getOrDefault(each, new Footprint(0)));
      }
      for (String type : companies.familyOf(owners.classOf(each))) {
        named.set(keys.numberOf(type));
        shared.needs.add(type);
      }
    }
    shared.addReliance(owners.earlyOf(id));
    return shared;
  }

  private Footprint withAllBehind(
      Footprint alone, Footprint shared, KeptWorks works, Caches caches) {
    works.addBehind(shared, shared);
    works.addBehind(alone, shared);
    Footprint all = new Footprint(0);
    all.addReliance(alone);
    all.addReliance(shared);
    Footprint cached = new Footprint(0);
    cached.probes.or(
        caches.behind(all.probes, shared.probes, all.contexts().findAny().isPresent()));
    addInputsOf(cached.probes, all);
    cached.probes.andNot(all.probes);
    works.addBehind(cached, all);
    all.addReliance(cached);
    return all;
  }

  private void addInputsOf(BitSet methods, Footprint to) {
    readBy.forEach(
        (type, inputs) -> {
          if (methods.intersects(
              methodsByClass.computeIfAbsent(type, any -> code.methodsOf(type, method -> true)))) {
            to.inputs.or(inputs);
          }
        });
  }
}
