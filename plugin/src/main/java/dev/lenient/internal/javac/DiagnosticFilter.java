package dev.lenient.internal.javac;

import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import java.util.function.Predicate;

/**
 * A {@code Log.DiagnosticHandler} that offers each diagnostic to a predicate first.
 *
 * <p>No compiled subclass fits every javac: the class is static until 21, inner in 25, and has
 * another hook from 26 on. javac's own deferring handler fits them all, and its constructor has the
 * same descriptor whether the log is a parameter or the outer instance.
 */
public final class DiagnosticFilter {
  private final Log log;
  private final Log.DiagnosticHandler handler;

  /** Installs a handler that swallows what {@code takes} accepts and passes on the rest. */
  public DiagnosticFilter(Log log, Predicate<JCDiagnostic> takes) {
    this.log = log;
    try {
      handler =
          Log.DeferredDiagnosticHandler.class
              .getConstructor(Log.class, Predicate.class)
              .newInstance(log, takes);
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedCompilerException(e);
    }
    shareWaitingLintWarnings();
  }

  public void remove() {
    log.popDiagnosticHandler(handler);
  }

  /** From 26 on, lint warnings wait in the handler below, but javac flushes only the top one. */
  private void shareWaitingLintWarnings() {
    String waiting = "lintWaitersMap";
    if (Reflection.findField(Log.DiagnosticHandler.class, waiting) != null) {
      Reflection.set(handler, waiting, Reflection.get(Reflection.get(handler, "prev"), waiting));
    }
  }
}
