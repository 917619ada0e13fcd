package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a site of a call: what it may dispatch to, and what javac infers its throws from. */
final class CallReader {
  /** No code of the program's can run in, or be held by, an object of these. */
  private static final Pattern SEALED =
      Pattern.compile(
          "java\\.lang\\.(String(Builder|Buffer)?|Boolean|Byte|Character|Short|Integer|Long|Float|Double)"
              + "|java\\.(math\\.Big\\w+|io\\.File|net\\.URI|nio\\.file\\.Path|nio\\.charset\\.Charset)");

  private final Types types;
  private final Exceptions exceptions;
  private final Hierarchy hierarchy;

  /** The bodies of the lambdas and method references that have been read. */
  final Map<JCTree, Body> functions = new HashMap<>();

  CallReader(Context context, Hierarchy hierarchy) {
    this.types = Types.instance(context);
    this.exceptions = new Exceptions(context);
    this.hierarchy = hierarchy;
  }

  /** For a method reference or an implicit call, whose arguments are not at hand. */
  Site read(MethodSymbol callee, Type receiver, Type signature, List<JCExpression> typeArguments) {
    return merged(new Site.Call(callee, receiver, signature, typeArguments, Map.of(), false));
  }

  /**
   * For a call that is written out.
   *
   * @param target the expression before the dot, if there is one
   */
  Site read(Site.Call plain, @Nullable JCExpression target, List<JCExpression> arguments) {
    MethodSymbol callee = plain.callee();
    boolean sealed =
        arguments.stream().allMatch(argument -> isSealed(argument.type))
            && (callee.isStatic()
                || callee.isConstructor()
                || isSealed(plain.receiver())
                || isConsole(target));
    Map<Symbol, List<Body>> inferred = new HashMap<>();
    if (plain.typeArguments().isEmpty()) {
      for (JCExpression argument : arguments) {
        Body function = functions.get(TreeInfo.skipParens(argument));
        if (function != null) {
          function.isInferred = callee.isConstructor() || callee.type.getTypeArguments().nonEmpty();
        }
      }
      for (Type variable : callee.type.getTypeArguments()) {
        List<Body> sources = sourcesOf(variable, callee, arguments);
        if (!sources.isEmpty()) {
          inferred.put(variable.tsym, sources);
        }
      }
    }
    return merged(
        new Site.Call(
            callee, plain.receiver(), plain.signature(), plain.typeArguments(), inferred, sealed));
  }

  private Site merged(Site.Call call) {
    MethodSymbol callee = call.callee();
    Type receiver = types.skipTypeVars(call.receiver(), false);
    if ((callee.flags() & Flags.ABSTRACT) == 0
        || receiver.tsym == callee.owner
        || !receiver.hasTag(TypeTag.CLASS)) {
      return call;
    }
    List<Site.Call> calls =
        hierarchy.inheritedWith(callee, receiver).stream()
            .map(
                each ->
                    each == callee
                        ? withOwnThrows(call, receiver)
                        : new Site.Call(each, receiver, types.memberType(receiver, each)))
            .toList();
    return calls.size() == 1 ? call : new Site.Merged(calls);
  }

  /** At the call, javac has already cut the method's exceptions down to what all parents allow. */
  private Site.Call withOwnThrows(Site.Call call, Type receiver) {
    var own = types.memberType(receiver, call.callee());
    return Type.containsAny(own.getThrownTypes(), own.getTypeArguments())
        ? call
        : new Site.Call(
            call.callee(),
            call.receiver(),
            types.createMethodTypeWithThrown(call.signature(), own.getThrownTypes()),
            call.typeArguments(),
            call.inferred(),
            call.sealed());
  }

  /** The functions whose exceptions decide a type variable; none if anything else has a say. */
  private List<Body> sourcesOf(Type variable, MethodSymbol callee, List<JCExpression> arguments) {
    List<Type> parameters = callee.type.getParameterTypes();
    if (!exceptions.isException(exceptions.erased(variable))
        || parameters.size() != arguments.size()
        || callee.type.getReturnType().contains(variable)
        || callee.type.getTypeArguments().stream()
            .anyMatch(other -> other.getUpperBound().contains(variable))) {
      return List.of();
    }
    Map<Body, Body.Carrier> found = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).contains(variable)) {
        Body function = functions.get(TreeInfo.skipParens(arguments.get(i)));
        if (function == null
            || function.carrier != null
            || !types.isFunctionalInterface(parameters.get(i))) {
          return List.of();
        }
        Type descriptor = types.findDescriptorType(parameters.get(i));
        List<Type> beside =
            descriptor.getThrownTypes().stream()
                .filter(type -> type.tsym != variable.tsym)
                .toList();
        if (beside.size() == descriptor.getThrownTypes().size()
            || descriptor.getReturnType().contains(variable)
            || Type.contains(descriptor.getParameterTypes(), variable)) {
          return List.of();
        }
        found.put(function, new Body.Carrier(variable, beside));
      }
    }
    found.forEach((function, carrier) -> function.carrier = carrier);
    return List.copyOf(found.keySet());
  }

  boolean isSealed(@Nullable Type type) {
    if (type instanceof Type.ArrayType array) {
      return isSealed(array.elemtype);
    }
    return type != null
        && (type.isPrimitive()
            || type.hasTag(TypeTag.BOT)
            || SEALED.matcher(type.tsym.getQualifiedName()).matches());
  }

  /** {@code System.out} or {@code System.err}. */
  private static boolean isConsole(@Nullable JCExpression target) {
    return target != null
        && TreeInfo.symbol(target) instanceof VarSymbol field
        && field.owner.getQualifiedName().contentEquals("java.lang.System")
        && !field.name.contentEquals("in");
  }
}
