package dev.lenient.internal.host.javac.suppression;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.core.values.LenientValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One value of a {@code @SuppressWarnings}.
 *
 * @param expression the literal, constant or concatenation that gives the value
 * @param declaration what is annotated
 */
public record Suppression(
    String value, JCExpression expression, JCAnnotation annotation, JCTree declaration) {

  public boolean isLenients() {
    return LenientValues.includes(value);
  }

  public static boolean anyIsLenients(List<Suppression> suppressions) {
    for (Suppression suppression : suppressions) {
      if (suppression.isLenients()) {
        return true;
      }
    }
    return false;
  }

  /** One of each: javac copies the annotations of record components and of {@code int a, b}. */
  public static List<Suppression> distinct(List<Suppression> suppressions) {
    Map<Integer, Suppression> byPosition = new TreeMap<>();
    for (Suppression suppression : suppressions) {
      byPosition.putIfAbsent(suppression.position(), suppression);
    }
    return new ArrayList<>(byPosition.values());
  }

  public int position() {
    return expression.getPreferredPosition();
  }

  /** False for an annotation that an extension such as Lombok has added to the tree. */
  public boolean isWrittenIn(Mentions text) {
    int start = TreeInfo.getStartPos(annotation.annotationType);
    return 0 <= start && start < position() && text.anyBetween(start, position() - 1);
  }
}
