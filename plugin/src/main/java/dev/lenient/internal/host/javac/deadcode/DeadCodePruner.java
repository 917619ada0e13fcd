package dev.lenient.internal.host.javac.deadcode;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.AttributionListener;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.host.javac.log.PendingFindings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds dead code the moment that the statement before it is attributed, and has it cut.
 *
 * <p>Downgrading javac's error would not do: after it, {@code Flow} answers wrongly whether methods
 * return, lambdas have values and bindings are in scope, and {@code Attr} asks it all along.
 */
public final class DeadCodePruner implements AttributionListener {
  private final Context context;
  private final PendingFindings findings;
  private final BiConsumer<JCStatement, Env<AttrContext>> check;
  private final Reachability reachability = new Reachability(Collections.emptySet());

  /** The statements being attributed, outermost first, and the tree of each one's environment. */
  private final List<JCTree> enclosing = new ArrayList<>();

  private final List<JCTree> owners = new ArrayList<>();
  private @Nullable DeadCodeCutter cutter;

  /** Takes a check for each dead statement after a jump. */
  public DeadCodePruner(
      Context context, PendingFindings findings, BiConsumer<JCStatement, Env<AttrContext>> check) {
    this.check = check;
    this.context = context;
    this.findings = findings;
  }

  @Override
  public void entering(JCTree tree, Env<AttrContext> env) {
    if (isIdleLoop(env.tree) && Statements.loopBody(env.tree) == tree) {
      cutter().prepareLoopBody(env);
    }
    enclosing.add(tree);
    owners.add(env.tree);
  }

  @Override
  public void attributed(JCTree tree, Env<AttrContext> env) {

    if (isIdleLoop(tree)) {
      if (isInList(env)) {
        cutter().cutListedLoop((JCStatement) tree, env);
      } else {
        cutter().cutNestedLoop((JCStatement) tree, parent(enclosing), env);
      }
    } else if (!reachability.judge(tree)) {
      if (env.tree instanceof JCClassDecl && tree instanceof JCBlock initializer) {
        cutter().letComplete(initializer, env);
      } else if (isInList(env)) {
        com.sun.tools.javac.util.List<JCStatement> cell = Statements.from(env.tree, tree);
        if (cell.nonEmpty() && cell.tail.nonEmpty()) {
          cutter().cutAfter(cell, env);
        }
      }
    }
  }

  @Override
  public void leaving() {
    enclosing.remove(enclosing.size() - 1);
    owners.remove(owners.size() - 1);
    if (enclosing.isEmpty()) {
      reachability.forget();
    }
  }

  /** A block, case or lambda gives its statements an environment of their own; an if does not. */
  private boolean isInList(Env<AttrContext> env) {
    return env.tree != parent(owners) && Statements.listOf(env.tree).nonEmpty();
  }

  private static @Nullable JCTree parent(List<JCTree> stack) {
    return stack.size() < 2 ? null : stack.get(stack.size() - 2);
  }

  private static boolean isIdleLoop(JCTree tree) {
    JCExpression condition = null;
    if (tree instanceof JCWhileLoop loop) {
      condition = loop.cond;
    } else if (tree instanceof JCForLoop loop) {
      condition = loop.cond;
    }
    return condition != null && condition.type != null && condition.type.isFalse();
  }

  /** Valid code never needs one. */
  private DeadCodeCutter cutter() {
    if (cutter == null) {
      cutter = new DeadCodeCutter(context, findings, check);
    }
    return cutter;
  }
}
