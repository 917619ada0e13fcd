package dev.lenient.internal.finding;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.settings.Level;
import dev.lenient.internal.settings.Settings;

/** Gives each finding its outcome, and tells the user through javac's log. */
public final class Announcer {
  private final Context context;
  private final Settings settings;
  private final Messages messages;
  private final ErrorInterceptor interceptor;

  private int deferred;

  public Announcer(
      Context context, Settings settings, Messages messages, ErrorInterceptor interceptor) {
    this.context = context;
    this.settings = settings;
    this.messages = messages;
    this.interceptor = interceptor;
  }

  public Outcome announce(Finding finding, boolean annotated) {
    Outcome outcome = outcome(finding.kind(), annotated);
    if (finding.kind() == Kind.DEFERRED) {
      announceDeferred(finding);
    } else if (outcome == Outcome.WARNING) {
      interceptor.pass(messages.tagged(finding, DiagnosticType.WARNING));
    } else if (outcome == Outcome.ERROR) {
      interceptor.pass(
          finding.kind().isLeniency()
              ? finding.error()
              : messages.tagged(finding, DiagnosticType.ERROR));
    }
    return outcome;
  }

  /** Neither {@code -nowarn} nor the limit on warnings may hide what is really an error. */
  private void announceDeferred(Finding finding) {
    JCDiagnostic warning = messages.tagged(finding, DiagnosticType.WARNING);
    warning.setFlag(DiagnosticFlag.MANDATORY);
    Log log = Log.instance(context);
    int earlier = log.nwarnings;
    log.nwarnings = 0;
    interceptor.pass(warning);
    log.nwarnings += earlier;
    deferred++;
  }

  public void countDeferred() {
    if (deferred > 0) {
      tell(
          "[lenient] "
              + deferred
              + (deferred == 1 ? " error" : " errors")
              + " deferred to run time");
    }
  }

  /** Fails the compilation for a reason that has no place in the source. */
  public void fail(String text) {
    interceptor.pass(messages.general(DiagnosticType.ERROR, text));
  }

  /** Says something that {@code -nowarn} does not hide and {@code -Werror} does not count. */
  public void tell(String text) {
    JCDiagnostic note = messages.general(DiagnosticType.NOTE, text);
    note.setFlag(DiagnosticFlag.MANDATORY);
    interceptor.pass(note);
  }

  private Outcome outcome(Kind kind, boolean annotated) {
    Level level = settings.level(kind);
    if (level == Level.ERROR && kind.isLeniency()) {
      return Outcome.ERROR;
    }
    if (annotated) {
      return Outcome.SILENCED;
    }
    return switch (level) {
      case ERROR -> Outcome.ERROR;
      case WARN -> Outcome.WARNING;
      case IGNORE -> Outcome.IGNORED;
    };
  }
}
