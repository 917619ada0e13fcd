package dev.lenient.internal.host.javac.defer.emit;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.ListBuffer;
import java.util.HashMap;
import java.util.Map;

/** Made-up members have their types from the start, and so wait until their class is attributed. */
public final class WaitingTrees {
  private final Map<Symbol, ListBuffer<Runnable>> waiting = new HashMap<>();

  public void add(JCClassDecl type, Runnable work) {
    waiting.computeIfAbsent(type.sym.outermostClass(), root -> new ListBuffer<>()).add(work);
  }

  /** Adds what has waited for a top-level class. */
  public void flush(JCClassDecl root) {
    for (ListBuffer<Runnable> work = waiting.remove(root.sym); work != null && work.nonEmpty(); ) {
      work.next().run();
    }
  }
}
