package dev.lenient.internal.compiler.access;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeScanner;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Gives made-up trees an end, as parsed ones have: other plugins cut their text out of the source.
 * javac keeps ends in a table of the unit until 26, and in the trees from 27 on.
 */
public final class EndPositions {
  private static final @Nullable Field TABLE =
      Reflection.findField(JCCompilationUnit.class, "endPositions");
  private static final Method GET_END =
      TABLE == null
          ? Reflection.method(JCTree.class, "getEndPosition")
          : Reflection.method(JCTree.class, "getEndPosition", TABLE.getType());

  private EndPositions() {}

  /** Makes every node of a new tree stand for the one character at its position. */
  public static <T extends JCTree> T markAll(T tree, JCCompilationUnit unit) {
    new TreeScanner() {
      @Override
      public void scan(@Nullable JCTree node) {
        if (node != null) {
          mark(node, node.pos + 1, unit);
          node.accept(this);
        }
      }
    }.scan(tree);
    return tree;
  }

  /** Ends one new node where another ends. */
  public static <T extends JCTree> T markLike(T tree, JCTree model, JCCompilationUnit unit) {
    mark(tree, Math.max(tree.pos + 1, of(model, unit)), unit);
    return tree;
  }

  /** Negative if javac was not asked to keep it. */
  public static int of(JCTree tree, JCCompilationUnit unit) {
    if (TABLE == null) {
      return (int) requireNonNull(Reflection.call(tree, GET_END));
    }
    Object ends = Reflection.getOrNull(unit, TABLE);
    return ends == null ? -1 : (int) requireNonNull(Reflection.call(tree, GET_END, ends));
  }

  private static void mark(JCTree tree, int end, JCCompilationUnit unit) {
    if (tree instanceof JCBlock) {
      boolean renamed = Reflection.findField(JCBlock.class, "bracePos") != null;
      Reflection.set(tree, renamed ? "bracePos" : "endpos", Math.max(tree.pos, end - 1));
    }
    if (TABLE == null) {
      Reflection.set(tree, Reflection.field(JCTree.class, "endpos"), end);
    } else if (Reflection.getOrNull(unit, TABLE) != null) {
      Reflection.call(
          Reflection.get(unit, TABLE.getName()), TABLE.getType(), "storeEnd", tree, end);
    }
  }
}
