package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.Type.IntersectionClassType;
import com.sun.tools.javac.code.Type.TypeVar;
import com.sun.tools.javac.code.Type.WildcardType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.util.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a type that can go into a class file from one that cannot, and finds the nearest that can.
 */
final class SoundTypes {
  private SoundTypes() {}

  /** Unlike javac's own test, this also looks into wildcards. */
  static boolean isBroken(@Nullable Type type) {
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

  static boolean anyBroken(List<Type> types) {
    for (Type type : types) {
      if (isBroken(type)) {
        return true;
      }
    }
    return false;
  }

  static boolean isBroken(JCTypeParameter parameter) {
    return parameter.bounds.stream().anyMatch(bound -> isBroken(bound.type))
        || (parameter.type instanceof TypeVar variable && isBroken(variable.getUpperBound()));
  }

  /**
   * The class that javac could not find at the heart of a type; null if only arguments are broken.
   */
  static @Nullable Name unknownClassOf(Type type) {
    Type element = type;
    while (element instanceof ArrayType array) {
      element = array.elemtype;
    }
    return element.hasTag(TypeTag.ERROR) || element.tsym.type.hasTag(TypeTag.ERROR)
        ? element.tsym.name
        : null;
  }

  /** The raw type where only arguments are broken; else {@code Object}, or an array of it. */
  static Type nearestTo(Type type, RepairSite site) {
    if (!isBroken(type)) {
      return type;
    } else if (type instanceof ArrayType array) {
      ArrayType sound = site.types().makeArrayType(nearestTo(array.elemtype, site));
      return array.isVarargs() ? sound.makeVarargs() : sound;
    }
    return unknownClassOf(type) == null
        ? type.tsym.erasure(site.types())
        : site.symbols().objectType;
  }

  /** That bound is the erasure, which other classes may rely on already. */
  static void keepFirstBound(JCTypeParameter parameter, RepairSite site) {
    Type first = parameter.bounds.isEmpty() ? null : parameter.bounds.head.type;
    parameter.bounds = com.sun.tools.javac.util.List.nil();
    if (parameter.type instanceof TypeVar variable) {
      variable.setUpperBound(
          first != null && first.hasTag(TypeTag.CLASS) && unknownClassOf(first) == null
              ? first.tsym.erasure(site.types())
              : site.symbols().objectType);
      variable.tsym.erasure_field = null;
    }
  }
}
