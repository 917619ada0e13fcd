package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.fixrun.Fact;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The throws clauses of the project's methods, as the patch will leave them. */
public final class Signatures {
  /** A method of the project that the patch may change. */
  public record Declaration(JCMethodDecl tree, JCClassDecl type, SourceEditor editor) {}

  private final Types types;
  private final OtherModules modules;
  private final Exceptions exceptions;
  private final Hierarchy hierarchy;
  private final Map<MethodSymbol, List<Type>> added = new HashMap<>();
  private final Map<MethodSymbol, List<Type>> removed = new HashMap<>();
  private final Map<Inherited, List<Type>> narrowed = new LinkedHashMap<>();

  Signatures(Context context, Hierarchy hierarchy, OtherModules modules) {
    this.types = Types.instance(context);
    this.modules = modules;
    this.exceptions = new Exceptions(context);
    this.hierarchy = hierarchy;
  }

  public List<Type> added(MethodSymbol method) {
    return changes(added, Fact.ADDS, method);
  }

  public boolean isRemoved(MethodSymbol method, Type type) {
    return changes(removed, Fact.DROPS, method).stream().anyMatch(t -> types.isSameType(t, type));
  }

  private List<Type> changes(Map<MethodSymbol, List<Type>> known, Fact fact, MethodSymbol method) {
    return modules.areKnown() && !hierarchy.owns(method)
        ? known.computeIfAbsent(method, key -> modules.ask(fact, key))
        : known.getOrDefault(method, List.of());
  }

  boolean isChanged(MethodSymbol method) {
    return !added(method).isEmpty() || !changes(removed, Fact.DROPS, method).isEmpty();
  }

  void replaceAdded(MethodSymbol method, List<Type> types) {
    added.put(method, types);
  }

  /** Widens what each method overrides to what it declares, or takes out what cannot be. */
  void reconcileOverrides() {
    for (MethodSymbol method : hierarchy.declarations().keySet()) {
      for (Type type : method.getThrownTypes()) {
        if (!exceptions.isChecked(type)) {
          continue;
        }
        Set<MethodSymbol> asked = new HashSet<>();
        if (hierarchy.canDeclare(method)
            && parentsPermit(method, type, asked)
            && grants(asked, type)) {
          declareInParents(method, type);
        } else {
          removed.computeIfAbsent(method, key -> new ArrayList<>()).add(type);
        }
      }
      for (Type type : modules.ask(Fact.WISHES, method)) {
        if (mayDeclare(method, type)) {
          declare(method, type);
        }
      }
    }
    hierarchy.inherited().forEach(this::reconcile);
  }

  private void reconcile(Inherited inherited) {
    Site.Call promise = inherited.promise();
    for (Type type : inherited.signature().getThrownTypes()) {
      if (!exceptions.isChecked(type) || exceptions.covers(thrownBy(promise), type)) {
        continue;
      }
      if (!throwsVariable(promise.callee()) && mayDeclare(promise.callee(), type)) {
        declare(promise.callee(), type);
      } else {
        // One override serves all the interfaces.
        Inherited first =
            narrowed.keySet().stream()
                .filter(
                    other ->
                        other.place().equals(inherited.place())
                            && other.method() == inherited.method())
                .findAny()
                .orElse(inherited);
        exceptions.add(narrowed.computeIfAbsent(first, key -> new ArrayList<>()), type);
      }
    }
  }

  /** The inherited methods that need an override, each with what that may not declare. */
  public Map<Inherited, List<Type>> narrowed() {
    return narrowed;
  }

  void tellOtherModules() {
    for (MethodSymbol method : hierarchy.declarations().keySet()) {
      modules.tell(Fact.ADDS, method, added(method));
      modules.tell(Fact.DROPS, method, changes(removed, Fact.DROPS, method));
    }
  }

  /** What a use of a method throws. */
  List<Type> thrownBy(Site.Call call) {
    return thrownBy(call, Map.of());
  }

  /** The same, where the patch has javac infer other types for some variables. */
  List<Type> thrownBy(Site.Call call, Map<Symbol, Type> inferred) {
    MethodSymbol callee = call.callee();
    List<Type> declared = call.signature().getThrownTypes();
    if (declared.isEmpty() && added(callee).isEmpty()) {
      return List.of();
    }
    List<Type> generic = callee.getThrownTypes();
    List<Type> thrown = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      Type written = declared.size() == generic.size() ? generic.get(i) : declared.get(i);
      if (!isRemoved(callee, written)) {
        thrown.add(inferred.getOrDefault(written.tsym, declared.get(i)));
      }
    }
    narrowed.forEach(
        (inherited, dropped) -> {
          if (inherited.method() == callee
              && types.asSuper(call.receiver(), inherited.place().type().sym) != null) {
            thrown.removeIf(type -> exceptions.covers(dropped, type));
          }
        });
    for (Type type : added(callee)) {
      boolean asWritten = !type.hasTag(TypeTag.TYPEVAR) || call.equals(Hierarchy.useOf(callee));
      thrown.add(asWritten ? type : inferred.getOrDefault(type.tsym, instantiate(type, call)));
    }
    return thrown;
  }

  /** Whether the method, and all that it overrides, allow the type or can be made to. */
  boolean mayDeclare(MethodSymbol method, Type type) {
    Set<MethodSymbol> asked = new HashSet<>(Set.of(method));
    return isOpen(method) && parentsPermit(method, type, asked) && grants(asked, type);
  }

  /** Whoever wrote {@code throws E} has left the choice to each user of the type. */
  static boolean throwsVariable(MethodSymbol method) {
    List<Type> thrown = method.getThrownTypes();
    return !thrown.isEmpty() && thrown.stream().anyMatch(type -> type.hasTag(TypeTag.TYPEVAR));
  }

  private boolean isOpen(MethodSymbol method) {
    return hierarchy.owns(method)
        ? hierarchy.canWiden(method)
        : modules.own(method) && !hierarchy.isKept(method);
  }

  /** Another module's method can only be asked to widen; the next pass has its answer. */
  private boolean grants(Set<MethodSymbol> asked, Type type) {
    List<MethodSymbol> foreign = asked.stream().filter(method -> !hierarchy.owns(method)).toList();
    foreign.forEach(method -> modules.tell(Fact.WISHES, method, List.of(types.erasure(type))));
    return foreign.isEmpty();
  }

  /** Collects in {@code asked} the methods that may have to widen for it. */
  private boolean parentsPermit(MethodSymbol method, Type type, Set<MethodSymbol> asked) {
    Type written = exceptions.declarable(type, method);
    for (Site.Call parent : hierarchy.parents(method)) {
      MethodSymbol other = parent.callee();
      boolean covers = exceptions.covers(thrownIn(parent, method), written);
      boolean permits =
          (!isOpen(other) || throwsVariable(other) || (covers && !hierarchy.owns(other)))
              ? covers
              : !asked.add(other)
                  || parentsPermit(other, inTermsOf(parent, method, written), asked);
      if (!permits) {
        return false;
      }
    }
    return true;
  }

  boolean parentsCover(MethodSymbol method, Type type) {
    return hierarchy.parents(method).stream()
        .allMatch(parent -> exceptions.covers(thrownIn(parent, method), type));
  }

  /** Adds the type to the method and to all that it overrides; returns whether that is news. */
  boolean declare(MethodSymbol method, Type type) {
    Type written = exceptions.declarable(type, method);
    if (exceptions.covers(thrownBy(Hierarchy.useOf(method)), written)) {
      return false;
    }
    boolean grown =
        exceptions.add(added.computeIfAbsent(method, key -> new ArrayList<>()), written);
    if (grown) {
      declareInParents(method, written);
    }
    return grown;
  }

  private void declareInParents(MethodSymbol method, Type type) {
    for (Site.Call parent : hierarchy.parents(method)) {
      if (hierarchy.canWiden(parent.callee())
          && !exceptions.covers(thrownIn(parent, method), type)) {
        declare(parent.callee(), inTermsOf(parent, method, type));
      }
    }
  }

  /** Overriding is judged after erasure. */
  private List<Type> thrownIn(Site.Call parent, MethodSymbol method) {
    return Stream.concat(
            parent.signature().getThrownTypes().stream()
                .filter(t -> !isRemoved(parent.callee(), t)),
            added(parent.callee()).stream()
                .map(
                    t ->
                        t.tsym.owner == parent.callee().owner
                            ? asMember(t, method.owner.type, parent.callee())
                            : t))
        .map(types::erasure)
        .toList();
  }

  private Type inTermsOf(Site.Call parent, MethodSymbol method, Type type) {
    var own = method.type.getTypeArguments();
    var theirs = parent.callee().type.getTypeArguments();
    return own.size() == theirs.size() ? types.subst(type, own, theirs) : type;
  }

  /** What a type variable that the patch declares will stand for at a call. */
  private Type instantiate(Type variable, Site.Call call) {
    MethodSymbol callee = call.callee();
    int index = callee.type.getTypeArguments().indexOf(variable);
    if (index < 0) {
      return asMember(variable, call.receiver(), callee);
    }
    if (index < call.typeArguments().size()) {
      return call.typeArguments().get(index).type;
    }
    Type found =
        match(variable, callee.type.getParameterTypes(), call.signature().getParameterTypes());
    if (found == null) {
      found =
          match(
              variable,
              List.of(callee.type.getReturnType()),
              List.of(call.signature().getReturnType()));
    }
    return found != null ? found : exceptions.inferred(variable, List.of());
  }

  private Type asMember(Type variable, Type receiver, MethodSymbol callee) {
    Symbol field = new VarSymbol(0, callee.name, variable, callee.owner);
    return types.cvarUpperBound(types.wildUpperBound(types.memberType(receiver, field)));
  }

  private @Nullable Type match(Type variable, List<Type> formals, List<Type> actuals) {
    for (int i = 0; i < Math.min(formals.size(), actuals.size()); i++) {
      Type formal = formals.get(i) instanceof Type.WildcardType wild ? wild.type : formals.get(i);
      Type actual = actuals.get(i) instanceof Type.WildcardType wild ? wild.type : actuals.get(i);
      Type found =
          formal.tsym == variable.tsym
              ? types.cvarUpperBound(actual)
              : match(variable, formal.getTypeArguments(), actual.getTypeArguments());
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
