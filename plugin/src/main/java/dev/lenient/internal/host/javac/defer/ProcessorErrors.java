package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.compiler.access.ProcessorGuard;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/** Takes the errors that annotation processors raise, so that processing goes on without them. */
final class ProcessorErrors {
  private final Context context;
  private final List<JCDiagnostic> taken = new ArrayList<>();

  /** The first of each processor. */
  private final Map<Processor, Throwable> crashes = new LinkedHashMap<>();

  private boolean isGuarding;

  ProcessorErrors(Context context) {
    this.context = context;
  }

  /** For a round that has sources with errors before it. */
  void expectCrashes() {
    if (!isGuarding && !Processing.isProcOnly(context)) {
      isGuarding = true;
      ProcessorGuard.install(context, crashes::putIfAbsent);
    }
  }

  /**
   * Lays the crashes to the first class that has an error in its declarations. Without one, the
   * sources were valid after all, and the crash is the processor's own.
   */
  private void blameCrashes(List<JCCompilationUnit> units, Ledger ledger) {
    for (Map.Entry<Processor, Throwable> crash : crashes.entrySet()) {
      JCDiagnostic blamed = null;
      for (Iterator<JCCompilationUnit> rest = units.iterator();
          blamed == null && rest.hasNext(); ) {
        JCCompilationUnit unit = rest.next();
        blamed =
            Declarations.classesIn(unit.defs).stream()
                .filter(type -> !ledger.errors().within(unit, Extent.of(type)).isEmpty())
                .findFirst()
                .map(
                    type ->
                        new Messages(context)
                            .errorText(unit.sourcefile, type, describe(crash.getValue())))
                .orElse(null);
      }
      if (blamed == null) {
        Error own = ProcessorGuard.unguarded(crash.getValue());
        crashes.clear();
        throw own;
      }
      taken.add(blamed);
    }
    crashes.clear();
  }

  /** A build tool wraps the processor, so only the stack can name it. */
  private static String describe(Throwable crash) {
    String processor =
        Stream.of(crash.getStackTrace())
            .filter(frame -> frame.getMethodName().equals("process"))
            .map(frame -> " in " + frame.getClassName())
            .findFirst()
            .orElse("");
    return "an annotation processor crashed on sources with errors, and may have left out code: "
        + crash
        + processor;
  }

  void takeFromRound() {
    if (!Processing.isProcOnly(context)) {
      taken.addAll(Processing.takeErrors(context));
    }
  }

  /** An error that is about no source goes with the first class of all. */
  void defer(List<JCCompilationUnit> units, DeclarationPass declarations, Ledger ledger) {
    blameCrashes(units, ledger);
    for (JCDiagnostic raised : taken) {
      JCCompilationUnit home =
          units.stream()
              .filter(unit -> unit.sourcefile.equals(raised.getSource()))
              .findFirst()
              .orElse(null);
      JCClassDecl type = home == null ? null : classAt(home, (int) raised.getPosition());
      JCDiagnostic error = raised;
      for (Iterator<JCCompilationUnit> rest = units.iterator(); type == null && rest.hasNext(); ) {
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
    return !taken.isEmpty() || !crashes.isEmpty();
  }

  private static @Nullable JCClassDecl classAt(JCCompilationUnit unit, int position) {
    Stream<JCTree> around = Declarations.at(position, unit).stream();
    return position < 0
        ? null
        : Stream.concat(around, unit.defs.stream())
            .flatMap(
                tree ->
                    tree instanceof JCClassDecl type && Declarations.isEntered(type)
                        ? Stream.of(type)
                        : Stream.of())
            .findFirst()
            .orElse(null);
  }
}
