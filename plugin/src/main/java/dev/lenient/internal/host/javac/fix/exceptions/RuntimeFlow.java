package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.fixrun.Fact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What may really be thrown, whatever is declared. The patch changes none of that, so a catch that
 * this flow reaches has to stay. Where code cannot be seen, anything may come out of it.
 */
final class RuntimeFlow {
  private static final List<String> JDK =
      List.of("java.", "javax.", "jdk.", "org.w3c.", "org.xml.");

  private final Types types;
  private final Exceptions exceptions;
  private final Hierarchy hierarchy;
  private final OtherModules modules;
  private final List<Type> anything;
  private final Map<MethodSymbol, List<Type>> leaks = new HashMap<>();
  private final Map<MethodSymbol, Boolean> unknown = new HashMap<>();
  private final Map<Handler, List<Type>> arrivals = new HashMap<>();
  private final Set<JCExpression> reached = new HashSet<>();

  /** What the JDK may pass on unawares, from the program's lambdas and overrides. */
  private final List<Type> fromCallbacks;

  /** What may come out of a {@code throws E}, after a cast has changed what E is. */
  private final List<Type> disguised = new ArrayList<>();

  private boolean changed = true;

  RuntimeFlow(Context context, Hierarchy hierarchy, OtherModules modules, List<Body> bodies) {
    this.types = Types.instance(context);
    this.exceptions = new Exceptions(context);
    this.hierarchy = hierarchy;
    this.modules = modules;
    this.anything = List.of(exceptions.anything());
    this.fromCallbacks = modules.ask(Fact.LEAKS_INTO, null);
    hierarchy
        .inherited()
        .forEach(each -> leak(each.promise().callee(), each.signature().getThrownTypes()));
    List<Body> inTurn = new ArrayList<>(bodies);
    while (changed) {
      changed = false;
      inTurn.forEach(this::spread);
      Collections.reverse(inTurn);
    }
  }

  /** Takes one of the types that a catch names. */
  boolean reaches(JCExpression alternative) {
    return reached.contains(alternative);
  }

  void tellOtherModules() {
    leaks.forEach(
        (method, thrown) -> {
          if (hierarchy.owns(method)) {
            modules.tell(Fact.LEAKS, method, thrown);
          } else {
            modules.tell(Fact.LEAKS_INTO, method, exceptions.without(thrown, toldOf(method)));
          }
        });
    modules.tell(Fact.LEAKS_INTO, null, fromCallbacks);
  }

  private void spread(Body body) {
    List<Type> thrown = thrownBy(body.sites);
    for (Site.Call declarer : thrown.isEmpty() ? List.<Site.Call>of() : body.declarers) {
      leak(declarer.callee(), thrown);
      hierarchy.parents(declarer.callee()).forEach(parent -> leak(parent.callee(), thrown));
    }
  }

  private void leak(MethodSymbol method, List<Type> thrown) {
    changed |= exceptions.addAll(leaksOf(method), thrown);
    if (!isInBuild(method)) {
      List<Type> expected = Signatures.throwsVariable(method) ? List.of() : method.getThrownTypes();
      changed |= exceptions.addAll(fromCallbacks, exceptions.without(thrown, expected));
    }
  }

  private List<Type> leaksOf(MethodSymbol method) {
    return leaks.computeIfAbsent(method, this::toldOf);
  }

  private List<Type> toldOf(MethodSymbol method) {
    List<Type> told = modules.ask(Fact.LEAKS_INTO, method);
    exceptions.addAll(told, hierarchy.owns(method) ? List.of() : modules.ask(Fact.LEAKS, method));
    return told;
  }

  private List<Type> thrownBy(List<Site> sites) {
    List<Type> thrown = new ArrayList<>();
    for (Site site : sites) {
      for (Type type : thrownBy(site)) {
        exceptions.add(thrown, types.erasure(type));
      }
    }
    return thrown;
  }

  private List<Type> thrownBy(Site site) {
    if (site instanceof Site.Call call) {
      return join(declaredBy(call), hiddenIn(call));
    } else if (site instanceof Site.Merged merged) {
      return merged.calls().stream()
          .map(this::hiddenIn)
          .reduce(
              merged.calls().stream()
                  .map(this::declaredBy)
                  .reduce(exceptions::common)
                  .orElseThrow(),
              RuntimeFlow::join);
    } else if (site instanceof Site.Throw thrown) {
      return List.of(thrown.type());
    } else if (site instanceof Site.Rethrow rethrow) {
      return arrivals.getOrDefault(rethrow.handler(), List.of());
    } else if (site instanceof Site.Disguise disguise) {
      changed |= exceptions.add(disguised, types.erasure(disguise.type()));
      return List.of(disguise.type());
    }
    return site instanceof Site.Try statement ? thrownByTry(statement) : fromCallbacks;
  }

  /** A body that is at hand says more than its throws clause. */
  private List<Type> declaredBy(Site.Call call) {
    return isInBuild(call.callee()) && !isAbstract(call.callee())
        ? List.of()
        : call.signature().getThrownTypes();
  }

  private List<Type> hiddenIn(Site.Call call) {
    MethodSymbol method = call.callee();
    if (unknown.computeIfAbsent(method, this::isUnknown)) {
      return anything;
    }
    List<Type> hidden = leaksOf(method);
    // A record's own toString, equals and hashCode call those of its components.
    if (isInBuild(method) ? (method.flags() & Flags.GENERATED_MEMBER) != 0 : !call.sealed()) {
      hidden = join(hidden, fromCallbacks);
    }
    return Signatures.throwsVariable(method) && isAbstract(method)
        ? join(hidden, disguised)
        : hidden;
  }

  private boolean isUnknown(MethodSymbol method) {
    String owner = method.enclClass().flatname.toString();
    if (isInBuild(method)) {
      return (method.flags() & Flags.NATIVE) != 0 || mayBeImplementedElsewhere(method);
    }
    // A library may be lenient itself, or written in a language without checked exceptions.
    return (owner.equals("java.lang.Class") && method.name.contentEquals("newInstance"))
        || (!owner.equals("Array") && JDK.stream().noneMatch(owner::startsWith))
        || (types.isFunctionalInterface(method.enclClass()) && mayBeImplementedElsewhere(method));
  }

  /** A lone compilation with a public package does not see the modules that use it. */
  private boolean mayBeImplementedElsewhere(MethodSymbol method) {
    return !modules.areKnown()
        && isAbstract(method)
        && (method.owner.flags() & Flags.PUBLIC) != 0
        && hierarchy.isImportable();
  }

  private boolean isInBuild(MethodSymbol method) {
    return hierarchy.owns(method) || modules.own(method);
  }

  private static boolean isAbstract(MethodSymbol method) {
    return (method.flags() & (Flags.ABSTRACT | Flags.DEFAULT)) == Flags.ABSTRACT;
  }

  private List<Type> thrownByTry(Site.Try statement) {
    List<Type> passing = thrownBy(statement.body());
    List<Type> escaping = new ArrayList<>();
    for (Handler handler : statement.handlers()) {
      boolean runs = false;
      for (JCExpression alternative : handler.alternatives()) {
        List<Type> caught = List.of(alternative.type);
        if (exceptions.mayCatch(alternative.type, passing)) {
          runs = true;
          reached.add(alternative);
          List<Type> arriving = arrivals.computeIfAbsent(handler, key -> new ArrayList<>());
          changed |= exceptions.addAll(arriving, exceptions.common(passing, caught));
        }
        passing = exceptions.without(passing, caught);
      }
      escaping.addAll(runs ? thrownBy(handler.sites) : List.of());
    }
    escaping.addAll(passing);
    return join(statement.swallows() ? List.of() : escaping, thrownBy(statement.finalizer()));
  }

  private static List<Type> join(List<Type> first, List<Type> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Type> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
