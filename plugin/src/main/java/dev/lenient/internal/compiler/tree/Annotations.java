package dev.lenient.internal.compiler.tree;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.util.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads annotations as they stand in the tree. */
public final class Annotations {
  private Annotations() {}

  /** The expressions that an annotation lists. */
  public static List<JCExpression> valuesOf(JCAnnotation annotation) {
    if (annotation.args.isEmpty()) {
      return List.of();
    }
    JCExpression argument = annotation.args.head;
    JCExpression value = argument instanceof JCAssign named ? named.rhs : argument;
    return value instanceof JCNewArray array && array.elems != null ? array.elems : List.of(value);
  }

  /** Under {@code -proc:only}, code inside methods has no types, and is read by its words. */
  public static boolean isSuppressWarnings(JCAnnotation annotation) {
    JCTree type = annotation.annotationType;
    if (type.type == null) {
      return List.of("SuppressWarnings", "java.lang.SuppressWarnings").contains(type.toString());
    }
    Name name = type.type.tsym == null ? null : type.type.tsym.getQualifiedName();
    return name != null && name.contentEquals("java.lang.SuppressWarnings");
  }

  public static @Nullable Object constant(JCExpression expression) {
    if (expression instanceof JCLiteral literal) {
      return literal.value;
    }
    return expression.type == null ? null : expression.type.constValue();
  }
}
