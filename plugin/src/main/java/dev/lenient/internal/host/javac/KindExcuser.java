package dev.lenient.internal.host.javac;

import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.JavacKinds;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;

/** Turns the errors of the lenient kinds into findings. */
final class KindExcuser implements Stage {
  private final Settings settings;
  private final PendingFindings findings;

  KindExcuser(Settings settings, PendingFindings findings) {
    this.settings = settings;
    this.findings = findings;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (diagnostic.getType() != DiagnosticType.ERROR || diagnostic.getSource() == null) {
      return false;
    }
    Kind kind = JavacKinds.of(diagnostic);
    // Dead code that Flow still sees was not cut, and javac would miscompile it.
    if (kind == null || kind == Kind.UNREACHABLE || !settings.intercepts(kind)) {
      return false;
    }
    findings.add(new JavacFinding(kind, diagnostic));
    return true;
  }
}
