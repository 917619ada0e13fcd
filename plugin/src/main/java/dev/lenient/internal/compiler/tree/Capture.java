package dev.lenient.internal.compiler.tree;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.core.flow.Captures;
import dev.lenient.internal.core.flow.Outline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A local variable, and a lambda or class that uses it and does not declare it.
 *
 * @param index of the member that declares the variable
 */
public record Capture(VarSymbol variable, JCTree closure, TreeIndex index) {
  /**
   * For javac's complaint that a variable is not effectively final; null if it is about a guard.
   */
  public static @Nullable Capture of(JCDiagnostic error, Context context) {
    JCTree use = error.getDiagnosticPosition().getTree();
    if (use == null || !(error.getArgs()[0] instanceof VarSymbol variable)) {
      return null;
    }
    Env<AttrContext> env = Enter.instance(context).getEnv(variable.enclClass());
    for (JCTree member : env == null ? List.<JCTree>of() : env.enclClass.defs) {
      if (member.pos >= 0 && Extent.of(member).contains(use.pos)) {
        TreeIndex index = new TreeIndex(member);
        JCTree closure = null;
        for (JCTree tree = use;
            tree != null && !declares(tree, variable);
            tree = index.parent(tree)) {
          closure = isClosure(tree) ? tree : closure;
        }
        if (closure != null) {
          return new Capture(variable, closure, index);
        }
      }
    }
    return null;
  }

  /** Whether the closure's copy could ever differ from the variable. In doubt, it could. */
  public boolean mayGoStale() {
    Outline<JCTree> member = Outlines.of(index.nodes().get(0));
    return member.all().stream()
        .filter(each -> each.source() == closure)
        .findFirst()
        .map(own -> Captures.mayGoStale(member, own, variable))
        .orElse(true);
  }

  public boolean isAssignedIn(@Nullable JCTree code) {
    return code != null
        && TreeWalk.collect(code, JCExpression.class).stream()
            .anyMatch(each -> Outlines.assignedBy(each) == variable);
  }

  public boolean isDeclaredIn(JCTree tree) {
    return declares(tree, variable);
  }

  private static boolean declares(JCTree tree, VarSymbol variable) {
    return Extent.of(tree).contains(variable.pos);
  }

  private static boolean isClosure(JCTree tree) {
    return tree instanceof JCLambda || tree instanceof JCClassDecl;
  }
}
