package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Sets of exception types, with the rules of JLS 11.2. */
public final class Exceptions {
  private final Types types;
  private final Symtab symbols;

  public Exceptions(Context context) {
    this.types = Types.instance(context);
    this.symbols = Symtab.instance(context);
  }

  Type anything() {
    return symbols.throwableType;
  }

  Type erased(Type type) {
    return types.erasure(type);
  }

  boolean isException(Type type) {
    return type.hasTag(TypeTag.CLASS) && types.isSubtype(type, symbols.throwableType);
  }

  public boolean isChecked(Type type) {
    return !types.isSubtype(type, symbols.runtimeExceptionType)
        && !types.isSubtype(type, symbols.errorType);
  }

  public boolean covers(Collection<Type> set, Type type) {
    for (Type member : set) {
      if (types.isSubtype(type, member)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a checked type in place of its subtypes; returns whether the set has grown. */
  public boolean add(List<Type> set, Type type) {
    if (covers(set, type) || !isChecked(type)) {
      return false;
    }
    set.removeIf(member -> types.isSubtype(member, type));
    return set.add(type);
  }

  /** Whether a catch of this type can take something from a body that throws these. */
  boolean mayCatch(Type caught, List<Type> thrown) {
    return !isChecked(caught)
        || types.isSubtype(symbols.exceptionType, caught)
        || covers(thrown, caught)
        || thrown.stream().anyMatch(type -> types.isSubtype(type, caught));
  }

  boolean addAll(List<Type> set, Collection<Type> more) {
    boolean grown = false;
    for (Type type : more) {
      grown |= add(set, type);
    }
    return grown;
  }

  /** What belongs to both sets. */
  List<Type> common(List<Type> first, List<Type> second) {
    List<Type> common = new ArrayList<>();
    first.stream().filter(type -> covers(second, type)).forEach(type -> add(common, type));
    second.stream().filter(type -> covers(first, type)).forEach(type -> add(common, type));
    return common;
  }

  /** What the second set does not cover. */
  public List<Type> without(List<Type> set, List<Type> taken) {
    return set.stream().filter(type -> !covers(taken, type)).toList();
  }

  /** JLS 18.4: what a thrown type variable becomes when it has to cover these. */
  Type inferred(Type variable, List<Type> thrown) {
    if (!thrown.isEmpty()) {
      return types.lub(thrown.toArray(Type[]::new));
    }
    Type bound = types.erasure(variable);
    return types.isSubtype(symbols.runtimeExceptionType, bound)
        ? symbols.runtimeExceptionType
        : bound;
  }

  /** The narrowest supertype that can be written in the signature of {@code method}. */
  Type declarable(Type type, MethodSymbol method) {
    if (type.hasTag(TypeTag.TYPEVAR) && isInScope(type.tsym, method)) {
      return type;
    }
    return nameable(type, method.enclClass());
  }

  /** The narrowest superclass that code in {@code user} can name. */
  public Type nameable(Type type, ClassSymbol user) {
    Type candidate = types.erasure(type);
    while (!isVisible(candidate.tsym, user)) {
      candidate = types.supertype(candidate);
    }
    return candidate;
  }

  private static boolean isInScope(Symbol variable, MethodSymbol method) {
    return variable.owner == method
        || (variable.owner == method.owner && (method.flags() & Flags.STATIC) == 0);
  }

  public static boolean isVisible(Symbol type, ClassSymbol user) {
    for (Symbol s = type; !(s instanceof Symbol.PackageSymbol); s = s.owner) {
      if (!(s instanceof ClassSymbol) || s.name.isEmpty()) {
        return false;
      }
      boolean visible =
          (s.flags() & Flags.PUBLIC) != 0
              || s.outermostClass() == user.outermostClass()
              || ((s.flags() & Flags.PRIVATE) == 0 && s.packge() == user.packge());
      if (!visible) {
        return false;
      }
    }
    return true;
  }
}
