package dev.lenient.internal.host.javac.deadcode;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCDoWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSynchronized;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.Switches;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a statement can complete normally (JLS 14.22). Statements are judged from the
 * inside out and are free of dead code by then, so each verdict only looks at the children's.
 */
final class Reachability {
  private static final Set<JCTree.Tag> JUMPS =
      EnumSet.of(
          JCTree.Tag.RETURN,
          JCTree.Tag.THROW,
          JCTree.Tag.BREAK,
          JCTree.Tag.CONTINUE,
          JCTree.Tag.YIELD);

  private Set<JCTree> abrupt = new HashSet<>();
  private final Set<JCTree> absent;

  /** Regards the given catches and statements as not there. */
  Reachability(Set<JCTree> absent) {
    this.absent = absent;
  }

  /** Judges a statement whose parts have been judged; returns whether it can complete normally. */
  boolean judge(JCTree statement) {
    boolean completes = verdict(statement);
    if (!completes) {
      abrupt.add(statement);
    }
    return completes;
  }

  private boolean verdict(JCTree statement) {
    if (statement instanceof JCBlock block) {
      return completes(block.stats);
    } else if (statement instanceof JCIf branch) {
      return branch.elsepart == null || completes(branch.thenpart) || completes(branch.elsepart);
    } else if (statement instanceof JCWhileLoop loop) {
      return !isTrue(loop.cond) || isLeftByBreak(loop);
    } else if (statement instanceof JCForLoop loop) {
      return !isTrue(loop.cond) || isLeftByBreak(loop);
    } else if (statement instanceof JCDoWhileLoop loop) {
      return doCompletes(loop);
    } else if (statement instanceof JCLabeledStatement labelled) {
      return completes(labelled.body) || isLeftByBreak(labelled);
    } else if (statement instanceof JCSynchronized guarded) {
      return completes(guarded.body);
    } else if (statement instanceof JCTry attempt) {
      return tryCompletes(attempt);
    } else if (statement instanceof JCSwitch choice) {
      return switchCompletes(choice);
    }
    return !JUMPS.contains(statement.getTag());
  }

  /** The verdict on a statement that has been judged. */
  boolean completes(JCTree statement) {
    return !abrupt.contains(statement);
  }

  private boolean completes(com.sun.tools.javac.util.List<JCStatement> statements) {
    JCTree last = null;
    for (var cell = statements; cell.nonEmpty() && !absent.contains(cell.head); cell = cell.tail) {
      last = cell.head;
    }
    return last == null || completes(last);
  }

  /** Starts a new set, as clearing would cost each small statement the table of the largest. */
  void forget() {
    abrupt = new HashSet<>();
  }

  private boolean doCompletes(JCDoWhileLoop loop) {
    return (!isTrue(loop.cond)
            && (completes(loop.body) || new JumpSearch(loop, JCTree.Tag.CONTINUE).finds()))
        || isLeftByBreak(loop);
  }

  private boolean tryCompletes(JCTry tree) {
    boolean completes = completes(tree.body);
    for (JCCatch handler : tree.catchers) {
      completes |= !absent.contains(handler) && completes(handler.body);
    }
    return completes && (tree.finalizer == null || completes(tree.finalizer));
  }

  private boolean switchCompletes(JCSwitch tree) {
    if (tree.cases.isEmpty() || completes(tree.cases.last().stats)) {
      return true;
    }

    for (JCCase group : tree.cases) {
      if (group.caseKind == JCCase.RULE && completes(group.stats)) {
        return true;
      }
    }
    return isLeftByBreak(tree) || !Switches.isExhaustive(tree);
  }

  private boolean isLeftByBreak(JCTree statement) {
    return new JumpSearch(statement, JCTree.Tag.BREAK).finds();
  }

  private static boolean isTrue(@Nullable JCExpression condition) {
    return condition == null || (condition.type != null && condition.type.isTrue());
  }

  /** Looks for a break or continue that arrives at its target. */
  private final class JumpSearch extends TreeWalk {
    private final JCTree target;
    private final JCTree.Tag jump;
    private boolean found;

    JumpSearch(JCTree target, JCTree.Tag jump) {
      this.target = target;
      this.jump = jump;
    }

    boolean finds() {
      walk(target);
      return found;
    }

    @Override
    protected boolean enter(JCTree tree) {
      if (absent.contains(tree)) {
        return false;
      }
      if (tree.hasTag(jump)) {
        JCTree goal = tree instanceof JCBreak exit ? exit.target : ((JCContinue) tree).target;
        // A jump without a target is an error already, and should not cause warnings as well.
        found |= goal == target || goal == null;
      }
      if (found || tree instanceof JCExpression || tree instanceof JCClassDecl) {
        return false;
      }
      if (tree instanceof JCTry guarded
          && guarded.finalizer != null
          && !completes(guarded.finalizer)) {
        scan(guarded.finalizer);
        return false;
      }
      return tree == target || !catchesEveryJump(tree);
    }

    private boolean catchesEveryJump(JCTree tree) {
      return jump == JCTree.Tag.BREAK
          && !(target instanceof JCLabeledStatement)
          && (tree instanceof JCSwitch || Statements.loopBody(tree) != null);
    }
  }
}
