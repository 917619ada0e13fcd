package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.Set;

/** Drops the diagnostics that only repeat themselves, or may only be an effect of a repair. */
final class FollowOnDropper implements Stage {
  /**
   * The lint categories that judge by types or by whole members, which a repair may have changed.
   */
  private static final Set<String> SHAPE_LINTS =
      Set.of(
          "cast",
          "dangling-doc-comments",
          "overloads",
          "overrides",
          "rawtypes",
          "serial",
          "try",
          "unchecked",
          "varargs");

  private final Settings settings;
  private final LogWriter log;
  private final DeferredErrors errors;
  private final ErrorDeferrer deferrer;

  FollowOnDropper(Settings settings, LogWriter log, DeferredErrors errors, ErrorDeferrer deferrer) {
    this.settings = settings;
    this.log = log;
    this.errors = errors;
    this.deferrer = deferrer;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (!errors.any()) {
      return false;
    }
    return Errors.isJavacsOwn(diagnostic)
        ? takesFromJavac(diagnostic)
        : takesFromPlugin(diagnostic);
  }

  /** Another plugin would not have seen this code at all, and now sees what Lenient made of it. */
  private boolean takesFromPlugin(JCDiagnostic diagnostic) {
    if (!deferrer.isAttributing() || diagnostic.getCode().endsWith(".crash")) {
      return false;
    } else if (errors.isInChangedMember(diagnostic)) {
      return true;
    }
    // A member may seem unused only because its last use was cut.
    boolean inDoubt =
        diagnostic.getType() == DiagnosticType.WARNING && errors.hasChanged(diagnostic.getSource());
    if (inDoubt) {
      log.warn(diagnostic, settings);
    }
    return inDoubt;
  }

  private boolean takesFromJavac(JCDiagnostic diagnostic) {
    if (errors.hasChangedProgram()
        && diagnostic.getType() == DiagnosticType.WARNING
        && diagnostic.hasLintCategory()
        && SHAPE_LINTS.contains(diagnostic.getLintCategory().option)) {
      return true;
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
