package dev.lenient.internal.compiler.access;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import java.lang.reflect.Field;
import java.util.function.Predicate;

/**
 * A {@code Log.DiagnosticHandler} that offers each diagnostic to a predicate first.
 *
 * <p>No compiled subclass fits every javac: the class is static until 21, inner in 25, and has
 * another hook from 26 on. javac's own deferring handler fits them all, and its constructor has the
 * same descriptor whether the log is a parameter or the outer instance.
 */
public final class DiagnosticFilter {
  private final Field topHandler = Reflection.field(Log.class, "diagnosticHandler");
  private final Context context;
  private final Log.DiagnosticHandler handler;
  private Log log;

  /** Installs a handler that swallows what {@code takes} accepts and passes on the rest. */
  public DiagnosticFilter(Context context, Predicate<JCDiagnostic> takes) {
    this.context = context;
    this.log = Log.instance(context);
    Predicate<JCDiagnostic> filter = diagnostic -> asTopHandler(takes, diagnostic);
    try {
      handler =
          Log.DeferredDiagnosticHandler.class
              .getConstructor(Log.class, Predicate.class)
              .newInstance(log, filter);
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedCompilerException(e);
    }
    Field passesOn = Reflection.findField(handler.getClass(), UndeferrableErrors.SWITCH);
    if (passesOn != null) {
      CompilerAccess.setFinal(handler, passesOn, false);
    }
    shareWaitingLintWarnings();
  }

  /**
   * What the predicate logs must not reach a handler above this one, which may be in the middle of
   * handing down the diagnostics that it has held back.
   */
  private boolean asTopHandler(Predicate<JCDiagnostic> takes, JCDiagnostic diagnostic) {
    Log current = Log.instance(context);
    Object top = Reflection.getOrNull(current, topHandler);
    Reflection.set(current, topHandler, handler);
    try {
      return takes.test(diagnostic);
    } finally {
      Reflection.set(current, topHandler, top);
    }
  }

  public void remove() {
    Log.instance(context).popDiagnosticHandler(handler);
  }

  /**
   * Manifold replaces the log, and binds only the top handler to the new one. The handler under
   * this one would go on counting errors for the old log, and javac would take them for none.
   */
  public void followReplacedLog() {
    Log current = Log.instance(context);
    if (current == log) {
      return;
    }
    current.nerrors += log.nerrors;
    current.nwarnings += log.nwarnings;
    for (Object link = handler; link != null; link = Reflection.getOrNull(link, "prev")) {
      for (Class<?> type = link.getClass(); type != null; type = type.getSuperclass()) {
        Field outer = Reflection.findField(type, "this$0");
        if (outer != null && Reflection.getOrNull(link, outer) == log) {
          CompilerAccess.setFinal(link, outer, current);
        }
      }
    }
    log = current;
  }

  /** From 26 on, lint warnings wait in the handler below, but javac flushes only the top one. */
  private void shareWaitingLintWarnings() {
    String waiting = "lintWaitersMap";
    if (Reflection.findField(Log.DiagnosticHandler.class, waiting) != null) {
      Reflection.set(handler, waiting, Reflection.get(Reflection.get(handler, "prev"), waiting));
    }
  }
}
