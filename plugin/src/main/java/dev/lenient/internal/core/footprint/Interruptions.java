package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.marks.Mutators;
import dev.lenient.internal.core.settings.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which state the methods on a stack were changing, or were yet to change. */
final class Interruptions {
  /** These stand for state that is in no field of the project. */
  static final String PROPERTIES = "#properties";

  static final String DATABASE = "#database";

  /** Stands for any state: a library or a function may call back into any code. */
  static final String ANY = "#any";

  private static final int DEEPEST_CALL = 3;
  private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.+)\\$\\d+");
  private static final Pattern CALLBACK =
      Pattern.compile("java/.*(Consumer\\.accept|Runnable\\.run|Executor\\w*\\.\\w+)");
  private static final Pattern STORE =
      Pattern.compile(
          "java/sql/(Prepared)?Statement|.*/(EntityManager|(NamedParameter)?Jdbc(Template|Client|Operations)|(Typed)?Query)"
              + "|org/(hibernate/Session|springframework/data/.*Repository)");

  /**
   * @param own what the interrupted methods change themselves, with the helpers in their classes
   * @param beyond what they change by way of other classes
   */
  record State(Set<String> own, Set<String> beyond) {}

  private final ProjectCode code;
  private final FieldChanges changes;

  /** What the compiler has cut from each method. */
  private final Map<String, List<String>> cuts = new HashMap<>();

  private final Map<String, State> byFrame = new HashMap<>();
  private final Map<String, List<Method>> callees = new HashMap<>();
  private final Map<String, Boolean> stores = new HashMap<>();

  Interruptions(ProjectCode code, FieldChanges changes, MarkedClasses marked) {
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

  State of(String frame) {
    return byFrame.computeIfAbsent(frame, this::find);
  }

  private State find(String frame) {
    State state = new State(new HashSet<>(), new HashSet<>());
    String home = ProjectCode.ownerOf(frame);
    Set<Method> seen = new HashSet<>();
    Set<String> made = new HashSet<>();
    Collection<Method> level = methodsNamed(List.of(home), ProjectCode.nameOf(frame));
    for (int depth = 0; depth <= DEEPEST_CALL; depth++) {
      Set<Method> next = new HashSet<>();
      for (Method method : level) {
        if (seen.add(method)) {
          List<String> cut = cutFrom(method);
          List<String> calls = new ArrayList<>(method.calls);
          cut.stream().filter(each -> !each.contains("#")).forEach(calls::add);
          // A method that fills a cache for its answer leaves nothing undone by not being called.
          if (depth == 0 || method.descriptor.endsWith("V") || Mutators.isOne(method.name)) {
            Set<String> changed = method.owner.name.equals(home) ? state.own() : state.beyond();
            changed.addAll(changes.of(method).all());
            cut.stream().filter(each -> each.contains("#")).forEach(changed::add);
          }
          for (String call : calls) {
            next.addAll(callees.computeIfAbsent(call, this::calleesOf));
            if (depth == 0 && call.endsWith(".<init>")) {
              made.add(ProjectCode.ownerOf(call));
            }
            if (code.isFramework(ProjectCode.ownerOf(call)) || CALLBACK.matcher(call).matches()) {
              state.beyond().add(ANY);
            }
            Stream.ofNullable(outsideStateOf(call))
                .filter(each -> isChange(call))
                .forEach(state.beyond()::add);
          }
        }
      }
      level = next;
    }
    // What it would have done to an object of its own making ends with it.
    state
        .beyond()
        .removeIf(field -> made.contains(ProjectCode.ownerOf(field)) && !code.isStatic(field));
    return state;
  }

  private List<String> cutFrom(Method method) {
    Matcher lambda = LAMBDA.matcher(method.name);
    return cuts.getOrDefault(
        method.owner.name + "." + (lambda.matches() ? lambda.group(1) : method.name), List.of());
  }

  private List<Method> calleesOf(String call) {
    String owner = ProjectCode.ownerOf(call);
    if (!code.owns(owner)) {
      return List.of();
    }
    Set<String> family = new HashSet<>(code.withSupertypes(owner));
    family.addAll(code.withSubtypes(owner));
    return methodsNamed(
        call.endsWith("<init>") ? List.of(owner) : family, ProjectCode.nameOf(call));
  }

  /** A name that ends in a question mark was unknown, and stands for those that are nearly it. */
  private List<Method> methodsNamed(Collection<String> types, String name) {
    String written = name.replace("?", "");
    return code.named(types)
        .flatMap(type -> type.methods.stream())
        .filter(
            method ->
                method.name.equals(written)
                    || (name.endsWith("?") && Spelling.isSlip(written, method.name)))
        .toList();
  }

  private static boolean isChange(String call) {
    String name = ProjectCode.nameOf(call).replace("?", "");
    return Mutators.isOne(name)
        && !name.matches("(create|executeQuery|close|next|set(?!Propert)).*");
  }

  /** Null if the call has to do with none. */
  @Nullable String outsideStateOf(String call) {
    if (call.startsWith("java/lang/System.") && call.contains("Propert")) {
      return PROPERTIES;
    }
    boolean isStore =
        stores.computeIfAbsent(
            ProjectCode.ownerOf(call),
            type -> code.withSupertypes(type).stream().anyMatch(STORE.asMatchPredicate()));
    return isStore ? DATABASE : null;
  }
}
