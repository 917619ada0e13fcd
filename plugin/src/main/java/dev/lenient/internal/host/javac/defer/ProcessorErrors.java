package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the errors that annotation processors raise, so that processing goes on without them. */
final class ProcessorErrors {
  private final Context context;
  private final List<JCDiagnostic> taken = new ArrayList<>();

  private final ProcessorCrashes crashes;
  private final BooleanSupplier classesHaveErrors;

  ProcessorErrors(Context context, BooleanSupplier classesHaveErrors) {
    this.context = context;
    this.classesHaveErrors = classesHaveErrors;
    this.crashes = new ProcessorCrashes(context, classesHaveErrors);
  }

  void roundStarting() {
    crashes.roundStarting();
  }

  void takeFromRound() {
    if (!Processing.isProcOnly(context)) {
      taken.addAll(Processing.takeErrors(context));
      if (classesHaveErrors.getAsBoolean()) {
        // Lombok enters its members by itself. The next round finds their errors again, with a
        // source.
        Processing.takeFromRound(
            context,
            error ->
                error.getType() == DiagnosticType.ERROR
                    && error.getSource() == null
                    && error.getPosition() >= 0);
      }
    }
  }

  /**
   * An error that is about no source goes with the first that has an error, or else the first of
   * all.
   */
  void defer(List<JCCompilationUnit> units, DeclarationPass declarations, Ledger ledger) {
    taken.addAll(crashes.asErrors(units, ledger));
    for (JCDiagnostic raised : taken) {
      JCCompilationUnit home =
          units.stream()
              .filter(unit -> unit.sourcefile.equals(raised.getSource()))
              .findFirst()
              .orElse(null);
      JCClassDecl type = home == null ? null : classAt(home, (int) raised.getPosition());
      JCDiagnostic error = raised;
      Iterator<JCCompilationUnit> rest =
          units.stream()
              .sorted(Comparator.comparing(unit -> !ledger.touches(unit.sourcefile)))
              .iterator();
      while (type == null && rest.hasNext()) {
        home = rest.next();
        type = classAt(home, 0);
        error =
            type == null
                ? raised
                : new Messages(context)
                    .errorText(home.sourcefile, type, String.valueOf(raised.getArgs()[0]));
      }
      if (home == null || type == null) {
        new LogWriter(context).fail(String.valueOf(raised.getArgs()[0]));
      } else {
        declarations
            .siteOf(home)
            .lose(type.sym, Loss.GENERATED_CODE, ledger.errors().report(error));
      }
    }
    taken.clear();
  }

  boolean any() {
    return !taken.isEmpty() || crashes.any();
  }

  private static @Nullable JCClassDecl classAt(JCCompilationUnit unit, int position) {
    Stream<JCTree> around = Declarations.at(position, unit).stream();
    return position < 0
        ? null
        : Declarations.firstClassAmong(Stream.concat(around, unit.defs.stream()));
  }
}
