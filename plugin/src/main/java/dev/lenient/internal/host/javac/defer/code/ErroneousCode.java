package dev.lenient.internal.host.javac.defer.code;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import org.jspecify.annotations.Nullable;

/** Recognizes code from which javac cannot generate a class, though it may have no message. */
public final class ErroneousCode {
  private ErroneousCode() {}

  /** A quick look, for the many classes that an error elsewhere has not touched. */
  public static boolean isIn(JCClassDecl root) {
    boolean[] found = {false};
    TreeWalk.where(
        root,
        tree -> {
          found[0] |= isErroneous(tree);
          return !found[0] && !(tree instanceof JCModifiers);
        });
    return found[0];
  }

  static boolean isErroneous(JCTree node) {
    if (node instanceof JCVariableDecl variable) {
      return variable.sym == null || BrokenTypes.isBroken(variable.sym.type);
    }
    if (node instanceof JCFunctionalExpression function
        && (function.target == null || BrokenTypes.isBroken(function.target))) {
      return true;
    }
    if (node instanceof JCIdent name
        && (name.sym == null
            || (name.sym.owner instanceof ClassSymbol home && home.kind == Kinds.Kind.ERR))) {
      return true;
    }
    return node instanceof JCExpression && BrokenTypes.isBroken(node.type);
  }

  /** javac 17 loses track of the operands that wait for a switch which has lost its last result. */
  static boolean isBeyondJavac(JCSwitchExpression choice, @Nullable JCTree parent) {
    return !(parent instanceof JCReturn || parent instanceof JCVariableDecl)
        && TreeWalk.collect(choice, JCYield.class).stream()
            .noneMatch(exit -> exit.target == choice);
  }
}
