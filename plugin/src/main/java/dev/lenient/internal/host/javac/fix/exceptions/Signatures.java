package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.host.javac.fix.SourceEditor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
  private final Symtab symbols;
  private final Exceptions exceptions;
  private final Hierarchy hierarchy;
  private final Map<MethodSymbol, List<Type>> added = new HashMap<>();
  private final Map<MethodSymbol, List<Type>> removed = new HashMap<>();

  Signatures(Context context, Hierarchy hierarchy) {
    this.types = Types.instance(context);
    this.symbols = Symtab.instance(context);
    this.exceptions = new Exceptions(context);
    this.hierarchy = hierarchy;
  }

  public List<Type> added(MethodSymbol method) {
    return added.getOrDefault(method, List.of());
  }

  public boolean isRemoved(MethodSymbol method, Type type) {
    return removed.getOrDefault(method, List.of()).stream()
        .anyMatch(t -> types.isSameType(t, type));
  }

  /** Widens what each method overrides to what it declares, or takes out what cannot be. */
  void reconcileOverrides() {
    for (MethodSymbol method : hierarchy.declarations().keySet()) {
      for (Type type : method.getThrownTypes()) {
        if (!exceptions.isChecked(type)) {
          continue;
        }
        if (mayDeclare(method, type)) {
          declareInParents(method, type);
        } else {
          removed.computeIfAbsent(method, key -> new ArrayList<>()).add(type);
        }
      }
    }
  }

  /** What a use of a method throws. */
  List<Type> thrownBy(Site.Call call) {
    List<Type> declared = call.signature().getThrownTypes();
    List<Type> more = added(call.callee());
    if (more.isEmpty() && (declared.isEmpty() || !removed.containsKey(call.callee()))) {
      return declared;
    }
    boolean asDeclared = call.equals(Hierarchy.useOf(call.callee()));
    return Stream.concat(
            declared.stream().filter(type -> !isRemoved(call.callee(), type)),
            more.stream()
                .map(
                    type ->
                        type.hasTag(TypeTag.TYPEVAR) && !asDeclared
                            ? instantiate(type, call)
                            : type))
        .toList();
  }

  /** Whether the method, and all that it overrides, allow the type or can be made to. */
  boolean mayDeclare(MethodSymbol method, Type type) {
    return hierarchy.canWiden(method) && parentsPermit(method, type, new HashSet<>());
  }

  private boolean parentsPermit(MethodSymbol method, Type type, Set<MethodSymbol> seen) {
    Type written = exceptions.declarable(type, method);
    for (Site.Call parent : hierarchy.parents(method)) {
      boolean permits =
          hierarchy.canWiden(parent.callee())
              ? !seen.add(parent.callee())
                  || allowsFromTheStart(parent, written, method)
                  || parentsPermit(parent.callee(), inTermsOf(parent, method, written), seen)
              : exceptions.covers(types.erasure(parent.signature().getThrownTypes()), written);
      if (!permits) {
        return false;
      }
    }
    return true;
  }

  /** A parent's type variable says no more than its bound once it is declared further up. */
  private boolean allowsFromTheStart(Site.Call parent, Type type, MethodSymbol method) {
    return parent.callee().getThrownTypes().stream().anyMatch(t -> t.hasTag(TypeTag.TYPEVAR))
        && exceptions.covers(thrownIn(parent, method), type);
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
    if (found != null) {
      return found;
    }
    // JLS 18.4: a thrown variable that nothing constrains becomes RuntimeException if it can.
    Type bound = types.erasure(variable);
    return types.isSubtype(symbols.runtimeExceptionType, bound)
        ? symbols.runtimeExceptionType
        : bound;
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
