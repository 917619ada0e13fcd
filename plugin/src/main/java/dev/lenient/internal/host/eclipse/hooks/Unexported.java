package dev.lenient.internal.host.eclipse.hooks;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.YieldStatement;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.jspecify.annotations.Nullable;

/** The members of ecj that are not public, or that only some releases have. */
final class Unexported {
  private Unexported() {}

  static void setCaught(TryStatement attempt, ReferenceBinding[] types, int[] blocks) {
    try {
      field(TryStatement.class, "caughtExceptionTypes").set(attempt, types);
      field(TryStatement.class, "caughtExceptionsCatchBlocks").set(attempt, blocks);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Until 3.39 the parser has told the statement; later ones look it up. */
  static @Nullable SwitchExpression switchOf(YieldStatement exit, Scope scope) {
    if (exit.switchExpression != null) {
      return exit.switchExpression;
    }
    try {
      Method lookUp = Statement.class.getDeclaredMethod("enclosingSwitchExpression", Scope.class);
      lookUp.setAccessible(true);
      return (SwitchExpression) lookUp.invoke(exit, scope);
    } catch (NoSuchMethodException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Until 3.39 the parser has listed the value; later ones do as they resolve it. */
  static void forgetResult(SwitchExpression choice, Expression value) {
    try {
      ((List<?>) field(SwitchExpression.class, "resultExpressions").get(choice)).remove(value);
    } catch (NoSuchFieldException e) {
      // Then nothing has listed it.
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
