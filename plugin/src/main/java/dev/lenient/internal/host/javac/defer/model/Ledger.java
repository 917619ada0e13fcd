package dev.lenient.internal.host.javac.defer.model;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Remark;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** All that {@code defer} knows of one compilation. Repairs and defects are recorded here alone. */
public final class Ledger {
  private final LogWriter log;
  private final PendingFindings findings;
  private final RepairLog repairs = new RepairLog();
  private final Map<Symbol, List<ErrorMark>> marks = new HashMap<>();
  private final Defects defects;
  private final DeferredErrors errors;

  public Ledger(
      Context context,
      LogWriter log,
      PendingFindings findings,
      Function<JCDiagnostic, Remark> advice) {
    this.log = log;
    this.findings = findings;
    this.defects = new Defects(context);
    this.errors = new DeferredErrors(log, findings, repairs, advice);
  }

  public DeferredErrors errors() {
    return errors;
  }

  public Defects defects() {
    return defects;
  }

  public RepairLog repairs() {
    return repairs;
  }

  public void record(Repair repair) {
    repairs.add(repair);
    findings.defer(repair.unit().sourcefile, diagnosticOf(repair.cause(), repair.unit()));
    if (repair.effect() == Repair.Effect.REWRITES) {
      muteKinds(repair.unit(), repair.place());
    }
  }

  /** Takes the source that the subject is in. */
  public void record(Defect defect, JCCompilationUnit unit) {
    defects.add(defect);
    findings.defer(unit.sourcefile, diagnosticOf(defect.cause(), unit));
    if (!EnumSet.of(Loss.IMPORT, Loss.VALUE, Loss.ANNOTATION).contains(defect.loss())) {
      reshapeProgram(defect.cause(), unit);
    }
  }

  /** For what only the verdict needs to know of a class. */
  public void record(Symbol type, ErrorMark mark) {
    marks.computeIfAbsent(type, key -> new ArrayList<>()).add(mark);
  }

  public List<ErrorMark> marksOf(Symbol type) {
    return marks.getOrDefault(type, List.of());
  }

  /** Notes that a declaration or the syntax was changed, which any other source may feel. */
  public void reshapeProgram(Cause cause, JCCompilationUnit unit) {
    findings.affectAll(diagnosticOf(cause, unit));
  }

  public boolean isProgramReshaped() {
    return findings.affectsAll();
  }

  /** Findings of the lenient kinds in this code would not be about what the user wrote. */
  public void muteKinds(JCCompilationUnit unit, Extent code) {
    findings.mute(unit.sourcefile, code);
  }

  /** Whether a source has an error, or was changed for one. */
  public boolean touches(@Nullable JavaFileObject file) {
    return file != null && findings.hasDeferredIn(file);
  }

  /** What the safety net gives back if the source cannot be compiled after all. */
  private JCDiagnostic diagnosticOf(Cause cause, JCCompilationUnit unit) {
    JCDiagnostic own = cause.diagnostic();
    return own != null
        ? own
        : log.messages().errorText(unit.sourcefile, unit, cause.error().message());
  }
}
