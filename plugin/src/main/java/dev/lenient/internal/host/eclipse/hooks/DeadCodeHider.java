package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.flow.DeadCode;
import dev.lenient.internal.core.flow.Outline;
import dev.lenient.internal.core.flow.Shape;
import dev.lenient.internal.core.settings.Kind;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.ExpressionContext;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.ReturnStatement;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.YieldStatement;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * Keeps dead code from having a say in types and scopes, which ecj settles before it analyses flow.
 * The code stays in the tree and is resolved, as the editor searches and renames there.
 */
final class DeadCodeHider {
  private final ProblemExcuser problems;

  /** The lambdas with a dead return that ecj has tried, as a copy, with an open result type. */
  private final Set<LambdaExpression> inferred =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  DeadCodeHider(ProblemExcuser problems) {
    this.problems = problems;
  }

  /** Whether it cannot complete, although ecj, which goes by the last statement, thinks so. */
  boolean endsEarly(Statement body, @Nullable Scope scope) {
    DeadCode<ASTNode> dead = new DeadCode<>(Outlines.SHALLOW.of(body));
    return !dead.completes() && isExcused(dead, scope);
  }

  boolean breaksOnlyInDeadCode(Block body) {
    DeadCode<ASTNode> dead = new DeadCode<>(Outlines.SHALLOW.of(body));
    return !dead.breaksOut() && isExcused(dead, body.scope);
  }

  boolean alwaysYields(SwitchExpression choice, Scope scope) {
    DeadCode<ASTNode> dead =
        new DeadCode<>(Outlines.SHALLOW.ofSwitch(Shape.SWITCH, choice).withConstant(true));
    return !dead.completes() && isExcused(dead, scope);
  }

  /** Resolves the value of a dead return, where a live one would take part in inference. */
  boolean resolvesAlone(ReturnStatement exit, BlockScope scope) {
    if (!(scope.methodScope().referenceContext instanceof LambdaExpression lambda)
        || !(lambda.body instanceof Block)
        || (lambda.original == lambda && !inferred.contains(lambda))
        || !isDead(exit, Outlines.SHALLOW.of(lambda.body), scope)) {
      return false;
    }
    TypeBinding wanted = lambda.expectedResultType();
    if (wanted != null && !wanted.isProperType(true)) {
      inferred.add(lambda.original);
    }
    if (exit.expression != null) {
      resolve(exit.expression, ExpressionContext.ASSIGNMENT_CONTEXT, wanted, scope);
    }
    return true;
  }

  boolean resolvesAlone(YieldStatement exit, BlockScope scope) {
    SwitchExpression choice =
        exit.isImplicit || exit.expression == null ? null : Unexported.switchOf(exit, scope);
    if (choice == null
        || !isDead(exit, Outlines.SHALLOW.ofSwitch(Shape.SWITCH_EXPRESSION, choice), scope)) {
      return false;
    }
    exit.switchExpression = choice;
    Unexported.forgetResult(choice, exit.expression);
    TypeBinding wanted = choice.expectedType();
    TypeBinding found = resolve(exit.expression, choice.getExpressionContext(), wanted, scope);
    if (found != null
        && wanted != null
        && choice.getExpressionContext() == ExpressionContext.ASSIGNMENT_CONTEXT
        && !fits(exit.expression, found, wanted, scope)) {
      scope.problemReporter().typeMismatchError(found, wanted, exit.expression, null);
    }
    return true;
  }

  private static boolean fits(
      Expression value, TypeBinding found, TypeBinding wanted, BlockScope scope) {
    return !wanted.isProperType(true)
        || found.isCompatibleWith(wanted, scope)
        || scope.isBoxingCompatibleWith(found, wanted)
        || value.isConstantValueOfTypeAssignableToType(
            found,
            scope.environment().computeBoxingType(wanted).isBaseType()
                ? scope.environment().computeBoxingType(wanted)
                : wanted);
  }

  private static @Nullable TypeBinding resolve(
      Expression value, ExpressionContext context, @Nullable TypeBinding wanted, BlockScope scope) {
    value.setExpressionContext(context);
    value.setExpectedType(wanted);
    return value.resolveType(scope);
  }

  private boolean isDead(Statement statement, Outline<ASTNode> body, Scope scope) {
    DeadCode<ASTNode> dead = new DeadCode<>(body);
    return isExcused(dead, scope) && dead.holds(statement);
  }

  private boolean isExcused(DeadCode<ASTNode> dead, @Nullable Scope scope) {
    return !dead.regions().isEmpty() && scope != null && problems.allows(Kind.UNREACHABLE, scope);
  }
}
