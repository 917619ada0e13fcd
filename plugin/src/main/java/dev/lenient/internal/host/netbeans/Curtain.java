package dev.lenient.internal.host.netbeans;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.ListBuffer;
import dev.lenient.internal.compiler.tree.Outlines;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.flow.DeadCode;
import dev.lenient.internal.core.flow.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Takes the dead code out of a tree that has its types, and can put it back. */
final class Curtain {
  /** A place, and the key of the error that javac would give there. */
  record Hidden(JCTree place, String error) {}

  private final JCTree tree;
  private final TreeMaker make;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  Curtain(JCTree tree, Context context) {
    this.tree = tree;
    this.make = TreeMaker.instance(context).forToplevel(null);
  }

  List<Hidden> draw() {
    List<Hidden> hidden = new ArrayList<>();
    try {
      for (DeadCode.Region<JCTree> region : new DeadCode<>(Outlines.of(tree)).regions()) {
        JCTree first = region.statements().get(0).source();
        hidden.add(new Hidden(first, "unreachable.stmt"));
        if (region.owner().shape() == Shape.LOOP) {
          emptyLoop(region.owner().source(), (JCStatement) first);
        } else {
          cutTail(region.owner().source(), first);
        }
      }
      for (JCClassDecl type : TreeWalk.collect(tree, JCClassDecl.class)) {
        for (JCTree member : type.defs) {
          if (member instanceof JCBlock block && !new DeadCode<>(Outlines.of(block)).completes()) {
            hidden.add(new Hidden(block, "initializer.must.be.able.to.complete.normally"));
            letComplete(block);
          }
        }
      }
      return hidden;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      IdeLog.once("left dead code to javac, after " + e);
      open();
      return List.of();
    }
  }

  void open() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  /** A variable of a case is in scope in the later ones. */
  private void cutTail(JCTree owner, JCTree first) {
    com.sun.tools.javac.util.List<JCStatement> whole = Statements.listOf(owner);
    ListBuffer<JCStatement> live = new ListBuffer<>();
    for (JCStatement dead : Statements.from(owner, first)) {
      if (owner instanceof JCCase
          && dead instanceof JCVariableDecl variable
          && variable.sym != null) {
        JCVariableDecl bare = (JCVariableDecl) variable.clone();
        bare.init = null;
        live.add(bare);
      }
    }
    whole.stream().takeWhile(statement -> statement != first).forEach(live::add);
    undo.push(() -> Statements.setList(owner, whole));
    Statements.setList(owner, live.toList());
  }

  private void letComplete(JCBlock initializer) {
    var statements = initializer.stats;
    undo.push(() -> initializer.stats = statements);
    make.at(initializer.pos);
    initializer.stats =
        com.sun.tools.javac.util.List.of(
            make.If(make.Literal(true), make.Block(0, statements), null));
  }

  /** Even an empty body is an error while the condition is a constant. */
  private void emptyLoop(JCTree loop, JCStatement body) {
    JCStatement nothing = make.at(body.pos).Block(0, com.sun.tools.javac.util.List.nil());
    undo.push(() -> Statements.replace(loop, nothing, body));
    Statements.replace(loop, body, nothing);
    if (loop instanceof JCForLoop counted) {
      JCExpression condition = counted.cond;
      var step = counted.step;
      undo.push(() -> counted.cond = condition);
      undo.push(() -> counted.step = step);
      counted.cond = never(condition);
      counted.step = com.sun.tools.javac.util.List.nil();
    } else if (loop instanceof JCWhileLoop plain) {
      JCExpression condition = plain.cond;
      undo.push(() -> plain.cond = condition);
      plain.cond = never(condition);
    }
  }

  /** False, but no constant to javac. */
  private JCExpression never(JCExpression condition) {
    JCExpression never = make.at(condition.pos).Literal(false);
    return make.TypeCast(never.type.baseType(), never);
  }
}
