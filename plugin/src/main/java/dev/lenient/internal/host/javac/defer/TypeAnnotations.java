package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotatedType;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.List;
import dev.lenient.internal.host.javac.tree.TreeWalk;
import java.util.stream.Stream;

/**
 * Takes the type annotations off faulty code. javac works out their places once the class is
 * attributed, and writes them later; both take it for granted that the code is sound and stays.
 */
final class TypeAnnotations {
  private TypeAnnotations() {}

  static void removeFrom(JCTree code, Type erroneous) {
    TreeWalk.where(
        code,
        tree -> {
          if (tree instanceof JCAnnotatedType type) {
            type.annotations = List.nil();
            if (type.underlyingType.type == null) {
              // javac has skipped it, and yet will look at its type.
              type.underlyingType.type = erroneous;
            }
          } else if (tree instanceof JCNewArray array) {
            array.annotations = List.nil();
            array.dimAnnotations = List.nil();
          }
          // What a class declares is visible to reflection, and is judged by itself.
          return !(tree instanceof JCClassDecl);
        });
  }

  /** Takes from each declaration's symbol the annotations that have no place, or no meaning. */
  static void removeUnsound(JCClassDecl root) {
    TreeWalk.where(
        root,
        tree -> {
          if (tree instanceof JCClassDecl type && type.sym != null) {
            removeUnsound(type.sym);
            type.sym.setInitTypeAttributes(sound(type.sym.getInitTypeAttributes()));
            type.sym.setClassInitTypeAttributes(sound(type.sym.getClassInitTypeAttributes()));
          } else if (tree instanceof JCMethodDecl method && method.sym != null) {
            removeUnsound(method.sym);
          } else if (tree instanceof JCVariableDecl variable && variable.sym != null) {
            removeUnsound(variable.sym);
          }
          return true;
        });
  }

  private static void removeUnsound(Symbol symbol) {
    if (symbol.getRawTypeAttributes().nonEmpty()) {
      symbol.setTypeAttributes(sound(symbol.getRawTypeAttributes()));
    }
  }

  private static List<Attribute.TypeCompound> sound(List<Attribute.TypeCompound> annotations) {
    return annotations.stream()
        .filter(annotation -> annotation.position != null)
        .filter(annotation -> !annotation.hasUnknownPosition() || annotation.tryFixPosition())
        .filter(annotation -> isSound(annotation))
        .collect(List.collector());
  }

  private static boolean isSound(Attribute value) {
    if (value instanceof Attribute.Compound annotation) {
      return !annotation.type.isErroneous()
          && annotation.values.stream().allMatch(pair -> isSound(pair.snd));
    }
    return value instanceof Attribute.Array array
        ? Stream.of(array.values).allMatch(TypeAnnotations::isSound)
        : !(value instanceof Attribute.Error);
  }
}
