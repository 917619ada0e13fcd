package dev.lenient.internal.host.javac.fix;

import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCSkip;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.lenient.internal.compiler.tree.DeadRegion;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Comments dead code out: it is often the real body, behind a temporary return. */
final class DeadCodeRepair {
  private final RepairContext shared;

  /** Where each loop that never runs ends, for the block that now stands in its place. */
  private final Map<SourceEditor, Map<Integer, Integer>> loopEnds = new HashMap<>();

  DeadCodeRepair(RepairContext shared) {
    this.shared = shared;
  }

  void repair(DeadRegion region, SourceEditor editor) {
    ParsedSource source = editor.source();
    shared.patch.count(Change.DEAD_CODE);
    if (region instanceof DeadRegion.Tail tail) {
      repairTail(tail, editor);
    } else if (region instanceof DeadRegion.IdleLoop idle) {
      repairLoop(idle, editor);
    } else {
      int open = source.find("{", source.start(region.place()));
      editor.nest(open + 1, source.end(region.place()) - 1, "if (true) {", List.of("}"));
    }
  }

  private void repairTail(DeadRegion.Tail tail, SourceEditor editor) {
    ParsedSource source = editor.source();
    JCStatement first = tail.code().head;
    JCStatement last = tail.code().last();
    int end = loopEnds.getOrDefault(editor, Map.of()).getOrDefault(last.pos, source.end(last));
    if (end < 0) {
      shared.patch.leave(editor, first.pos, "unreachable", "the code is not in the source");
    } else if (first == last && (first instanceof JCBreak || first instanceof JCSkip)) {
      editor.delete(source.start(first), end);
    } else {
      Comments.commentOut(editor, source.start(first), end, "");
    }
    int jump = source.start(tail.jump());
    String separator = source.beginsLine(jump) ? "\n" + source.indentation(jump) : " ";
    for (JCVariableDecl variable : tail.kept()) {
      String declaration =
          shared.name(variable.sym.type, editor, variable.sym.enclClass()) + " " + variable.name;
      boolean constant = variable.sym.getConstValue() != null;
      editor.insert(
          jump,
          (constant ? "final " + declaration + " = " + source.of(variable.init) : declaration)
              + ";"
              + separator);
    }
  }

  private void repairLoop(DeadRegion.IdleLoop idle, SourceEditor editor) {
    ParsedSource source = editor.source();
    JCStatement loop = idle.loop();
    int end = source.end(loop);
    loopEnds.computeIfAbsent(editor, key -> new HashMap<>()).put(loop.pos, end);
    if (loop instanceof JCForLoop counted && counted.init.nonEmpty()) {
      // The initializers run, and may have repairs of their own.
      editor.replace(source.start(loop), source.start(counted.init.head), "{ ");
      int afterInit = source.find(";", source.end(counted.init.last()) - 1);
      for (var cell = counted.init;
          cell.tail.nonEmpty() && !(cell.head instanceof JCVariableDecl);
          cell = cell.tail) {
        int comma = source.find(",", source.end(cell.head));
        editor.replace(comma, comma + 1, ";");
      }
      Comments.commentOut(editor, afterInit, end, "; } ");
    } else {
      Comments.commentOut(editor, source.start(loop), end, idle.inList() ? "" : "{} ");
    }
  }
}
