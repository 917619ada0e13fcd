package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Gives each part of a footprint to the nodes that it was for. */
final class Owners {
  private final ProjectCode code;
  private final Map<TestId, Event.Found> nodes = new HashMap<>();
  private final Map<TestId, Footprint> footprints = new HashMap<>();
  private final Set<TestId> running = new LinkedHashSet<>();

  /** The groups whose set-up is over. */
  private final Set<TestId> underWay = new HashSet<>();

  private final Set<String> testClasses = new HashSet<>();
  private final BitSet reflectionOnTests;

  /** What a runner has had a test class do before its turn, such as to list its parameters. */
  private final Map<String, Footprint> early = new HashMap<>();

  /** What comes between two tests prepares the second. */
  private Footprint gap = new Footprint(0);

  /** Then nothing tells whose a gap is, and it counts for the groups. */
  private final boolean isParallel;

  Owners(ProjectCode code, Plan plan, List<Event> events) {
    // A runner looks at those too whose tests it then leaves out.
    plan.leftOut().forEach(test -> testClasses.add(test.type().replace('.', '/')));
    this.code = code;
    boolean overlap = false;
    for (Event event : events) {
      if (event instanceof Event.Found found) {
        nodes.putIfAbsent(found.id(), found);
        testClasses.add(classOf(found.id()));
      } else if (event instanceof Event.Used used) {
        overlap |= used.origin().nodes().stream().filter(this::isTest).count() > 1;
      }
    }
    this.isParallel = overlap;
    this.reflectionOnTests = code.reflectionOn(testClasses);
  }

  BitSet reflectionOnTests() {
    return reflectionOnTests;
  }

  boolean isTest(TestId id) {
    return nodes.containsKey(id) && requireNonNull(nodes.get(id)).isTest();
  }

  /** With slashes; nothing for a node that runs no code of the user's. */
  String classOf(TestId id) {
    Event.Found node = nodes.get(id);
    return node == null ? "" : node.name().type().replace('.', '/');
  }

  List<TestId> andGroups(TestId id) {
    return Stream.iterate(id, nodes::containsKey, each -> requireNonNull(nodes.get(each)).parent())
        .toList();
  }

  Footprint gap() {
    return gap;
  }

  /** What the runner has had its class do before its turn. */
  Footprint earlyOf(TestId id) {
    return early.getOrDefault(classOf(id), new Footprint(0));
  }

  Set<TestId> running() {
    return running;
  }

  void give(Footprint part, List<TestId> ids, int now) {
    for (TestId id : ids) {
      for (TestId each : isParallel ? andGroups(id) : List.of(id)) {
        if (!classOf(each).isEmpty() && (isParallel || !underWay.contains(each))) {
          footprints.computeIfAbsent(each, key -> new Footprint(now)).add(part);
        }
      }
    }
    if (ids.isEmpty()) {
      giveEarly(part);
    } else if (ids.stream().noneMatch(this::isTest)) {
      gap.add(part);
    }
  }

  private void giveEarly(Footprint part) {
    // A runner looks at every class while it searches for tests.
    code.removeReflection(part.probes);
    Map<String, BitSet> owners = new HashMap<>();
    for (String type :
        code.methodsAt(part.probes).map(method -> method.owner.name).distinct().toList()) {
      // TestNG makes the objects of all its classes in a row, and each is for its own tests.
      BitSet constructors = new BitSet();
      if (testClasses.contains(type)) {
        constructors.or(code.methodsOf(type, method -> method.name.equals("<init>")));
        constructors.and(part.probes);
        part.probes.andNot(constructors);
        part.needs.removeAll(code.withSupertypes(type));
      }
      code.withSubtypes(type).stream()
          .filter(testClasses::contains)
          .forEach(each -> owners.computeIfAbsent(each, key -> new BitSet()).or(constructors));
    }
    owners.forEach(
        (type, constructors) -> {
          Footprint own = early.computeIfAbsent(type, key -> new Footprint(0));
          own.add(part);
          own.probes.or(constructors);
        });
    if (owners.isEmpty()) {
      gap.add(part);
    }
  }

  void begin(TestId id, int now) {
    running.add(id);
    if (!classOf(id).isEmpty()) {
      footprints.computeIfAbsent(id, key -> new Footprint(now)).add(gap);
      gap = new Footprint(0);
      andGroups(id).stream().skip(1).forEach(underWay::add);
    }
  }

  /** Returns the node's own footprint first, and then those that count for it. */
  List<Footprint> end(TestId id, int now) {
    running.remove(id);
    Footprint own = requireNonNullElse(footprints.get(id), new Footprint(now));
    List<Footprint> all = new ArrayList<>(List.of(own));
    if (isTest(id)) {
      footprints.remove(id);
    } else {
      all.add(gap);
      gap = new Footprint(0);
    }
    for (TestId each : andGroups(id)) {
      Stream.of(footprints.get(each), early.get(classOf(each)))
          .filter(Objects::nonNull)
          .forEach(all::add);
    }
    return all;
  }
}
