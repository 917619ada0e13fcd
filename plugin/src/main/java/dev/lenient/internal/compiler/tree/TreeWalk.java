package dev.lenient.internal.compiler.tree;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Visits a tree without recursion, so that no nesting that javac survives overflows the stack. */
public abstract class TreeWalk extends TreeScanner {
  private final List<JCTree> waiting = new ArrayList<>();

  /** Sees each node before its children, in no other order; returns whether to go into it. */
  protected abstract boolean enter(JCTree tree);

  public final void walk(JCTree root) {
    waiting.add(root);
    while (!waiting.isEmpty()) {
      JCTree tree = waiting.remove(waiting.size() - 1);
      if (enter(tree)) {
        tree.accept(this);
      }
    }
  }

  @Override
  public final void scan(@Nullable JCTree child) {
    if (child != null) {
      waiting.add(child);
    }
  }

  /** Walks {@code root}, going into each node that {@code enter} accepts. */
  public static void where(JCTree root, Predicate<JCTree> enter) {
    new TreeWalk() {
      @Override
      protected boolean enter(JCTree tree) {
        return enter.test(tree);
      }
    }.walk(root);
  }

  /** Every node of the given type, {@code root} included. */
  public static <T extends JCTree> List<T> collect(JCTree root, Class<T> type) {
    List<T> found = new ArrayList<>();
    where(
        root,
        tree -> {
          if (type.isInstance(tree)) {
            found.add(type.cast(tree));
          }
          return true;
        });
    return found;
  }
}
