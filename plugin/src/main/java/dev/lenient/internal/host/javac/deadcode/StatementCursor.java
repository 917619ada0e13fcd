package dev.lenient.internal.host.javac.deadcode;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.util.List;
import dev.lenient.internal.compiler.tree.Statements;
import org.jspecify.annotations.Nullable;

/** A place in a list of statements. It only moves on, so any number of edits cost one pass. */
final class StatementCursor {
  private final JCTree owner;
  private @Nullable List<JCStatement> previous;

  StatementCursor(JCTree owner) {
    this.owner = owner;
  }

  /** Moves on to a statement; stays, and answers false, if the rest of the list lacks it. */
  boolean advanceTo(JCStatement statement) {
    List<JCStatement> before = previous;
    for (List<JCStatement> cell = cell(); cell.nonEmpty(); before = cell, cell = cell.tail) {
      if (cell.head == statement) {
        previous = before;
        return true;
      }
    }
    return false;
  }

  /**
   * Unlinks the statement in place, so that javac's loop, which is at it, goes on with the next.
   */
  void remove() {
    if (previous == null) {
      Statements.setList(owner, cell().tail);
    } else {
      previous.tail = cell().tail;
    }
  }

  void replace(JCStatement replacement) {
    cell().head = replacement;
  }

  private List<JCStatement> cell() {
    return previous == null ? Statements.listOf(owner) : previous.tail;
  }
}
