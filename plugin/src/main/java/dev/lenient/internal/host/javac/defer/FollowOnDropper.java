package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.log.JavacKinds;
import dev.lenient.internal.host.javac.log.Stage;

/** Drops the diagnostics that only repeat themselves, or may only be an effect of a repair. */
final class FollowOnDropper implements Stage {
  private final DeferredErrors errors;
  private final ErrorDeferrer deferrer;

  FollowOnDropper(DeferredErrors errors, ErrorDeferrer deferrer) {
    this.errors = errors;
    this.deferrer = deferrer;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (!errors.any()) {
      return false;
    }
    if (!Errors.isJavacsOwn(diagnostic)) {
      // Another plugin would not have seen this code at all, and now sees what Lenient made of it.
      return deferrer.isAttributing()
          && !diagnostic.getCode().endsWith(".crash")
          && errors.isInChangedMember(diagnostic);
    }
    Kind kind = JavacKinds.of(diagnostic);
    if (errors.hasLostThrows()
        && (kind == Kind.NEVER_THROWN
            || kind == Kind.OVERRIDE_THROWS
            || (kind == Kind.UNREPORTED && errors.isInChangedMember(diagnostic)))) {
      return true;
    }
    boolean soft = diagnostic.getType() == DiagnosticType.WARNING || kind == Kind.NEVER_THROWN;
    return soft && (deferrer.isRerunning() || errors.isInChangedMember(diagnostic));
  }
}
