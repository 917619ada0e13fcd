package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.defer.declare.AbsentClasses;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.report.DeferredSummary;
import dev.lenient.internal.host.javac.defer.report.EchoDropper;
import dev.lenient.internal.host.javac.defer.syntax.SyntaxRepair;
import dev.lenient.internal.host.javac.log.GeneratedSources;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Remark;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.net.SafetyNet;
import java.util.List;
import java.util.function.Function;

/**
 * The stages that {@code defer} adds, which share one {@link Ledger}.
 *
 * @param first those that see a diagnostic before the lenient kinds are taken out
 */
public record DeferStages(List<Stage> first, Stage deferrer, Stage summary, Ledger ledger) {
  public static DeferStages of(
      Context context,
      Settings settings,
      LogWriter log,
      PendingFindings findings,
      SafetyNet net,
      Function<JCDiagnostic, Remark> advice) {
    Ledger ledger = new Ledger(context, log, findings, advice);
    LookAhead lookAhead = new LookAhead(context);
    GeneratedSources generated = new GeneratedSources();
    SyntaxRepair syntax = new SyntaxRepair(context, log, ledger, generated);
    ErrorDeferrer deferrer = new ErrorDeferrer(context, ledger, net, syntax, lookAhead);
    return new DeferStages(
        List.of(
            lookAhead,
            new EchoDropper(settings, log, ledger, deferrer::phase),
            syntax,
            new AbsentClasses(context)),
        deferrer,
        new DeferredSummary(context, log, ledger, generated),
        ledger);
  }

  /** Whether a class has lost a supertype of its own, here or in an earlier compilation. */
  public boolean hasLostSupertype(ClassSymbol type) {
    return ledger.defects().isBroken(type) || ledger.defects().find(type, Loss.INTERFACE) != null;
  }

  public List<DeferredError> errorsIn(JCCompilationUnit unit) {
    return ledger.touches(unit.sourcefile)
        ? ledger.errors().within(unit, new Extent(0, Integer.MAX_VALUE)).stream()
            .map(Cause::error)
            .toList()
        : List.of();
  }
}
