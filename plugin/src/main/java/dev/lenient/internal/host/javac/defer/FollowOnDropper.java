package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.log.JavacKinds;
import dev.lenient.internal.host.javac.log.Stage;

/** Drops the diagnostics that only repeat themselves, or may only be an effect of a repair. */
public final class FollowOnDropper implements Stage {
  private final ErrorDeferrer deferrer;

  public FollowOnDropper(ErrorDeferrer deferrer) {
    this.deferrer = deferrer;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (!Deferrable.isJavacsOwn(diagnostic)) {
      // Another plugin would not have seen this code at all, and now sees what Lenient made of it.
      return !diagnostic.getCode().endsWith(".crash") && deferrer.isInChangedMember(diagnostic);
    }
    boolean soft =
        diagnostic.getType() == DiagnosticType.WARNING
            || JavacKinds.of(diagnostic) == Kind.NEVER_THROWN;
    return soft && (deferrer.isRerunning() || deferrer.isInChangedMember(diagnostic));
  }
}
