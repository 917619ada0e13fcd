package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.marks.Aspect;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.marks.MissingClasses;
import dev.lenient.internal.core.protocol.Event;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The errors that throw nothing, and the uses of the project by which each can be noticed. */
final class Damage {
  private static final Pattern FINDS_MEMBERS =
      Pattern.compile(
          "java/lang/(Class\\.get(Declared)?(Method|Constructor)s?|invoke/MethodHandles\\$Lookup\\.find\\w+)");

  private static final String COMPILES =
      "(javax/tools|com/google/testing/compile|com/sun/tools/javac)/.*";

  private final ProjectCode code;
  private final BitSet reflectors;
  private final Map<String, List<ErrorMark>> marks;
  private final Tripwires blocking = new Tripwires();

  /** A library has read these, and may go by what it remembers. */
  private final Tripwires remembered = new Tripwires();

  /** The callers of those among such libraries that count as no framework. */
  private final BitSet reminded = new BitSet();

  /** These count only for a test that has failed. */
  private final Tripwires mayFail = new Tripwires();

  private final Tripwires standIns = new Tripwires();

  /** Those among them that a search for methods or constructors can meet. */
  private final Tripwires standInMethods = new Tripwires();

  private final Tripwires skipped = new Tripwires();

  private final Set<DeferredError> generation = new LinkedHashSet<>();
  private final Set<DeferredError> missedByRunner = new LinkedHashSet<>();

  private final Set<DeferredError> readByProject = new LinkedHashSet<>();

  private final Map<String, Set<DeferredError>> serialForms = new HashMap<>();

  private final Set<Object> spread = new HashSet<>();

  /** What lost effects would have changed, by the probes that show that they were due. */
  private final Map<BitSet, List<ErrorMark>> dueEffects = new HashMap<>();

  Damage(ProjectCode code, MarkedClasses marked) {
    this.code = code;
    this.reflectors = code.callersOf(FINDS_MEMBERS.asMatchPredicate());
    this.marks = marked.byDamagedClass();
    marks.forEach((type, own) -> own.forEach(mark -> arm(type, mark)));
    // What a compiler looks for in vain leaves no trace.
    mayFail.add(callersOf(COMPILES), new MissingClasses(marked).all());
  }

  private void arm(String type, ErrorMark mark) {
    List<DeferredError> error = List.of(mark.error());
    switch (mark.role()) {
      case RESHAPES -> {
        blocking.add(code.reflectionOn(code.withSubtypes(type)), error);
        blocking.add(code.literalsOf(type), error);
      }
      case LACKS_INTERFACE -> blocking.add(code.usesOf(code.withSubtypes(type)), error);
      case MAY_FAIL_USERS -> mayFail.add(code.usesOf(code.withSubtypes(type)), error);
      case MAY_BE_RESHAPED -> mayFail.add(code.reflectionOn(code.withSubtypes(type)), error);
      case LOSES_EFFECTS -> {
        blocking.add(code.usesOf(code.withSubtypes(type)), error);
        dueEffects.computeIfAbsent(makersOf(type), key -> new ArrayList<>()).add(mark);
      }
      case STOPS_GENERATION -> {
        blocking.add(code.usesOf(code.withSubtypes(type)), error);
        blocking.add(
            code.usesOf(
                mark.subjects().stream().filter(each -> !each.startsWith("java/")).toList()),
            error);
        blocking.add(callersOf("java/util/ServiceLoader\\..*"), error);
        generation.add(mark.error());
      }
      case IS_MISGENERATED ->
          blocking.add(code.methodsOf(type, method -> !method.name.startsWith("<")), error);
      case LACKS_BEAN -> {
        remembered.add(code.collectorsOfBeans(), error);
        // What no class of the project asks for is meant for the framework, which does without it.
        mayFail.add(isAskedFor(mark) ? new BitSet() : makersOf(type), error);
      }
      case STANDS_IN, LACKS_FIELD, LACKS_ACCESSOR ->
          addStandIn(code.reflectionOn(code.withSubtypes(type)), type, mark);
      case LACKS_METHOD -> standIns.add(code.reflectionOn(code.withSubtypes(type)), error);
      case LACKS_THROWS -> addStandIn(code.usesOf(code.withSubtypes(type)), type, mark);
      case SKIPS_INITIALIZER -> skipped.add(makersOf(type), error);
      case SKIPS_STATIC_INITIALIZER -> skipped.add(code.methodsOf(type, method -> true), error);
      default -> {}
    }
  }

  private void addStandIn(BitSet probes, String type, ErrorMark mark) {
    standIns.add(probes, List.of(mark.error()));
    boolean isOnlyAField =
        !mark.subjects().isEmpty()
            && code.named(List.of(type)).anyMatch(each -> each.fields.containsAll(mark.subjects()))
            && mark.subjects().stream()
                .allMatch(name -> code.methodsNamed(List.of(type), name).isEmpty());
    standInMethods.add(isOnlyAField ? new BitSet() : probes, List.of(mark.error()));
  }

  /** Whether another member than the factory has the same unknown class in its signature. */
  private boolean isAskedFor(ErrorMark bean) {
    return marks.values().stream()
        .flatMap(List::stream)
        .anyMatch(
            other ->
                other.role() == ErrorMark.Role.STANDS_IN
                    && !other.error().equals(bean.error())
                    && other.error().message().equals(bean.error().message()));
  }

  private BitSet callersOf(String pattern) {
    return code.callersOf(Pattern.compile(pattern));
  }

  private BitSet makersOf(String type) {
    return code.methodsOf(type, method -> method.name.startsWith("<"));
  }

  /** Lost effects begin to count for other classes once their own class has been set up. */
  void ran(BitSet probes) {
    for (BitSet makers : List.copyOf(dueEffects.keySet())) {
      if (makers.intersects(probes)) {
        requireNonNull(dueEffects.remove(makers))
            .forEach(mark -> blocking.add(code.usesOf(mark.subjects()), List.of(mark.error())));
      }
    }
  }

  /**
   * Returns the errors that the look has met. From now on they count for those who use the class.
   */
  Set<DeferredError> look(Event.Looked look) {
    Set<DeferredError> met = new LinkedHashSet<>();
    for (ErrorMark mark : marks.getOrDefault(look.type(), List.of())) {
      if (mark.showsIn(look.aspect(), look.member()) && Readers.notices(look, mark)) {
        met.add(mark.error());
      }
    }
    if (Readers.isSerialization(look.reader())) {
      Set<DeferredError> known =
          serialForms.computeIfAbsent(look.type(), key -> new LinkedHashSet<>());
      known.addAll(met);
      return known;
    }
    boolean isRunner = Readers.isRunner(look.reader());
    Footprint.addSome(isRunner ? met : Set.of(), missedByRunner);
    Footprint.addSome(code.owns(look.reader().replace('.', '/')) ? met : Set.of(), readByProject);
    // The project's own code may be the framework.
    boolean isLibrary = !isRunner && !code.owns(look.reader().replace('.', '/'));
    // A value is asked for anew each time.
    if (met.isEmpty()
        || look.aspect() == Aspect.VALUE
        || !spread.add(List.of(look.type(), met, look.reader(), look.aspect()))) {
      return met;
    }
    String library = Readers.callsOf(look.reader());
    if (look.aspect() == Aspect.BYTES) {
      // It needs no class to answer a later test from what it has read.
      if (isLibrary && !Readers.isScanner(look.reader())) {
        blocking.add(callersOf(library), met);
      }
    } else {
      Set<String> users = new HashSet<>();
      membersOf(look.type())
          .forEach(
              type -> users.addAll(isRunner ? code.withSubtypes(type) : code.withHolders(type)));
      (isLibrary ? remembered : blocking).add(code.usesOf(users), met);
      if (isLibrary && !code.isFramework(look.reader().replace('.', '/'))) {
        reminded.or(callersOf(library));
      }
    }
    return met;
  }

  /** The annotations of a package speak for each of its classes. */
  private List<String> membersOf(String type) {
    String home = type.replaceFirst("package-info$", "");
    return home.equals(type)
        ? List.of(type)
        : code.known().stream()
            .filter(each -> each.startsWith(home) && each.indexOf('/', home.length()) < 0)
            .toList();
  }

  /** Those that a scan of the class has passed over. */
  List<DeferredError> standInsOf(String type) {
    return marks.getOrDefault(type, List.of()).stream()
        .filter(
            mark ->
                mark.role() == ErrorMark.Role.STANDS_IN || mark.role() == ErrorMark.Role.RESHAPES)
        .map(ErrorMark::error)
        .toList();
  }

  Set<DeferredError> blocking(BitSet probes, boolean usesAFramework, boolean hasFailed) {
    Set<DeferredError> errors = blocking.hitBy(probes);
    Footprint.addSome(hasFailed ? mayFail.hitBy(probes) : Set.of(), errors);
    // The project's own code may have given up at a member that stands in.
    Footprint.addSome(
        hasFailed && probes.intersects(reflectors) ? standInMethods.hitBy(probes) : Set.of(),
        errors);
    Footprint.addSome(
        usesAFramework || probes.intersects(reminded) ? remembered.hitBy(probes) : Set.of(),
        errors);
    return errors;
  }

  /** Those at which a runner of the project's own may have given up. */
  Set<DeferredError> readByProject() {
    return readByProject;
  }

  /** Those at which a library may have given up. */
  Set<DeferredError> near(BitSet probes, String thrower) {
    Set<DeferredError> errors = standIns.hitBy(probes);
    Footprint.addSome(Readers.isRunner(thrower) ? missedByRunner : Set.of(), errors);
    Footprint.addSome(thrower.isEmpty() ? Set.of() : generation, errors);
    return errors;
  }

  Set<DeferredError> skippedInitializers(BitSet probes) {
    return skipped.hitBy(probes);
  }
}
