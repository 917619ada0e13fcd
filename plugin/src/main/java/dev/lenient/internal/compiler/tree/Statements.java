package dev.lenient.internal.compiler.tree;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCDoWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import org.jspecify.annotations.Nullable;

/** Reads and rewires the places where a statement can stand. */
public final class Statements {
  private Statements() {}

  /** The statements that a block, a case or a lambda holds; empty for any other tree. */
  public static List<JCStatement> listOf(JCTree owner) {
    if (owner instanceof JCBlock block) {
      return block.stats;
    }
    if (owner instanceof JCCase group) {
      return group.stats;
    }
    return owner instanceof JCLambda lambda ? listOf(lambda.body) : List.nil();
  }

  /** The cases of a switch statement or expression; empty for any other tree. */
  public static List<JCCase> casesOf(JCTree tree) {
    if (tree instanceof JCSwitch statement) {
      return statement.cases;
    }
    return tree instanceof JCSwitchExpression expression ? expression.cases : List.nil();
  }

  /** The list that starts at {@code statement} within its owner's; empty if it is not there. */
  public static List<JCStatement> from(JCTree owner, JCTree statement) {
    List<JCStatement> cell = listOf(owner);
    while (cell.nonEmpty() && cell.head != statement) {
      cell = cell.tail;
    }
    return cell;
  }

  /** Makes {@code statements} the list of a block, a case or a lambda with a block. */
  public static void setList(JCTree owner, List<JCStatement> statements) {
    if (owner instanceof JCCase group) {
      group.stats = statements;
    } else {
      ((JCBlock) (owner instanceof JCLambda lambda ? lambda.body : owner)).stats = statements;
    }
  }

  /** The body of a loop, or null for any other tree. */
  public static @Nullable JCStatement loopBody(JCTree tree) {
    if (tree instanceof JCWhileLoop loop) {
      return loop.body;
    } else if (tree instanceof JCDoWhileLoop loop) {
      return loop.body;
    } else if (tree instanceof JCForLoop loop) {
      return loop.body;
    }
    return tree instanceof JCEnhancedForLoop loop ? loop.body : null;
  }

  /** Whether the parent's grammar allows any statement in the child's place. */
  public static boolean isReplaceable(JCTree parent, JCTree child) {
    if (parent instanceof JCIf branch) {
      return branch.thenpart == child || branch.elsepart == child;
    }
    return (parent instanceof JCLabeledStatement labelled && labelled.body == child)
        || loopBody(parent) == child
        || from(parent, child).nonEmpty();
  }

  /** Puts {@code replacement} in the place of a {@linkplain #isReplaceable replaceable} child. */
  public static void replace(JCTree parent, JCTree child, JCStatement replacement) {
    if (parent instanceof JCIf branch) {
      if (branch.thenpart == child) {
        branch.thenpart = replacement;
      } else {
        branch.elsepart = replacement;
      }
    } else if (parent instanceof JCLabeledStatement labelled) {
      labelled.body = replacement;
    } else if (parent instanceof JCWhileLoop loop) {
      loop.body = replacement;
    } else if (parent instanceof JCDoWhileLoop loop) {
      loop.body = replacement;
    } else if (parent instanceof JCForLoop loop) {
      loop.body = replacement;
    } else if (parent instanceof JCEnhancedForLoop loop) {
      loop.body = replacement;
    } else {
      from(parent, child).head = replacement;
      if (parent instanceof JCCase rule && rule.body == child) {
        rule.body = replacement;
      }
    }
  }

  /** Whether it is {@code this(...);} or {@code super(...);}. */
  public static boolean isConstructorCall(JCStatement statement) {
    return statement instanceof JCExpressionStatement expression
        && expression.expr instanceof JCMethodInvocation call
        && String.valueOf(TreeInfo.name(call.meth)).matches("this|super");
  }

  /** The returns that leave a body itself, and not a lambda or a class within it. */
  public static List<JCTree> returnsOf(JCBlock body) {
    ListBuffer<JCTree> returns = new ListBuffer<>();
    TreeWalk.where(
        body,
        tree -> {
          if (tree instanceof JCReturn) {
            returns.add(tree);
          }
          return !(tree instanceof JCLambda || tree instanceof JCClassDecl);
        });
    return returns.toList();
  }

  /** The body of a method, the initializer of a field, or an initializer block. */
  public static @Nullable JCTree codeOf(JCTree member) {
    if (member instanceof JCMethodDecl method) {
      return method.body;
    } else if (member instanceof JCVariableDecl field) {
      return field.init;
    }
    return member instanceof JCBlock ? member : null;
  }
}
