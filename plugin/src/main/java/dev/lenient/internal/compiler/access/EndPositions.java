package dev.lenient.internal.compiler.access;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.lang.reflect.Field;

/**
 * Gives made-up trees an end, as parsed ones have: other plugins cut their text out of the source.
 * javac keeps ends in a table of the unit until 26, and in the trees from 27 on.
 */
public final class EndPositions {
  private EndPositions() {}

  /** Makes every node of a new tree stand for the one character at its position. */
  public static <T extends JCTree> T markAll(T tree, JCCompilationUnit unit) {
    TreeWalk.where(
        tree,
        node -> {
          mark(node, node.pos + 1, unit);
          return true;
        });
    return tree;
  }

  /** Ends one new node where another ends. */
  public static <T extends JCTree> T markLike(T tree, JCTree model, JCCompilationUnit unit) {
    mark(tree, Math.max(tree.pos + 1, of(model, unit)), unit);
    return tree;
  }

  /** Negative if javac was not asked to keep it. */
  public static int of(JCTree tree, JCCompilationUnit unit) {
    Field table = Reflection.findField(JCCompilationUnit.class, "endPositions");
    if (table == null) {
      return (int) requireNonNull(Reflection.call(tree, JCTree.class, "getEndPosition"));
    }
    Object ends = Reflection.getOrNull(unit, table);
    return ends == null
        ? -1
        : (int) requireNonNull(Reflection.call(tree, JCTree.class, "getEndPosition", ends));
  }

  private static void mark(JCTree tree, int end, JCCompilationUnit unit) {
    if (tree instanceof JCBlock) {
      boolean renamed = Reflection.findField(JCBlock.class, "bracePos") != null;
      Reflection.set(tree, renamed ? "bracePos" : "endpos", Math.max(tree.pos, end - 1));
    }
    Field table = Reflection.findField(JCCompilationUnit.class, "endPositions");
    if (table == null) {
      Reflection.set(tree, Reflection.field(JCTree.class, "endpos"), end);
    } else if (Reflection.getOrNull(unit, table) != null) {
      Reflection.call(
          Reflection.get(unit, table.getName()), table.getType(), "storeEnd", tree, end);
    }
  }
}
