package dev.lenient.internal.host.javac.log;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.core.finding.Verdict;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.JavaFileObject;

/**
 * Tells the user through javac's log, past the stages. Another plugin may replace the log at any
 * time, so the context is asked for it at each use.
 */
public final class LogWriter {
  private final Context context;
  private final Messages messages;
  private final Set<List<?>> givenBack = new HashSet<>();
  private boolean writing;

  public LogWriter(Context context) {
    this.context = context;
    this.messages = new Messages(context);
  }

  public Messages messages() {
    return messages;
  }

  /** Whether the diagnostic that is under way comes from here. */
  public boolean isWriting() {
    return writing;
  }

  public boolean hasErrors() {
    return Log.instance(context).nerrors > 0;
  }

  public void announce(JavacFinding finding, Verdict verdict, Settings settings) {
    if (finding.kind() == Kind.DEFERRED) {
      announceDeferred(finding, settings);
    } else if (verdict == Verdict.WARNING) {
      warn(messages.tagged(finding, DiagnosticType.WARNING), settings);
    } else if (verdict == Verdict.ERROR) {
      write(
          finding.kind().isLeniency()
              ? finding.error()
              : messages.tagged(finding, DiagnosticType.ERROR));
    }
  }

  /** Neither {@code -nowarn} nor the limit on warnings may hide what is really an error. */
  private void announceDeferred(JavacFinding finding, Settings settings) {
    JCDiagnostic warning = messages.tagged(finding, DiagnosticType.WARNING);
    warning.setFlag(DiagnosticFlag.MANDATORY);
    Log log = Log.instance(context);
    int earlier = log.nwarnings;
    log.nwarnings = 0;
    warn(warning, settings);
    log.nwarnings += earlier;
  }

  /**
   * Warnings trip {@code -Werror} by their number, so those that it is to overlook are not counted.
   */
  public void warn(JCDiagnostic warning, Settings settings) {
    if (settings.noWerror() && Internals.hasWerror(context)) {
      Internals.withoutCounting(Log.instance(context), () -> write(warning));
    } else {
      write(warning);
    }
  }

  /** Logs one of javac's errors with a remark. */
  public void reportWith(JCDiagnostic error, Remark remark) {
    write(messages.reworded(error, DiagnosticType.ERROR, "", remark));
  }

  /** Logs an error that Lenient had taken, and has to give back. */
  public void giveBack(JCDiagnostic error) {
    if (givenBack.add(List.of(error.getSource(), error.getPosition()))) {
      Internals.setReported(Log.instance(context), error, false);
      write(error);
    }
  }

  /** Fails the compilation for a reason that has no place in the source, past any limit. */
  public void fail(String text) {
    Log log = Log.instance(context);
    int earlier = log.nerrors;
    log.nerrors = 0;
    write(messages.general(DiagnosticType.ERROR, text));
    log.nerrors += earlier;
  }

  /** Says something that {@code -nowarn} does not hide and {@code -Werror} does not count. */
  public void tell(String text) {
    JCDiagnostic note = messages.general(DiagnosticType.NOTE, text);
    note.setFlag(DiagnosticFlag.MANDATORY);
    write(note);
  }

  private void write(JCDiagnostic diagnostic) {
    Log log = Log.instance(context);
    writing = true;
    // javac quotes the offending line from whichever source is current.
    JavaFileObject previous = log.useSource(diagnostic.getSource());
    try {
      log.report(diagnostic);
    } finally {
      log.useSource(previous);
      writing = false;
    }
  }
}
