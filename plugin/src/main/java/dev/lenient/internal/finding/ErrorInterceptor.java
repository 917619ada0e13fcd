package dev.lenient.internal.finding;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.javac.Internals;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.settings.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Sees each of javac's diagnostics, and turns the errors that Lenient excuses into findings. */
public final class ErrorInterceptor implements Predicate<JCDiagnostic> {
  private final Context context;
  private final Settings settings;
  private final Findings findings;
  private @Nullable Predicate<JCDiagnostic> isFollowOn;
  private @Nullable Predicate<JCDiagnostic> defers;
  private final Set<List<?>> givenBack = new HashSet<>();
  private boolean passing;

  public ErrorInterceptor(Context context, Settings settings, Findings findings) {
    this.context = context;
    this.settings = settings;
    this.findings = findings;
  }

  /** Has {@code isFollowOn} drop diagnostics first, and offers other errors to {@code defers}. */
  public void deferTo(Predicate<JCDiagnostic> isFollowOn, Predicate<JCDiagnostic> defers) {
    this.isFollowOn = isFollowOn;
    this.defers = defers;
  }

  /** Returns whether the diagnostic is kept from javac's log. */
  @Override
  public boolean test(JCDiagnostic diagnostic) {
    if (passing || isFollowOn == null || defers == null) {
      return excuses(diagnostic);
    }
    return isFollowOn.test(diagnostic)
        || excuses(diagnostic)
        || (Kind.ofJavacError(diagnostic.getCode()) == null && defers.test(diagnostic));
  }

  /** Takes the diagnostic if it is an error of one of the lenient kinds. */
  public boolean excuses(JCDiagnostic diagnostic) {
    if (passing || diagnostic.getType() != DiagnosticType.ERROR || diagnostic.getSource() == null) {
      return false;
    }
    Kind kind = Kind.ofJavacError(diagnostic.getCode());
    // Dead code that Flow still sees was not cut, and javac would miscompile it.
    if (kind == null || kind == Kind.UNREACHABLE || !settings.intercepts(kind)) {
      return false;
    }
    findings.add(new Finding(kind, diagnostic));
    return true;
  }

  /** Logs a diagnostic without intercepting it. */
  public void pass(JCDiagnostic diagnostic) {
    Log log = Log.instance(context);
    passing = true;
    // javac quotes the offending line from whichever source is current.
    JavaFileObject previous = log.useSource(diagnostic.getSource());
    try {
      log.report(diagnostic);
    } finally {
      log.useSource(previous);
      passing = false;
    }
  }

  /** Logs an error that Lenient had taken, and has to give back. */
  public void giveBack(JCDiagnostic error) {
    if (error.getSource() != null
        && givenBack.add(List.of(error.getSource(), error.getPosition()))) {
      Internals.setReported(Log.instance(context), error, false);
    }
    pass(error);
  }
}
