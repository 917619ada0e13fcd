package dev.lenient.internal.host.netbeans;

import com.sun.source.tree.TreeVisitor;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeCopier;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.access.Environments;
import dev.lenient.internal.compiler.access.Replacements;
import dev.lenient.internal.compiler.tree.Outlines;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.flow.DeadCode;
import dev.lenient.internal.core.flow.Outline;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a dead {@code return} or {@code yield} from having a say in the type of its lambda or
 * switch. The IDE's type checker cannot be replaced, so the statement itself behaves differently
 * for it, and like any other for everyone else.
 */
final class DeadResults implements TaskListener {
  /** With this option, the editor parses the whole file after an edit, and not just one method. */
  private static final String NO_PARTIAL_REPARSE = "lombokDetected";

  private final Context context;
  private final Environments environments;

  DeadResults(Context context) {
    this.context = context;
    this.environments = new Environments(context);
  }

  /** A class may be type-checked before its turn, as another's superclass. */
  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER
        && event.getCompilationUnit() instanceof JCCompilationUnit unit) {
      try {
        TreeWalk.where(
            unit,
            tree ->
                !(tree instanceof JCLambda || tree instanceof JCSwitchExpression)
                    || !markIn(tree, unit));
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        IdeLog.once("left dead results to javac, after " + e);
      }
    }
  }

  private boolean markIn(JCTree tree, JCCompilationUnit unit) {
    for (DeadCode.Region<JCTree> region : new DeadCode<>(Outlines.of(tree)).regions()) {
      TreeIndex index = new TreeIndex(tree);
      for (Outline<JCTree> statement : region.statements()) {
        for (Outline<JCTree> each : statement.all()) {
          JCStatement marked = marked(each.source());
          JCTree parent = index.parent(each.source());
          if (marked != null
              && parent != null
              && leaves(each.source(), region.owner().source(), index)
              && Statements.isReplaceable(parent, each.source())) {
            Statements.replace(
                parent, each.source(), EndPositions.markLike(marked, each.source(), unit));
            Options.instance(context).put(NO_PARTIAL_REPARSE, NO_PARTIAL_REPARSE);
          }
        }
      }
    }
    return true;
  }

  /** Whether the result is for something around the dead code, and not within it. */
  private static boolean leaves(JCTree result, JCTree owner, TreeIndex index) {
    JCTree target =
        result instanceof JCYield
            ? index.enclosing(result, JCSwitchExpression.class)
            : index.enclosing(result, JCLambda.class);
    return target != null
        && index.isWithin(owner, target)
        && index.enclosing(result, JCClassDecl.class) == index.enclosing(target, JCClassDecl.class);
  }

  private @Nullable JCStatement marked(@Nullable Object tree) {
    if (tree instanceof JCReturn exit && !(tree instanceof DeadReturn)) {
      return new DeadReturn(exit.expr).setPos(exit.pos);
    }
    return tree instanceof JCYield exit && !(tree instanceof DeadYield)
        ? new DeadYield(exit.value).setPos(exit.pos)
        : null;
  }

  /** The scanners that collect a lambda's or a switch's results are anonymous. */
  private boolean admits(JCTree.Visitor visitor) {
    if (visitor instanceof Attr checker) {
      environments.detachResults(Replacements.environmentOf(checker));
    }
    return !visitor
        .getClass()
        .getName()
        .matches(".*\\.javac\\.comp\\.(Argument)?Attr(\\$\\w+)?\\$\\d+");
  }

  /** javac tries out overloads on copies. */
  @SuppressWarnings("unchecked")
  private <R> R keptDead(R result, TreeVisitor<R, ?> visitor) {
    JCStatement copy = visitor instanceof TreeCopier<?> ? marked(result) : null;
    return copy == null ? result : (R) copy;
  }

  private final class DeadReturn extends JCReturn {
    DeadReturn(@Nullable JCExpression value) {
      super(value);
    }

    @Override
    public void accept(Visitor visitor) {
      if (admits(visitor)) {
        super.accept(visitor);
      }
    }

    @Override
    public <R, D> R accept(TreeVisitor<R, D> visitor, D data) {
      return keptDead(super.accept(visitor, data), visitor);
    }
  }

  private final class DeadYield extends JCYield {
    DeadYield(JCExpression value) {
      super(value, null);
    }

    @Override
    public void accept(Visitor visitor) {
      if (admits(visitor)) {
        super.accept(visitor);
      }
    }

    @Override
    public <R, D> R accept(TreeVisitor<R, D> visitor, D data) {
      return keptDead(super.accept(visitor, data), visitor);
    }
  }
}
