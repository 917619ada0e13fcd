package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.flow.Outline;
import dev.lenient.internal.core.flow.Shape;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.Argument;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.PostfixExpression;
import org.eclipse.jdt.internal.compiler.ast.PrefixExpression;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.SwitchStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;

/** Collects what has a shape within an expression, a declaration or another plain statement. */
final class ExpressionOutliner extends ASTVisitor {
  private final List<Outline<ASTNode>> found = new ArrayList<>();

  private ExpressionOutliner() {}

  static Outline<ASTNode> of(Statement code) {
    ExpressionOutliner outliner = new ExpressionOutliner();
    if (code instanceof FieldDeclaration field) {
      field.traverse(outliner, (MethodScope) null);
    } else {
      code.traverse(outliner, (BlockScope) null);
    }
    return new Outline<>(Shape.PLAIN, code, outliner.found);
  }

  @Override
  public boolean visit(Block block, BlockScope scope) {
    return take(Outlines.DEEP.of(block));
  }

  @Override
  public boolean visit(ConditionalExpression choice, BlockScope scope) {
    return take(
        Outlines.DEEP.node(
            Shape.CHOICE, choice, choice.condition, choice.valueIfTrue, choice.valueIfFalse));
  }

  @Override
  public boolean visit(SwitchExpression choice, BlockScope scope) {
    return take(Outlines.DEEP.ofSwitch(Shape.SWITCH_EXPRESSION, choice));
  }

  /** Newer releases visit a switch expression as a statement. */
  @Override
  public boolean visit(SwitchStatement choice, BlockScope scope) {
    return take(Outlines.DEEP.ofSwitch(Shape.SWITCH_EXPRESSION, choice));
  }

  @Override
  public boolean visit(LambdaExpression lambda, BlockScope scope) {
    return take(Outlines.DEEP.node(Shape.CLOSURE, lambda, lambda.body));
  }

  @Override
  public boolean visit(TypeDeclaration type, BlockScope scope) {
    return take(closure(type));
  }

  @Override
  public boolean visit(LocalDeclaration local, BlockScope scope) {
    return take(
        Outlines.DEEP.node(Shape.DECLARATION, local, local.initialization).named(local.binding));
  }

  @Override
  public boolean visit(Argument argument, BlockScope scope) {
    return take(Outlines.DEEP.node(Shape.DECLARATION, argument).named(argument.binding));
  }

  @Override
  public boolean visit(Assignment assignment, BlockScope scope) {
    return assigns(assignment);
  }

  @Override
  public boolean visit(CompoundAssignment assignment, BlockScope scope) {
    return assigns(assignment);
  }

  @Override
  public boolean visit(PrefixExpression step, BlockScope scope) {
    return assigns(step);
  }

  @Override
  public boolean visit(PostfixExpression step, BlockScope scope) {
    return assigns(step);
  }

  @Override
  public boolean visit(SingleNameReference use, BlockScope scope) {
    return take(Outlines.DEEP.node(Shape.USE, use).named(use.binding));
  }

  @Override
  public boolean visit(QualifiedNameReference use, BlockScope scope) {
    return take(Outlines.DEEP.node(Shape.USE, use).named(use.binding));
  }

  static Outline<ASTNode> closure(TypeDeclaration type) {
    List<Outline<ASTNode>> members = new ArrayList<>(List.of(Outlines.DEEP.ofCode(type)));
    for (int i = 0; type.methods != null && i < type.methods.length; i++) {
      members.add(Outlines.DEEP.ofCode(type.methods[i]));
    }
    for (int i = 0; type.memberTypes != null && i < type.memberTypes.length; i++) {
      members.add(closure(type.memberTypes[i]));
    }
    return new Outline<>(Shape.CLOSURE, type, members);
  }

  private boolean assigns(Assignment assignment) {
    return !(assignment.lhs instanceof SingleNameReference target)
        || take(
            Outlines.DEEP
                .node(Shape.ASSIGNMENT, target, assignment.expression)
                .named(target.binding));
  }

  /** Returns false, which tells ecj not to go into the node. */
  private boolean take(Outline<ASTNode> outline) {
    found.add(outline);
    return false;
  }
}
