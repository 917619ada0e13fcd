package dev.lenient.internal.host.javac.defer.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Defects;
import dev.lenient.internal.host.javac.defer.model.Loss;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Tells whether an overload may have been chosen only because another one broke. */
record OverloadCheck(Defects defects, Types types) {
  /**
   * The defect without which another method might have been the better fit; null if there is none.
   *
   * @param homes the types in which javac looked for the method
   * @param arguments null for a method reference
   */
  @Nullable Defect doubtAbout(
      Symbol chosen, List<Type> homes, @Nullable List<JCExpression> arguments) {
    for (Type home : homes) {
      for (Defect defect : defects.ofMethodsNamed(home, chosen.name)) {
        if (defect.loss() == Loss.METHOD
            || (defect.symbol() instanceof MethodSymbol rival
                && rival != chosen
                && mayWin(rival, chosen, arguments))) {
          return defect;
        }
      }
    }
    for (int i = 0;
        chosen instanceof MethodSymbol && arguments != null && i < arguments.size();
        i++) {
      Defect lacking =
          isFunction(arguments.get(i))
              ? null
              : defects.inherited(arguments.get(i).type, Loss.INTERFACE);
      if (lacking != null
          && !isBeyondLibrary(lacking, chosen)
          && takesAnInterfaceToo(chosen, homes, arguments, i)) {
        return lacking;
      }
    }
    return null;
  }

  /** Whether the method is in another's jar, and the interface is not written yet. */
  private boolean isBeyondLibrary(Defect lacking, Symbol method) {
    JavaFileObject file = method.enclClass().classfile;
    Symbol type = requireNonNull(lacking.symbol());
    return file != null
        && "jar".equals(file.toUri().getScheme())
        && !method.packge().fullname.toString().matches("javax?\\..*")
        && !method.packge().fullname.startsWith(type.packge().fullname)
        && defects.find(type, Loss.UNWRITTEN_INTERFACE) != null;
  }

  /** Whether an overload would fit, if only one argument had the interface that it asks for. */
  private boolean takesAnInterfaceToo(
      Symbol chosen, List<Type> homes, List<JCExpression> arguments, int at) {
    Type given = types.erasure(arguments.get(at).type);
    List<Type> taken = chosen.erasure(types).getParameterTypes();
    if (at < taken.size() && defects.inherited(taken.get(at), Loss.INTERFACE) != null) {
      // That parameter would have the interface too, and so be more specific.
      return false;
    }
    return homes.stream()
        .filter(
            home -> home != null && (home.hasTag(TypeTag.CLASS) || home.hasTag(TypeTag.TYPEVAR)))
        .flatMap(home -> chosen.isConstructor() ? Stream.of(home) : types.closure(home).stream())
        .filter(owner -> owner.tsym instanceof ClassSymbol)
        .flatMap(
            owner ->
                StreamSupport.stream(
                    owner.tsym.members().getSymbolsByName(chosen.name).spliterator(), false))
        .anyMatch(
            rival ->
                rival instanceof MethodSymbol method && fitsButFor(method, arguments, at, given));
  }

  private boolean fitsButFor(MethodSymbol rival, List<JCExpression> arguments, int at, Type given) {
    List<Type> offered = rival.erasure(types).getParameterTypes();
    if (rival.isVarArgs()
        ? arguments.size() < offered.size() - 1
        : arguments.size() != offered.size()) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Type parameter =
          rival.isVarArgs() && i >= offered.size() - 1
              ? types.elemtype(offered.get(offered.size() - 1))
              : offered.get(i);
      JCExpression argument = arguments.get(i);
      boolean lacks =
          parameter.isInterface()
              && argument.type != null
              && defects.inherited(argument.type, Loss.INTERFACE) != null;
      boolean fits =
          i == at
              ? lacks && !types.isSubtype(given, parameter)
              : lacks
                  || argument.type == null
                  || isFunction(argument)
                  || mayPass(argument.type, parameter);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private boolean mayWin(
      MethodSymbol rival, Symbol chosen, @Nullable List<JCExpression> arguments) {
    if (arguments == null) {
      return true;
    }
    List<Type> offered = rival.erasure(types).getParameterTypes();
    List<Type> declared = chosen.type.getParameterTypes();
    if (defects.find(rival, Loss.PARAMETERS) != null) {
      // It had more parameters, of which only the number is sure to be larger.
      return arguments.size() > offered.size()
          && (declared.size() != arguments.size()
              || IntStream.range(0, declared.size())
                  .anyMatch(i -> !fitsBest(arguments.get(i), declared.get(i), null)));
    } else if (!rival.isVarArgs() && offered.size() != arguments.size()) {
      return false;
    }
    // A lost header has Object for its last elements, and may have had no dots at all.
    boolean bothHaveDots =
        rival.isVarArgs()
            && !types
                .elemtype(offered.get(offered.size() - 1))
                .tsym
                .flatName()
                .contentEquals("java.lang.Object")
            && (chosen.flags() & Flags.VARARGS) != 0;
    List<Type> taken = bothHaveDots ? spread(declared, arguments.size()) : declared;
    boolean unbeatable = taken.size() == arguments.size();
    for (int i = 0; i < arguments.size(); i++) {
      Type parameter = rival.isVarArgs() && i >= offered.size() - 1 ? null : offered.get(i);
      Type given = arguments.get(i).type;
      if (parameter != null
          && given != null
          && given.isPrimitive()
          && !parameter.isPrimitive()
          && needsNoBoxing(declared, arguments)) {
        return false;
      } else if (parameter != null
          && given != null
          && !(isFunction(arguments.get(i))
              ? mayBeFunction(parameter)
              : mayPass(given, parameter))) {
        return false;
      }
      // Where a header is lost, it may have had the argument's very type.
      unbeatable =
          unbeatable
              && fitsBest(arguments.get(i), taken.get(i), parameter == null ? given : parameter);
    }
    return !unbeatable;
  }

  /** Java looks at the methods that need boxing only if there is no other. */
  private boolean needsNoBoxing(List<Type> parameters, List<JCExpression> arguments) {
    return parameters.size() == arguments.size()
        && IntStream.range(0, arguments.size())
            .allMatch(
                i ->
                    arguments.get(i).type != null
                        && types.isSubtype(
                            arguments.get(i).type, types.erasure(parameters.get(i))));
  }

  /** The parameter for each argument of a call with dots. */
  private List<Type> spread(List<Type> parameters, int count) {
    int last = parameters.size() - 1;
    return IntStream.range(0, count)
        .mapToObj(i -> i < last ? parameters.get(i) : types.elemtype(parameters.get(last)))
        .toList();
  }

  /** Object stands for an unknown class, and a broken interface may lack methods. */
  private boolean mayBeFunction(Type parameter) {
    return parameter.tsym.flatName().contentEquals("java.lang.Object")
        || defects.ofSupertypes(parameter) != null
        || (parameter.isInterface() && types.isFunctionalInterface(parameter.tsym));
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
