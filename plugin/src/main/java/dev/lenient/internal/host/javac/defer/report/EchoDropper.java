package dev.lenient.internal.host.javac.defer.report;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Phase;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.Set;
import java.util.function.Supplier;

/** Drops the diagnostics that only repeat themselves, or may only be an effect of a repair. */
public final class EchoDropper implements Stage {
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
  private final Ledger ledger;
  private final Supplier<Phase> phase;

  public EchoDropper(Settings settings, LogWriter log, Ledger ledger, Supplier<Phase> phase) {
    this.settings = settings;
    this.log = log;
    this.ledger = ledger;
    this.phase = phase;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (diagnostic.getCode().startsWith("compiler.warn.annotation.method.not.found")) {
      // Lenient's marks have no class.
      return String.valueOf(diagnostic.getArgs()[0]).startsWith("dev.lenient.");
    } else if (!ledger.errors().any() && !ledger.touches(diagnostic.getSource())) {
      return false;
    }
    return JavacErrors.isJavacsOwn(diagnostic)
        ? takesFromJavac(diagnostic)
        : takesFromPlugin(diagnostic);
  }

  /** Another plugin would not have seen this code at all, and now sees what Lenient made of it. */
  private boolean takesFromPlugin(JCDiagnostic diagnostic) {
    if (phase.get() == Phase.READING || diagnostic.getCode().endsWith(".crash")) {
      return false;
    } else if (isInChangedMember(diagnostic)) {
      return true;
    }
    // A member may seem unused only because its last use was cut.
    boolean inDoubt =
        diagnostic.getType() == DiagnosticType.WARNING && ledger.touches(diagnostic.getSource());
    if (inDoubt) {
      log.warn(diagnostic, settings);
    }
    return inDoubt;
  }

  private boolean takesFromJavac(JCDiagnostic diagnostic) {
    if (ledger.isProgramReshaped()
        && diagnostic.getType() == DiagnosticType.WARNING
        && diagnostic.hasLintCategory()
        && SHAPE_LINTS.contains(diagnostic.getLintCategory().option)) {
      return true;
    }
    Kind kind = JavacKinds.of(diagnostic);
    boolean soft = diagnostic.getType() == DiagnosticType.WARNING || kind == Kind.NEVER_THROWN;
    return (kind != null && followsFromLostThrows(diagnostic, kind))
        || (soft && (phase.get() == Phase.REANALYSING || isInChangedMember(diagnostic)));
  }

  private boolean followsFromLostThrows(JCDiagnostic error, Kind kind) {
    return switch (kind) {
      case NEVER_THROWN -> ledger.repairs().covers(Repair.Effect.EXCUSES_CATCHES, error);
      case OVERRIDE_THROWS ->
          JavacErrors.partsOf(error)
              .anyMatch(
                  part ->
                      part instanceof Symbol method
                          && ledger.defects().find(method, Loss.THROWS) != null);
      case UNREPORTED -> ledger.repairs().covers(Repair.Effect.EXCUSES_THROWING, error);
      default -> false;
    };
  }

  private boolean isInChangedMember(JCDiagnostic diagnostic) {
    return ledger.repairs().covers(Repair.Effect.CHANGES_MEMBER, diagnostic);
  }
}
