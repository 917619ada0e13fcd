package dev.lenient.internal.host.javac.defer.tree;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.Type.IntersectionClassType;
import com.sun.tools.javac.code.Type.TypeVar;
import com.sun.tools.javac.code.Type.WildcardType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a type that can go into a class file from one that cannot, and finds the nearest that can.
 */
public final class BrokenTypes {
  private BrokenTypes() {}

  /** Unlike javac's own test, this also looks into wildcards. */
  public static boolean isBroken(@Nullable Type type) {
    if (type == null) {
      return false;
    } else if (type.isErroneous()) {
      return true;
    } else if (type instanceof WildcardType wildcard) {
      return isBroken(wildcard.type);
    } else if (type instanceof ArrayType array) {
      return isBroken(array.elemtype);
    } else if (type instanceof IntersectionClassType bounds) {
      return anyBroken(bounds.getComponents());
    }
    return type instanceof ClassType && anyBroken(type.allparams());
  }

  public static boolean anyBroken(List<Type> types) {
    for (Type type : types) {
      if (isBroken(type)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isBroken(JCTypeParameter parameter) {
    return parameter.bounds.stream().anyMatch(bound -> isBroken(bound.type))
        || (parameter.type instanceof TypeVar variable && isBroken(variable.getUpperBound()));
  }

  /**
   * The class that javac could not find at the heart of a type; null if only arguments are broken.
   */
  public static @Nullable Name unknownClassOf(Type type) {
    Type element = type;
    while (element instanceof ArrayType array) {
      element = array.elemtype;
    }
    return element.hasTag(TypeTag.ERROR) || element.tsym.type.hasTag(TypeTag.ERROR)
        ? element.tsym.name
        : null;
  }

  /** The raw type where only arguments are broken; else {@code Object}, or an array of it. */
  public static Type nearestTo(Type type, Context context) {
    Types types = Types.instance(context);
    if (!isBroken(type)) {
      return type;
    } else if (type instanceof ArrayType array) {
      ArrayType sound = types.makeArrayType(nearestTo(array.elemtype, context));
      return array.isVarargs() ? sound.makeVarargs() : sound;
    }
    return unknownClassOf(type) == null
        ? type.tsym.erasure(types)
        : Symtab.instance(context).objectType;
  }

  /** That bound is the erasure, which other classes may rely on already. */
  public static void keepFirstBound(JCTypeParameter parameter, Context context) {
    Type first = parameter.bounds.isEmpty() ? null : parameter.bounds.head.type;
    parameter.bounds = com.sun.tools.javac.util.List.nil();
    if (parameter.type instanceof TypeVar variable) {
      variable.setUpperBound(
          first != null && first.hasTag(TypeTag.CLASS) && unknownClassOf(first) == null
              ? first.tsym.erasure(Types.instance(context))
              : Symtab.instance(context).objectType);
      variable.tsym.erasure_field = null;
    }
  }
}
