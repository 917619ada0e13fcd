package dev.lenient.internal.core.footprint;

import static java.util.stream.Collectors.toSet;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.protocol.ProbedClass;
import dev.lenient.internal.core.settings.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The project's classes as one JVM knows them, and the probes that have to do with each. */
final class ProjectCode {
  /** They hand no class on to another library, which might remember it. */
  private static final Pattern NO_FRAMEWORK =
      Pattern.compile(
          "(\\[|java/|junit/|kotlin/|org/(junit|testng|opentest4j|assertj|hamcrest|mockito|slf4j|jacoco)/|com/google/common/).*");

  private static final Pattern LISTS_BEANS =
      Pattern.compile(
          ".*\\.(contains(Local)?Bean\\w*|getBean(s|Names|Definition|Provider)\\w*|(get|getAll|find)Bindings\\w*)");

  /** The constant that {@code @Autowired(required = false)} leaves in a class file. */
  private static final Pattern OPTIONAL = Pattern.compile("\\x00\\x08(required|optional)");

  private final Set<String> names;
  private final Map<String, List<ClassCode>> classes = new HashMap<>();
  private final Map<String, List<String>> children = new HashMap<>();
  private final Map<String, List<String>> holders = new HashMap<>();
  private final Map<Integer, Method> methods = new HashMap<>();
  private final Map<Integer, Set<String>> initializers = new HashMap<>();
  private final Map<String, List<Method>> byHandle = new HashMap<>();
  private final Map<String, List<Method>> byLiteral = new HashMap<>();
  private final Map<String, List<Method>> byCall = new HashMap<>();
  private final Map<String, List<Method>> byRead = new HashMap<>();
  private final Map<String, List<Method>> callees = new HashMap<>();
  private final Map<String, String> declarations = new HashMap<>();
  private final Map<String, Boolean> frameworks = new HashMap<>();
  private final Map<String, BitSet> callers = new HashMap<>();
  private final Set<String> staticFields = new HashSet<>();
  private final BitSet frameworkCallers = new BitSet();
  private final BitSet reflection = new BitSet();
  private final Map<Integer, String> reflected = new HashMap<>();

  /**
   * @param names those of all the project's classes
   * @param files the bytes of any of them, by which code that was cut off would have gone on
   */
  ProjectCode(List<ProbedClass> loaded, Set<String> names, Map<String, byte[]> files) {
    this.names = names;
    List<ClassCode> all = new ArrayList<>(loaded.stream().map(ClassCode::new).toList());
    Map<String, byte[]> unloaded = new TreeMap<>(files);
    all.forEach(type -> unloaded.remove(type.name));
    int next = all.stream().mapToInt(type -> type.probes().length()).max().orElse(0);
    for (byte[] bytes : unloaded.values()) {
      ClassCode type = new ClassCode(new ProbedClass(next, bytes));
      all.add(type);
      next += type.methods.size() + 1;
    }
    for (ClassCode type : all) {
      put(classes, type.name, type);
      type.parents.forEach(parent -> put(children, parent, type.name));
      type.parts.forEach(part -> put(holders, part, type.name));
      type.staticFields.forEach(field -> staticFields.add(type.name + "#" + field));
      reflection.set(type.file.probe());
      reflected.put(type.file.probe(), type.name);
    }
    for (Method method : all.stream().flatMap(type -> type.methods.stream()).toList()) {
      methods.put(method.probe, method);
      method.handles.forEach(type -> put(byHandle, type, method));
      method.literals.forEach(type -> put(byLiteral, type, method));
      method.calls.forEach(call -> put(byCall, call, method));
      method.reads.forEach(field -> put(byRead, declared(field), method));
      for (String call : method.name.equals("<clinit>") ? List.<String>of() : method.calls) {
        if (isFramework(ownerOf(call))) {
          frameworkCallers.set(method.probe);
        }
      }
    }
  }

  private static <T> void put(Map<String, List<T>> index, String key, T value) {
    index.computeIfAbsent(key, unused -> new ArrayList<>(2)).add(value);
  }

  /** Takes a field or a method. */
  static String ownerOf(String member) {
    return member.substring(0, Math.max(member.lastIndexOf('.'), member.lastIndexOf('#')));
  }

  static String nameOf(String member) {
    return member.substring(ownerOf(member).length() + 1);
  }

  boolean owns(String type) {
    return names.contains(type);
  }

  boolean isFramework(String type) {
    return frameworks.computeIfAbsent(
        type, key -> !owns(type) && !NO_FRAMEWORK.matcher(type).matches());
  }

  Stream<ClassCode> named(Collection<String> types) {
    return types.stream().flatMap(type -> classes.getOrDefault(type, List.of()).stream());
  }

  Set<String> known() {
    return classes.keySet();
  }

  Stream<Method> methodsAt(BitSet probes) {
    return probes.stream().mapToObj(methods::get).filter(Objects::nonNull);
  }

  /** That of its method, or the name of the class whose reflection it stands for. */
  String keyOf(int probe) {
    Method method = methods.get(probe);
    return method != null ? method.key() : reflected.getOrDefault(probe, "");
  }

  /** A field, by the class that declares it. */
  String declared(String field) {
    return declarations.computeIfAbsent(field, this::findDeclared);
  }

  private String findDeclared(String field) {
    String name = nameOf(field);
    if (!owns(ownerOf(field))
        || named(List.of(ownerOf(field))).anyMatch(type -> type.fields.contains(name))) {
      return field;
    }
    return named(withSupertypes(ownerOf(field)))
        .filter(type -> type.fields.contains(name))
        .map(type -> type.name + "#" + name)
        .findFirst()
        .orElse(field);
  }

  boolean isStatic(String field) {
    return staticFields.contains(field);
  }

  Set<String> withSupertypes(String type) {
    return closure(type, each -> named(List.of(each)).flatMap(code -> code.parents.stream()));
  }

  Set<String> withSubtypes(String type) {
    return closure(type, each -> children.getOrDefault(each, List.of()).stream());
  }

  /** Those whose objects may have one of this class within them. */
  Set<String> withHolders(String type) {
    return closure(
        type,
        each ->
            Stream.of(children, holders)
                .flatMap(index -> index.getOrDefault(each, List.of()).stream()));
  }

  /** The classes that a static field is declared to hold, with their parts and their supertypes. */
  Set<String> heldBy(String field) {
    return closure(
        "",
        each ->
            each.isEmpty()
                ? named(List.of(ownerOf(field)))
                    .flatMap(
                        type -> type.staticParts.getOrDefault(nameOf(field), List.of()).stream())
                : named(List.of(each))
                    .flatMap(type -> Stream.concat(type.parts.stream(), type.parents.stream())));
  }

  private static Set<String> closure(String start, Function<String, Stream<String>> next) {
    Set<String> found = new LinkedHashSet<>(List.of(start));
    Deque<String> waiting = new ArrayDeque<>(found);
    while (!waiting.isEmpty()) {
      next.apply(waiting.pop()).filter(found::add).forEach(waiting::add);
    }
    return found;
  }

  /** The project's methods that a call may run. */
  List<Method> calleesOf(String call) {
    return callees.computeIfAbsent(
        call,
        key -> {
          Set<String> family = new HashSet<>(meantBy(ownerOf(call)));
          for (String owner :
              call.contains("<init>") ? List.<String>of() : meantBy(ownerOf(call))) {
            family.addAll(withSupertypes(owner));
            family.addAll(withSubtypes(owner));
          }
          return methodsNamed(family, nameOf(call));
        });
  }

  List<Method> methodsNamed(Collection<String> types, String name) {
    return named(types)
        .flatMap(type -> type.methods.stream())
        .filter(method -> standsFor(name, method.name))
        .toList();
  }

  /** A name that ends in a question mark was unknown, and stands for those that are nearly it. */
  private static boolean standsFor(String name, String meant) {
    return name.endsWith("?") ? Spelling.isSlip(name.replace("?", ""), meant) : name.equals(meant);
  }

  private List<String> meantBy(String type) {
    if (!type.endsWith("?")) {
      return owns(type) ? List.of(type) : List.of();
    }
    return known().stream()
        .filter(each -> standsFor(type, each.replaceFirst(".*[/$]", "")))
        .toList();
  }

  /** Code may name a static field of any class by its simple name. */
  Stream<String> fieldsMeantBy(String field) {
    if (!field.endsWith("?")) {
      return Stream.of(field);
    }
    Set<String> family = new HashSet<>();
    meantBy(ownerOf(field)).forEach(owner -> family.addAll(withSupertypes(owner)));
    return named(known())
        .flatMap(
            type ->
                (family.contains(type.name) ? type.fields : type.staticFields)
                    .stream()
                        .filter(name -> standsFor(nameOf(field), name))
                        .map(name -> type.name + "#" + name));
  }

  /** The classes whose static initializers a method relies on. */
  Set<String> initializersOf(Method method) {
    return initializers.computeIfAbsent(
        method.probe,
        probe ->
            Stream.concat(Stream.of(method.owner.name), method.statics.stream())
                .distinct()
                .flatMap(type -> withSupertypes(type).stream())
                .filter(this::owns)
                .collect(toSet()));
  }

  /** Any use of these classes: by their code, by their names, or by reflection. */
  BitSet usesOf(Collection<String> types) {
    BitSet probes = probesIn(byHandle, types);
    probes.or(probesIn(byLiteral, types));
    named(types).forEach(type -> probes.or(type.probes()));
    return probes;
  }

  BitSet reflectionOn(Collection<String> types) {
    BitSet probes = new BitSet();
    named(types).forEach(type -> probes.set(type.file.probe()));
    return probes;
  }

  /** The methods of other classes that hold this one's {@code Class}. */
  BitSet literalsOf(String type) {
    BitSet probes = probesIn(byLiteral, List.of(type));
    named(List.of(type)).forEach(own -> probes.andNot(own.probes()));
    return probes;
  }

  BitSet readersOf(String field) {
    return probesIn(byRead, List.of(field));
  }

  BitSet methodsOf(String type, Predicate<Method> which) {
    BitSet probes = new BitSet();
    named(List.of(type))
        .flatMap(code -> code.methods.stream())
        .filter(which)
        .forEach(each -> probes.set(each.probe));
    return probes;
  }

  /** Do not change the answer, which is kept. */
  BitSet callersOf(Pattern call) {
    return callers.computeIfAbsent(call.pattern(), key -> callersOf(call.asMatchPredicate()));
  }

  BitSet callersOf(Predicate<String> call) {
    return probesIn(byCall, byCall.keySet().stream().filter(call).toList());
  }

  /** The methods that ask a container what it holds, or work with all its objects of some kind. */
  BitSet collectorsOfBeans() {
    BitSet probes = callersOf(LISTS_BEANS.asMatchPredicate());
    named(known())
        .filter(
            type ->
                Stream.concat(
                        named(type.collected),
                        named(type.mentions(OPTIONAL) ? type.parts : Set.of()))
                    .anyMatch(kind -> kind.isAbstract))
        .forEach(
            type -> {
              probes.or(methodsOf(type.name, method -> !method.name.startsWith("<")));
              type.fields.forEach(field -> probes.or(readersOf(type.name + "#" + field)));
            });
    return probes;
  }

  boolean callsAFramework(BitSet probes) {
    return probes.intersects(frameworkCallers);
  }

  void removeReflection(BitSet probes) {
    probes.andNot(reflection);
  }

  private static BitSet probesIn(Map<String, List<Method>> index, Collection<String> keys) {
    BitSet probes = new BitSet();
    keys.forEach(
        key -> index.getOrDefault(key, List.of()).forEach(method -> probes.set(method.probe)));
    return probes;
  }
}
