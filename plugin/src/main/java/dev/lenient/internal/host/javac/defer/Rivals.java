package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whether an overload may have been chosen only because another one broke. */
record Rivals(Doubts doubts, Types types) {
  /**
   * A doubtful method that might have been the better fit; null if there is none.
   *
   * @param homes the types in which javac looked for the method
   * @param arguments null for a method reference
   */
  @Nullable Symbol of(Symbol chosen, List<Type> homes, @Nullable List<JCExpression> arguments) {
    if (!doubts.mayHaveMethodNamed(chosen.name)) {
      return null;
    }
    for (Type home : homes) {
      if (home == null
          || home.isErroneous()
          || !(home.hasTag(TypeTag.CLASS) || home.hasTag(TypeTag.TYPEVAR))) {
        continue;
      }
      for (Type owner : chosen.isConstructor() ? List.of(home) : types.closure(home)) {
        if (!(owner.tsym instanceof ClassSymbol type)) {
          continue;
        }
        List<Symbol> namesakes = new ArrayList<>(doubts.removedFrom(type));
        type.members().getSymbolsByName(chosen.name, doubts::has).forEach(namesakes::add);
        for (Symbol rival : namesakes) {
          if (rival != chosen
              && rival.name == chosen.name
              && rival instanceof MethodSymbol method
              && mayWin(method, chosen, arguments)) {
            return rival;
          }
        }
      }
    }
    return null;
  }

  private boolean mayWin(
      MethodSymbol rival, Symbol chosen, @Nullable List<JCExpression> arguments) {
    if (doubts.removedFrom(rival.owner).contains(rival)
        && Collisions.haveOneErasure(rival, chosen, types)
        && rival.owner != chosen.owner) {
      return true;
    }
    if (arguments == null) {
      return true;
    }
    List<Type> offered = rival.erasure(types).getParameterTypes();
    List<Type> taken = chosen.type.getParameterTypes();
    if (!rival.isVarArgs() && offered.size() != arguments.size()) {
      return false;
    }
    boolean unbeatable = taken.size() == arguments.size();
    for (int i = 0; i < arguments.size(); i++) {
      Type parameter = rival.isVarArgs() && i >= offered.size() - 1 ? null : offered.get(i);
      Type given = arguments.get(i).type;
      if (parameter != null
          && given != null
          && !isFunction(arguments.get(i))
          && !mayPass(given, parameter)) {
        return false;
      }
      unbeatable = unbeatable && fitsBest(arguments.get(i), taken.get(i), parameter);
    }
    return !unbeatable;
  }

  private boolean mayPass(Type given, Type parameter) {
    return types.isConvertible(given, parameter) || given.isErroneous();
  }

  /** No class is more specific than the argument's own, and none wins against a primitive. */
  private boolean fitsBest(JCExpression argument, Type parameter, @Nullable Type rivals) {
    Type given = argument.type;
    if (given == null || isFunction(argument) || parameter.hasTag(TypeTag.TYPEVAR)) {
      return false;
    }
    return types.isSameType(types.erasure(given.baseType()), types.erasure(parameter))
        || (given.isPrimitive()
            && parameter.isPrimitive()
            && (rivals == null || !rivals.isPrimitive()));
  }

  /** Its type is whatever the chosen method asks for. */
  private static boolean isFunction(JCExpression argument) {
    return TreeInfo.skipParens(argument) instanceof JCFunctionalExpression;
  }
}
