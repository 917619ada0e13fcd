package dev.lenient.internal.compiler.tree;

import static org.objectweb.asm.Opcodes.RETURN;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCDoWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCSynchronized;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.core.flow.Outline;
import dev.lenient.internal.core.flow.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the core's outline of a tree, with or without its types. */
public final class Outlines {
  private Outlines() {}

  public static Outline<JCTree> of(JCTree tree) {
    Outline<JCTree> shaped = shaped(tree);
    return shaped != null ? shaped : new Outline<>(Shape.PLAIN, tree, within(tree));
  }

  private static @Nullable Outline<JCTree> shaped(JCTree tree) {
    if (tree instanceof JCBlock block) {
      return node(Shape.BLOCK, tree, block.stats);
    } else if (tree instanceof JCIf branch) {
      return node(Shape.CHOICE, tree, Arrays.asList(branch.cond, branch.thenpart, branch.elsepart));
    } else if (tree instanceof JCConditional choice) {
      return node(Shape.CHOICE, tree, List.of(choice.cond, choice.truepart, choice.falsepart));
    } else if (tree instanceof JCWhileLoop loop) {
      return loop(tree, List.of(), loop.cond, List.of(), loop.body);
    } else if (tree instanceof JCForLoop loop) {
      return loop(tree, loop.init, loop.cond, loop.step, loop.body);
    } else if (tree instanceof JCDoWhileLoop loop) {
      return node(Shape.DO_LOOP, tree, List.of(loop.body, loop.cond))
          .withConstant(constant(loop.cond));
    } else if (tree instanceof JCEnhancedForLoop loop) {
      return node(Shape.EACH_LOOP, tree, Arrays.asList(loop.getVariable(), loop.expr, loop.body));
    } else if (tree instanceof JCLabeledStatement labelled) {
      return node(Shape.LABELLED, tree, List.of(labelled.body)).named(labelled.label);
    } else if (tree instanceof JCSynchronized guarded) {
      return node(Shape.BLOCK, tree, List.of(guarded.lock, guarded.body));
    } else if (tree instanceof JCSwitch choice) {
      return choice(Shape.SWITCH, tree, choice.selector)
          .withConstant(Switches.isExhaustive(choice));
    } else if (tree instanceof JCSwitchExpression choice) {
      return choice(Shape.SWITCH_EXPRESSION, tree, choice.selector);
    } else if (tree instanceof JCCase group) {
      return node(group.caseKind == JCCase.RULE ? Shape.RULE : Shape.CASE, tree, group.stats);
    } else if (tree instanceof JCTry attempt) {
      return attempt(attempt);
    } else if (tree instanceof JCBreak jump) {
      return node(Shape.BREAK, tree, List.of()).named(jump.label);
    } else if (tree instanceof JCContinue jump) {
      return node(Shape.CONTINUE, tree, List.of()).named(jump.label);
    } else if (tree instanceof JCVariableDecl variable) {
      return new Outline<>(Shape.DECLARATION, tree, within(tree)).named(variable.sym);
    }
    Symbol assigned = assignedBy(tree);
    Shape shape =
        switch (tree.getTag()) {
          case RETURN -> Shape.RETURN;
          case THROW -> Shape.THROW;
          case YIELD -> Shape.YIELD;
          case CATCH -> Shape.CATCH;
          case LAMBDA, CLASSDEF -> Shape.CLOSURE;
          default -> assigned == null ? null : Shape.ASSIGNMENT;
        };
    return shape == null ? null : new Outline<>(shape, tree, within(tree)).named(assigned);
  }

  static @Nullable Symbol assignedBy(JCTree tree) {
    JCTree target = null;
    if (tree instanceof JCAssign assignment) {
      target = assignment.lhs;
    } else if (tree instanceof JCAssignOp assignment) {
      target = assignment.lhs;
    } else if (tree instanceof JCUnary step && step.getTag().isIncOrDecUnaryOp()) {
      target = step.arg;
    }
    return target == null ? null : TreeInfo.symbol(TreeInfo.skipParens(target));
  }

  private static Outline<JCTree> node(Shape shape, JCTree tree, List<? extends JCTree> parts) {
    List<Outline<JCTree>> outlines = new ArrayList<>();
    for (JCTree part : parts) {
      if (part != null) {
        outlines.add(of(part));
      }
    }
    return new Outline<>(shape, tree, outlines);
  }

  private static Outline<JCTree> loop(
      JCTree tree,
      List<? extends JCTree> start,
      @Nullable JCExpression condition,
      List<? extends JCTree> step,
      JCTree body) {
    List<Outline<JCTree>> parts =
        List.of(
            node(Shape.PLAIN, tree, start),
            node(Shape.PLAIN, tree, Stream.ofNullable(condition).toList()),
            node(Shape.PLAIN, tree, step),
            of(body));
    return new Outline<>(Shape.LOOP, tree, parts)
        .withConstant(condition == null ? Boolean.TRUE : constant(condition));
  }

  private static @Nullable Boolean constant(JCExpression condition) {
    if (TreeInfo.skipParens(condition) instanceof JCLiteral literal
        && literal.getValue() instanceof Boolean value) {
      return value;
    }
    boolean known = condition.type != null && (condition.type.isTrue() || condition.type.isFalse());
    return known ? condition.type.isTrue() : null;
  }

  /** A guard runs before any case, and so counts with the selector. */
  private static Outline<JCTree> choice(Shape shape, JCTree tree, JCExpression selector) {
    List<Outline<JCTree>> first = new ArrayList<>(List.of(of(selector)));
    List<Outline<JCTree>> parts = new ArrayList<>();
    for (JCCase group : Statements.casesOf(tree)) {
      first.addAll(within(group, Set.copyOf(group.stats)));
      parts.add(of(group));
    }
    parts.add(0, new Outline<>(Shape.PLAIN, selector, first));
    return new Outline<>(shape, tree, parts);
  }

  private static Outline<JCTree> attempt(JCTry tree) {
    List<Outline<JCTree>> parts =
        new ArrayList<>(List.of(node(Shape.PLAIN, tree, tree.resources), of(tree.body)));
    tree.catchers.forEach(handler -> parts.add(of(handler)));
    if (tree.finalizer != null) {
      parts.add(node(Shape.FINALLY, tree, List.of(tree.finalizer)));
    }
    return new Outline<>(Shape.TRY, tree, parts);
  }

  private static List<Outline<JCTree>> within(JCTree tree) {
    return within(tree, Set.of());
  }

  /** An expression may be too deep for recursion. */
  private static List<Outline<JCTree>> within(JCTree tree, Set<JCTree> except) {
    List<Outline<JCTree>> found = new ArrayList<>();
    TreeWalk.where(
        tree,
        each -> {
          if (except.contains(each)) {
            return false;
          }
          Outline<JCTree> shaped = each == tree ? null : shaped(each);
          if (shaped != null) {
            found.add(shaped);
          }
          return shaped == null;
        });
    // The walk takes the last child first.
    Collections.reverse(found);
    return found;
  }
}
