package dev.lenient.internal.suppression;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.lenient.internal.settings.Kind;

/**
 * One value of a {@code @SuppressWarnings}.
 *
 * @param expression the literal, constant or concatenation that gives the value
 * @param declaration what is annotated
 */
public record Suppression(
    String value, JCExpression expression, JCAnnotation annotation, JCTree declaration) {

  public boolean isLenients() {
    return value.equals("lenient") || value.startsWith("lenient:");
  }

  boolean names(Kind kind) {
    return kind != Kind.DEFERRED && (value.equals("lenient") || value.equals(kind.tag()));
  }
}
