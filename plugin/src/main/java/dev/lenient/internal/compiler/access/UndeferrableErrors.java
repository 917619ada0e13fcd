package dev.lenient.internal.compiler.access;

import com.sun.tools.javac.comp.Resolve;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.DiagnosticSource;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticPosition;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import java.util.function.Predicate;

/**
 * javac hands "cannot access" past every deferring handler, and so past a {@link DiagnosticFilter}.
 * Newer releases have a switch for that. In older ones, the error is offered as it is made.
 */
public final class UndeferrableErrors extends JCDiagnostic.Factory {
  public static final String CODE = "compiler.err.cant.access";

  static final String SWITCH = "passOnNonDeferrable";

  private final Context context;
  private final Predicate<JCDiagnostic> takes;

  private UndeferrableErrors(Context context, Predicate<JCDiagnostic> takes) {
    super(context);
    this.context = context;
    this.takes = takes;
  }

  public static void offerTo(Context context, Predicate<JCDiagnostic> takes) {
    if (Reflection.findField(Log.DeferredDiagnosticHandler.class, SWITCH) == null) {
      JCDiagnostic.Factory stock = instance(context);
      context.put(diagnosticFactoryKey, (JCDiagnostic.Factory) null);
      Object offering = new UndeferrableErrors(context, takes);
      context.put(diagnosticFactoryKey, (JCDiagnostic.Factory) null);
      context.put(diagnosticFactoryKey, stock);
      Reflection.set(Log.instance(context), "diags", offering);
      Reflection.set(Resolve.instance(context), "diags", offering);
    }
  }

  @Override
  public JCDiagnostic error(
      DiagnosticFlag flag,
      DiagnosticSource source,
      DiagnosticPosition position,
      JCDiagnostic.Error key) {
    return offered(super.error(flag, source, position, key));
  }

  @Override
  public JCDiagnostic create(
      DiagnosticType type,
      DiagnosticSource source,
      DiagnosticPosition position,
      String key,
      Object... arguments) {
    return offered(super.create(type, source, position, key, arguments));
  }

  private JCDiagnostic offered(JCDiagnostic error) {
    if (error.getCode().equals(CODE) && takes.test(error)) {
      Internals.setReported(Log.instance(context), error, true);
    }
    return error;
  }
}
