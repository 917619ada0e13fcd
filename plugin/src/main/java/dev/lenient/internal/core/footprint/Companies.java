package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.protocol.Origin;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the tests that count on each other, and so run together or not at all. */
final class Companies {
  private static final Pattern NEEDS_OTHERS = Pattern.compile("dependsOn(Methods|Groups)");
  private static final Pattern FACTORY = Pattern.compile("org/testng/annotations/Factory;");
  private static final Pattern MOCKS = Pattern.compile("org/(mockito|easymock)/");

  private final ProjectCode code;
  private final FieldChanges changes;
  private final BitSet databaseUsers;
  private final boolean hasAFactory;
  private final Map<List<Object>, Boolean> mentions = new HashMap<>();
  private final Map<String, Set<String>> families = new HashMap<>();

  /**
   * The number of a context differs from run to run, so it goes by the first class that has used
   * it.
   */
  private final Map<String, String> firstUsers = new HashMap<>();

  Companies(ProjectCode code, FieldChanges changes) {
    this.code = code;
    this.changes = changes;
    this.databaseUsers = new OutsideState(code).readersOf(OutsideState.DATABASE);
    this.hasAFactory = code.named(code.known()).anyMatch(type -> type.mentions(FACTORY));
  }

  /** Takes what a test of the class has done itself, and what its groups have done for it. */
  Set<String> of(String type, Footprint alone, Footprint shared) {
    Set<String> names = new HashSet<>();
    String outermost = type.contains("$") ? type.substring(0, type.indexOf('$')) : type;
    if (mentions(type, Leftovers.HAS_AN_ORDER)
        || mentions(outermost, Leftovers.HAS_AN_ORDER)
        || changesAFieldOfItsClass(type, outermost, alone.probes)) {
      names.add(outermost.replace('/', '.'));
    }
    // No recording shows what a test has done to a context's objects, or to a database.
    Stream.concat(alone.contexts(), shared.contexts())
        .forEach(
            context ->
                names.add(Origin.CONTEXT + firstUsers.computeIfAbsent(context, any -> type)));
    if (alone.contexts().findAny().isEmpty()
        && shared.contexts().findAny().isEmpty()
        && alone.probes.intersects(databaseUsers)
        && !mentions(type, MOCKS)) {
      names.add(OutsideState.DATABASE);
    }
    return names.isEmpty() ? Set.of() : names;
  }

  /**
   * Whether a test of the class runs at all may depend on tests or a factory in any other class.
   */
  boolean isBoundless(String type) {
    return hasAFactory || mentions(type, NEEDS_OTHERS);
  }

  private boolean changesAFieldOfItsClass(String type, String outermost, BitSet ran) {
    Set<String> family = new HashSet<>(familyOf(type));
    family.addAll(familyOf(outermost));
    return code.named(family)
        .flatMap(each -> each.methods.stream())
        .filter(method -> ran.get(method.probe))
        .flatMap(method -> changes.of(method).all.stream())
        .filter(field -> family.contains(ProjectCode.ownerOf(field)))
        .anyMatch(
            field ->
                code.isStatic(field)
                    || !ran.intersects(
                        code.methodsOf(
                            ProjectCode.ownerOf(field), method -> method.name.equals("<init>"))));
  }

  /** The class with its supertypes. */
  Set<String> familyOf(String testClass) {
    return testClass.isEmpty()
        ? Set.of()
        : families.computeIfAbsent(testClass, code::withSupertypes);
  }

  private boolean mentions(String testClass, Pattern name) {
    return mentions.computeIfAbsent(
        List.of(testClass, name),
        any -> code.named(familyOf(testClass)).anyMatch(type -> type.mentions(name)));
  }
}
