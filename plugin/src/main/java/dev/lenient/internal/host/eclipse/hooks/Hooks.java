package dev.lenient.internal.host.eclipse.hooks;

import static org.objectweb.asm.Opcodes.RETURN;

import dev.lenient.internal.host.eclipse.HookPoint;
import java.util.function.Function;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.ReturnStatement;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.UnionTypeReference;
import org.eclipse.jdt.internal.compiler.ast.YieldStatement;
import org.eclipse.jdt.internal.compiler.impl.ReferenceContext;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.ProblemReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.problem.ProblemHandler;

/** Hands each call from the patched compiler to the part that deals with it. */
public final class Hooks implements Function<Object[], Object> {
  private static final HookPoint[] POINTS = HookPoint.values();

  private final ProblemExcuser problems = new ProblemExcuser();
  private final DeadCodeHider deadCode = new DeadCodeHider(problems);
  private final ImportFinder imports = new ImportFinder(problems);
  private final CatchMender catches = new CatchMender(problems);
  private final CaptureExcuser captures = new CaptureExcuser(problems);

  /** Takes {@code {point, value, this, arguments...}}, and returns the value to go on with. */
  @Override
  @SuppressWarnings("NullAway") // The patched code takes null where it passed null.
  public Object apply(Object[] call) {
    Object value = call[1];
    Object self = call[2];
    return switch (POINTS[(Integer) call[0]]) {
      case PROBLEM ->
          problems.takes(
              (ProblemHandler) self,
              new ProblemExcuser.Report(
                  (Integer) call[3],
                  (String[]) call[4],
                  (String[]) call[6],
                  (Integer) call[8],
                  (Integer) call[9]),
              (ReferenceContext) call[10],
              (CompilationResult) call[11]);
      case LAST_PROBLEM -> {
        problems.finish((CompilationUnitDeclaration) self);
        yield value;
      }
      case TYPE_NAME ->
          value instanceof ProblemReferenceBinding unknown
              ? imports.resolve(unknown, (Scope) self, (char[]) call[3])
              : value;
      case BLOCK_END -> (Boolean) value || deadCode.endsEarly((Block) self, ((Block) self).scope);
      case BLOCK_COMPLETION ->
          (Boolean) value && !deadCode.endsEarly((Block) self, ((Block) self).scope);
      case BREAK ->
          (Boolean) value && !(self instanceof Block block && deadCode.breaksOnlyInDeadCode(block));
      case LAMBDA_SHAPE ->
          (Boolean) value
              || deadCode.endsEarly(
                  ((LambdaExpression) self).body, ((LambdaExpression) self).enclosingScope);
      case RETURN -> deadCode.resolvesAlone((ReturnStatement) self, (BlockScope) call[3]);
      case YIELD -> deadCode.resolvesAlone((YieldStatement) self, (BlockScope) call[3]);
      case SWITCH_END -> deadCode.alwaysYields((SwitchExpression) self, (BlockScope) call[3]);
      case CATCHES -> {
        catches.listAgain((TryStatement) self);
        yield value;
      }
      case ALTERNATIVES ->
          value != null ? value : catches.typeOf((UnionTypeReference) self, (BlockScope) call[3]);
      case CAPTURE ->
          captures.excuses(((SingleNameReference) self).binding, (Scope) call[3])
              ? (Long) value | TagBits.IsEffectivelyFinal
              : value;
      case FINALITY_OF_USE ->
          CaptureExcuser.isCaptured((Expression) self)
              && captures.excuses((Binding) call[3], (Scope) call[4]);
      case FINALITY_OF_VARIABLE ->
          call[3] instanceof LocalVariableBinding local
              && captures.excuses(local, local.declaringScope);
    };
  }
}
