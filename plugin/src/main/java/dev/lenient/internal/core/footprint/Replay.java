package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.marks.Aspect;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Origin;
import dev.lenient.internal.core.protocol.ProbeSet;
import dev.lenient.internal.core.protocol.Recording;
import dev.lenient.internal.core.protocol.TestId;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Goes through the events of one JVM in their order, and says what each node was exposed to. */
final class Replay {
  private final Recording recording;
  private final List<Event> events;
  private final ProjectCode code;
  private final Damage damage;
  private final Leftovers leftovers;
  private final Owners owners;
  private final Map<String, Footprint> kept = new HashMap<>();
  private final Set<String> initialized = new HashSet<>();
  private final Map<TestId, Set<DeferredError>> thrown = new HashMap<>();

  /** All that the JVM has done. */
  private final Footprint whole = new Footprint(0);

  private int now;

  Replay(Recording recording, Recording.Jvm jvm, Disk disk) {
    MarkedClasses marks = recording.plan().marks();
    this.recording = recording;
    this.events = jvm.events();
    boolean wasInterrupted = jvm.hasThrown() && recording.jvms().contains(jvm);
    this.code =
        new ProjectCode(
            jvm.classes(),
            Set.copyOf(recording.plan().code()),
            wasInterrupted ? recording.classFiles() : Map.of());
    this.damage = new Damage(code, marks);
    this.owners = new Owners(code, recording.plan(), events);
    this.leftovers = new Leftovers(code, marks, events, owners, disk);
    for (Event event : events) {
      if (event instanceof Event.Initialized done) {
        initialized.add(done.type());
      }
    }
  }

  void ofTests(BiConsumer<TestId, Exposure> results) {
    for (Event event : events) {
      now++;
      if (event instanceof Event.Began began) {
        owners.begin(began.id(), now);
      } else if (event instanceof Event.Ended ended) {
        // A failure that a deferred error explains is no reason to suspect any other.
        boolean isUnexplained =
            ended.outcome() == Event.Outcome.FAILED
                && !ended.failure().whole().contains(DeferredError.TAG);
        end(ended.id(), isUnexplained, ended.thrower(), results);
      } else if (event instanceof Event.Used used) {
        use(used);
      } else if (event instanceof Event.Threw threw) {
        interrupt(threw);
      } else if (event instanceof Event.Looked look) {
        look(look);
      } else if (event instanceof Event.Spawned spawned) {
        Footprint part = new Footprint(now);
        Footprint.addSome(errorsOf(spawned.process()), part.met);
        give(part, spawned.origin());
        leftovers.mislead(spawned.frames(), part.met, now);
      }
    }
    List.copyOf(owners.running()).forEach(id -> end(id, true, "", results));
  }

  /** A process that has recorded nothing may have reached any error. */
  private Collection<DeferredError> errorsOf(String process) {
    Recording.Jvm jvm = recording.processes().get(process);
    if (jvm == null || jvm.events().stream().anyMatch(Event.Lost.class::isInstance)) {
      return recording.plan().marks().errors().toList();
    }
    Replay child = new Replay(recording, jvm, new Disk());
    child.ofTests((id, exposure) -> {});
    if (jvm.events().stream().noneMatch(Event.Exited.class::isInstance)) {
      // It was killed before it could say what it had used.
      child.whole.probes.or(child.code.usesOf(child.code.known()));
    }
    child.whole.met.addAll(child.damage.blocking(child.whole.probes, true, true));
    return child.whole.met;
  }

  private void use(Event.Used used) {
    Footprint part = new Footprint(now);
    used.origin().within().forEach(this::keptAs);
    part.probes.or(ProbeSet.decode(used.probes()));
    code.methodsAt(part.probes).forEach(method -> part.needs.addAll(code.initializersOf(method)));
    part.needs.removeIf(type -> !kept.containsKey(type) && !initialized.contains(type));
    part.needs.addAll(used.shares());
    part.read.addAll(used.read());
    part.written.addAll(used.written());
    damage.ran(part.probes);
    give(part, used.origin());
  }

  private void give(Footprint part, Origin origin) {
    whole.add(part);
    origin.within().forEach(work -> keptAs(work).add(part));
    owners.give(part, origin.nodes(), now);
  }

  private Footprint keptAs(String work) {
    return kept.computeIfAbsent(work, key -> new Footprint(now));
  }

  /** Who has reached the error is known already. This is about who comes later. */
  private void interrupt(Event.Threw threw) {
    List<DeferredError> error = List.of(threw.error());
    Footprint.addSome(error, whole.met);
    for (String work : threw.origin().within()) {
      // The JVM itself stops whoever uses a class whose initializer has failed.
      if (work.startsWith(Origin.CONTEXT) || initialized.contains(work)) {
        Footprint.addSome(error, keptAs(work).met);
      }
    }
    List<TestId> nodes = threw.origin().nodes();
    nodes.forEach(
        id -> thrown.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(threw.error()));
    leftovers.interrupt(threw.frames(), error, nodes.stream().map(owners::classOf).toList(), now);
  }

  private void look(Event.Looked look) {
    Footprint part = new Footprint(now);
    Footprint.addSome(damage.look(look), part.met);
    Footprint.addSome(
        look.aspect() == Aspect.BYTES ? damage.standInsOf(look.type()) : List.of(), part.scanned);
    // What a runner finds in a class concerns the tests of that class, unless the project asks.
    if (!Readers.isRunner(look.reader()) || !look.frames().isEmpty()) {
      give(part, look.origin());
      leftovers.mislead(part.met.isEmpty() ? List.of() : look.frames(), part.met, now);
    }
  }

  private void end(
      TestId id, boolean hasFailed, String thrower, BiConsumer<TestId, Exposure> results) {
    List<Footprint> own = owners.end(id, now);
    Footprint all = new Footprint(now);
    own.forEach(all::add);
    boolean usesAFramework =
        code.callsAFramework(all.probes) || all.contexts().findAny().isPresent();
    // A context keeps what its frameworks have read for any of its tests.
    all.contexts().forEach(context -> Footprint.addSome(own.get(0).met, keptAs(context).met));
    List<String> testClasses =
        owners.andGroups(id).stream().map(owners::classOf).distinct().toList();
    all.needs.addAll(testClasses);
    Footprint behind = keptWorkBehind(all);
    all.add(behind);

    BitSet ownProbes = own.get(0).probes;
    boolean failedBeforeItRan =
        hasFailed
            && testClasses.stream()
                .noneMatch(
                    type ->
                        ownProbes.intersects(
                            code.methodsOf(type, method -> !method.name.startsWith("<"))));
    // A runner looks at any test class at any time, which matters only if it then gives up.
    BitSet seen = (BitSet) all.probes.clone();
    seen.or(code.reflectionOn(testClasses));
    all.probes.andNot(owners.reflectionOnTests());
    Set<DeferredError> near =
        damage.near(Readers.isRunner(thrower) || failedBeforeItRan ? seen : all.probes, thrower);
    Footprint.addSome(all.scanned, near);
    all.probes.or(code.reflectionOn(testClasses));
    Set<DeferredError> blocking = all.met;
    Footprint.addSome(damage.blocking(all.probes, usesAFramework, hasFailed), blocking);
    Footprint.addSome(failedBeforeItRan ? damage.readByProject() : Set.of(), blocking);
    Footprint.addSome(leftovers.metBy(own, behind.probes, owners.classOf(id), hasFailed), blocking);
    Stream.ofNullable(thrown.remove(id))
        .forEach(errors -> leftovers.abandon(withoutKeptWork(own.get(0)), errors, now));

    Exposure exposure = new Exposure(blocking, near, damage.skippedInitializers(all.probes));
    if (!exposure.isEmpty()) {
      results.accept(id, exposure);
    }
  }

  /** What an initializer makes is not the own object of the test that happens to set it off. */
  private Footprint withoutKeptWork(Footprint test) {
    Footprint own = new Footprint(test.since);
    own.add(test);
    kept.values().stream()
        .filter(work -> work.since >= test.since)
        .forEach(work -> own.probes.andNot(work.probes));
    return own;
  }

  private Footprint keptWorkBehind(Footprint footprint) {
    Footprint behind = new Footprint(now);
    Set<String> seen = new HashSet<>(footprint.needs);
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Footprint work = keptAs(waiting.pop());
      behind.probes.or(work.probes);
      Footprint.addSome(work.met, behind.met);
      Footprint.addSome(work.scanned, behind.scanned);
      work.needs.stream().filter(seen::add).forEach(waiting::add);
    }
    return behind;
  }
}
