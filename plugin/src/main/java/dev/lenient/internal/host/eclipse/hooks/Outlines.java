package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.flow.Outline;
import dev.lenient.internal.core.flow.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.BranchStatement;
import org.eclipse.jdt.internal.compiler.ast.BreakStatement;
import org.eclipse.jdt.internal.compiler.ast.CaseStatement;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.DoStatement;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FalseLiteral;
import org.eclipse.jdt.internal.compiler.ast.ForStatement;
import org.eclipse.jdt.internal.compiler.ast.ForeachStatement;
import org.eclipse.jdt.internal.compiler.ast.IfStatement;
import org.eclipse.jdt.internal.compiler.ast.LabeledStatement;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.ReturnStatement;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.SwitchStatement;
import org.eclipse.jdt.internal.compiler.ast.SynchronizedStatement;
import org.eclipse.jdt.internal.compiler.ast.ThrowStatement;
import org.eclipse.jdt.internal.compiler.ast.TrueLiteral;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.WhileStatement;
import org.eclipse.jdt.internal.compiler.ast.YieldStatement;
import org.eclipse.jdt.internal.compiler.impl.BooleanConstant;
import org.eclipse.jdt.internal.compiler.impl.ReferenceContext;
import org.jspecify.annotations.Nullable;

/** Makes the core's outline of ecj's tree, as far as that is resolved. */
enum Outlines {
  /** Statements alone, which is enough to find those that are dead. */
  SHALLOW,
  /** With the closures, and the uses of locals, within expressions. */
  DEEP;

  /** Takes a method, a lambda, or a class for its initializers. */
  Outline<ASTNode> ofCode(ReferenceContext owner) {
    if (owner instanceof LambdaExpression lambda) {
      return of(lambda.body);
    } else if (owner instanceof TypeDeclaration type) {
      return node(Shape.PLAIN, type, type.fields);
    }
    AbstractMethodDeclaration method = (AbstractMethodDeclaration) owner;
    Statement first =
        method instanceof ConstructorDeclaration constructor ? constructor.constructorCall : null;
    return new Outline<>(
        Shape.BLOCK,
        method,
        List.of(node(Shape.PLAIN, method, first), node(Shape.BLOCK, method, method.statements)));
  }

  Outline<ASTNode> of(Statement code) {
    if (code instanceof Block block) {
      return node(Shape.BLOCK, code, block.statements);
    } else if (code instanceof IfStatement branch) {
      return new Outline<>(
          Shape.CHOICE,
          code,
          List.of(
              of(branch.condition),
              slot(code, branch.thenStatement),
              slot(code, branch.elseStatement)));
    } else if (code instanceof WhileStatement loop) {
      return loop(code, null, loop.condition, null, loop.action);
    } else if (code instanceof ForStatement loop) {
      return loop(code, loop.initializations, loop.condition, loop.increments, loop.action);
    } else if (code instanceof DoStatement loop) {
      return new Outline<>(
              Shape.DO_LOOP, code, List.of(slot(code, loop.action), of(loop.condition)))
          .withConstant(constant(loop.condition));
    } else if (code instanceof ForeachStatement loop) {
      return new Outline<>(
          Shape.EACH_LOOP,
          code,
          List.of(
              slot(code, loop.elementVariable),
              slot(code, loop.collection),
              slot(code, loop.action)));
    } else if (code instanceof LabeledStatement labelled) {
      return new Outline<>(Shape.LABELLED, code, List.of(slot(code, labelled.statement)))
          .named(new String(labelled.label));
    } else if (code instanceof SynchronizedStatement guarded) {
      return node(Shape.BLOCK, code, guarded.expression, guarded.block);
    } else if (code instanceof SwitchStatement choice && !(code instanceof SwitchExpression)) {
      return ofSwitch(Shape.SWITCH, choice)
          .withConstant(
              choice.defaultCase != null || choice.containsPatterns || choice.containsNull);
    } else if (code instanceof TryStatement attempt) {
      return attempt(attempt);
    } else if (code instanceof YieldStatement exit) {
      // A rule of a switch statement may be one too.
      return node(
          exit.isImplicit && exit.switchExpression == null ? Shape.PLAIN : Shape.YIELD,
          code,
          exit.expression);
    } else if (code instanceof BranchStatement jump) {
      return node(code instanceof BreakStatement ? Shape.BREAK : Shape.CONTINUE, code)
          .named(jump.label == null ? null : new String(jump.label));
    } else if (code instanceof ReturnStatement exit) {
      return node(Shape.RETURN, code, exit.expression);
    } else if (code instanceof ThrowStatement exit) {
      return node(Shape.THROW, code, exit.exception);
    }
    return this == DEEP ? ExpressionOutliner.of(code) : node(Shape.PLAIN, code);
  }

  /** ecj has one list of labels and statements, and may end a rule with a break of its own. */
  Outline<ASTNode> ofSwitch(Shape shape, SwitchStatement choice) {
    boolean rules = (choice.switchBits & SwitchStatement.LabeledRules) != 0;
    Statement[] all = choice.statements == null ? new Statement[0] : choice.statements;
    List<Statement> first = new ArrayList<>(List.of(choice.expression));
    List<Outline<ASTNode>> parts = new ArrayList<>();
    int label = 0;
    for (int end = 1; end <= all.length; end++) {
      if (end == all.length || all[end] instanceof CaseStatement) {
        first.add(all[label]);
        parts.add(
            node(
                rules ? Shape.RULE : Shape.CASE,
                all[label],
                Arrays.copyOfRange(all, label + 1, rules ? Math.min(label + 2, end) : end)));
        label = end;
      }
    }
    parts.add(0, node(Shape.PLAIN, choice, first.toArray(new Statement[0])));
    return new Outline<>(shape, choice, parts);
  }

  Outline<ASTNode> node(Shape shape, ASTNode source, @Nullable Statement @Nullable ... parts) {
    List<Outline<ASTNode>> outlines = new ArrayList<>();
    for (int i = 0; parts != null && i < parts.length; i++) {
      Statement part = parts[i];
      if (part != null) {
        outlines.add(of(part));
      }
    }
    return new Outline<>(shape, source, outlines);
  }

  /** A part that keeps its place if it is missing. */
  private Outline<ASTNode> slot(ASTNode owner, @Nullable Statement part) {
    return part == null ? node(Shape.PLAIN, owner) : of(part);
  }

  private Outline<ASTNode> loop(
      Statement code,
      Statement @Nullable [] start,
      @Nullable Expression condition,
      Statement @Nullable [] step,
      @Nullable Statement body) {
    List<Outline<ASTNode>> parts =
        List.of(
            node(Shape.PLAIN, code, start),
            slot(code, condition),
            node(Shape.PLAIN, code, step),
            slot(code, body));
    return new Outline<>(Shape.LOOP, code, parts)
        .withConstant(condition == null ? Boolean.TRUE : constant(condition));
  }

  /** Before it is resolved, only a literal is known to be one. */
  private static @Nullable Boolean constant(Expression condition) {
    if (condition instanceof TrueLiteral || condition instanceof FalseLiteral) {
      return condition instanceof TrueLiteral;
    }
    return condition.constant instanceof BooleanConstant value ? value.booleanValue() : null;
  }

  private Outline<ASTNode> attempt(TryStatement code) {
    List<Outline<ASTNode>> parts =
        new ArrayList<>(
            List.of(node(Shape.PLAIN, code, code.resources), slot(code, code.tryBlock)));
    for (int i = 0; code.catchBlocks != null && i < code.catchBlocks.length; i++) {
      parts.add(
          node(Shape.CATCH, code.catchArguments[i], code.catchArguments[i], code.catchBlocks[i]));
    }
    if (code.finallyBlock != null) {
      parts.add(node(Shape.FINALLY, code.finallyBlock, code.finallyBlock));
    }
    return new Outline<>(Shape.TRY, code, parts);
  }
}
