package dev.lenient.internal.compiler.tree;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the labels of a switch, whose trees differ between javac's releases. */
public final class Switches {
  private Switches() {}

  /**
   * Whether the statement always takes one of its cases: it has a default, or javac demands that it
   * cover every value (JLS 14.11.2). The tree need not have types.
   */
  public static boolean isExhaustive(JCSwitch choice) {
    for (JCCase group : choice.cases) {
      for (JCTree label : group.labels) {
        if (isDefault(label) || patternOf(label) != null || TreeInfo.isNull(constantOf(label))) {
          return true;
        }
      }
    }
    return choice.patternSwitch;
  }

  public static boolean isDefault(JCTree label) {
    return label.hasTag(JCTree.Tag.DEFAULTCASELABEL);
  }

  public static @Nullable JCPattern patternOf(JCTree label) {
    List<JCPattern> patterns = TreeWalk.collect(label, JCPattern.class);
    return patterns.isEmpty() ? null : patterns.get(0);
  }

  /** From 21 on, a label wraps its expression. */
  public static JCTree constantOf(JCTree label) {
    List<JCExpression> parts = TreeWalk.collect(label, JCExpression.class);
    return parts.isEmpty() ? label : parts.get(0);
  }

  /** Whether a pattern of a case matches every value of its type. */
  public static boolean isUnguarded(JCCase group, JCPattern pattern) {
    Set<JCTree> parts = new HashSet<>();
    TreeWalk.where(group, part -> parts.add(part) && part == group);
    // Whatever is neither a label nor a statement is the guard.
    parts.removeIf(
        part -> part == group || group.labels.contains(part) || group.stats.contains(part));
    return pattern instanceof JCBindingPattern && parts.isEmpty();
  }

  public static JCExpression selectorOf(JCTree switchTree) {
    return switchTree instanceof JCSwitch statement
        ? statement.selector
        : ((JCSwitchExpression) switchTree).selector;
  }
}
