package dev.lenient.internal.host.javac.deadcode;

import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.access.Environments;
import dev.lenient.internal.compiler.tree.DeadRegion;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.Messages;
import dev.lenient.internal.host.javac.log.PendingFindings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Type-checks dead code, then leaves the tree as if the code had never been written. */
final class DeadCodeCutter {
  private final Context context;
  private final PendingFindings findings;
  private final BiConsumer<JCStatement, Env<AttrContext>> check;
  private final Environments environments;
  private final TreeMaker make;
  private final Traces traces;
  private final CaseVariables caseVariables = new CaseVariables();
  private final Map<JCTree, StatementCursor> cursors = new HashMap<>();

  DeadCodeCutter(
      Context context, PendingFindings findings, BiConsumer<JCStatement, Env<AttrContext>> check) {
    this.check = check;
    this.context = context;
    this.findings = findings;
    this.environments = new Environments(context);
    this.make = TreeMaker.instance(context);
    this.traces = new Traces(context, environments);
  }

  /** Cuts what follows the head of {@code cell}, which ends javac's loop over that list. */
  void cutAfter(List<JCStatement> cell, Env<AttrContext> env) {
    if (isJShellWrapper(env) || returnsAboveConstructorCall(cell, env)) {
      return;
    }
    List<JCStatement> dead = cell.tail;
    cell.tail = List.nil();
    List<JCVariableDecl> kept =
        env.tree instanceof JCCase group
            ? caseVariables.usedLater(dead, group, env.next.tree)
            : List.nil();
    if (kept.isEmpty() && environments.isSpeculative(env)) {
      return;
    }
    environments.detachResults(env);
    for (JCStatement statement : dead) {
      Attr.instance(context).attribStat(statement, env);
      if (!environments.isSpeculative(env)) {
        check.accept(statement, env);
      }
    }
    report(new DeadRegion.Tail(env.tree, cell.head, dead, kept), env);
    for (JCStatement statement : dead) {
      discard(statement, env);
    }
    CaseVariables.declareFirst(kept, env.tree, env.toplevel, make);
  }

  /** JShell puts a return after each statement, and relies on the error to take it out again. */
  private static boolean isJShellWrapper(Env<AttrContext> env) {
    return env.enclMethod != null
        && env.enclMethod.body == env.tree
        && env.enclMethod.name.contentEquals("do_it$")
        && env.enclClass.name.toString().startsWith("$JShell$");
  }

  /** Without that call, the constructor would hand out an object that was never initialized. */
  private static boolean returnsAboveConstructorCall(List<JCStatement> cell, Env<AttrContext> env) {
    if (env.enclMethod == null || env.enclMethod.body != env.tree) {
      return false;
    }
    for (JCStatement dead : cell.tail) {
      if (Statements.isConstructorCall(dead)) {
        return Statements.returnsOf(env.enclMethod.body).stream()
            .anyMatch(exit -> exit.pos < dead.pos);
      }
    }
    return false;
  }

  void prepareLoopBody(Env<AttrContext> bodyEnv) {
    environments.detachResults(bodyEnv);
  }

  /** Leaves only the initializers of a loop that never runs, and that stands in a list. */
  void cutListedLoop(JCStatement loop, Env<AttrContext> env) {
    StatementCursor cursor = cursors.computeIfAbsent(env.tree, StatementCursor::new);
    // A loop that has no place in its list stands in a dead tail, which goes as a whole.
    if (cursor.advanceTo(loop)) {
      JCBlock rest = remainsOf(loop, true, env);
      if (rest.stats.isEmpty()) {
        cursor.remove();
      } else {
        cursor.replace(rest);
      }
    }
  }

  /** The same for the body of another statement, which cannot do without one. */
  void cutNestedLoop(JCStatement loop, @Nullable JCTree parent, Env<AttrContext> env) {
    if (parent != null && Statements.isReplaceable(parent, loop)) {
      Statements.replace(parent, loop, remainsOf(loop, false, env));
    }
  }

  private JCBlock remainsOf(JCStatement loop, boolean inList, Env<AttrContext> env) {
    DeadRegion region = new DeadRegion.IdleLoop(loop, inList);
    report(region, env);
    for (JCStatement statement : region.code()) {
      discard(statement, env);
    }
    List<JCStatement> initializers = loop instanceof JCForLoop counted ? counted.init : List.nil();
    return EndPositions.markLike(make.at(loop.pos).Block(0, initializers), loop, env.toplevel);
  }

  void letComplete(JCBlock initializer, Env<AttrContext> env) {
    DeadRegion.AbruptInitializer region = new DeadRegion.AbruptInitializer(initializer);
    report(region, env);
    region.letComplete(make, env.toplevel);
  }

  private void discard(JCStatement statement, Env<AttrContext> env) {
    if (traces.erase(statement, env) && !environments.isSpeculative(env)) {
      // javac checks type annotations when the class is done, and by then these are gone.
      Attr attr = Attr.instance(context);
      attr.postAttr(statement);
      attr.validateTypeAnnotations(statement, false);
    }
  }

  private void report(DeadRegion region, Env<AttrContext> env) {
    if (!environments.isSpeculative(env)) {
      findings.add(JavacFinding.of(region, env.toplevel.sourcefile, new Messages(context)));
    }
  }
}
