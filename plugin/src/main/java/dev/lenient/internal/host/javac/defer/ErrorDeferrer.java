package dev.lenient.internal.host.javac.defer;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Flow;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.access.Internals;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.JavacKinds;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.tree.Extent;
import dev.lenient.internal.host.javac.tree.Statements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Takes javac's errors, and repairs each class once it is attributed and again after flow analysis.
 */
public final class ErrorDeferrer implements Stage {
  private final Context context;
  private final PendingFindings findings;
  private final Map<JavaFileObject, JCCompilationUnit> units = new HashMap<>();
  private final Map<JCClassDecl, ClassRepair> repairs = new LinkedHashMap<>();
  private final Set<JCTree> closed = new HashSet<>();
  private final Map<JavaFileObject, Map<Long, JCDiagnostic>> brokenImports = new HashMap<>();
  private final Map<JavaFileObject, Set<Long>> affected = new HashMap<>();
  private final Map<JavaFileObject, List<Extent>> changedMembers = new HashMap<>();
  private final LogWriter writer;

  private @Nullable JCDiagnostic firstError;
  private boolean rerunning;

  public ErrorDeferrer(Context context, PendingFindings findings, LogWriter writer) {
    this.context = context;
    this.findings = findings;
    this.writer = writer;
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    units.put(unit.sourcefile, unit);
  }

  /** Each round of annotation processing resolves the imports anew, and may have more to go on. */
  @Override
  public void entering(JavaFileObject file) {
    brokenImports.remove(file);
  }

  /** Keeps a broken import from ending annotation processing; javac raises it again afterwards. */
  @Override
  public boolean takesDuringProcessing(JCDiagnostic diagnostic) {
    JCCompilationUnit unit = units.get(diagnostic.getSource());
    if (unit != null && isDeferrableError(diagnostic) && Deferrable.isInImport(diagnostic, unit)) {
      diagnostic.setFlag(DiagnosticFlag.RECOVERABLE);
    }
    return false;
  }

  boolean isRerunning() {
    return rerunning;
  }

  boolean isInChangedMember(JCDiagnostic diagnostic) {
    return changedMembers.getOrDefault(diagnostic.getSource(), List.of()).stream()
        .anyMatch(member -> member.contains(diagnostic.getPosition()));
  }

  @Override
  public void memberAttributed(JCTree member, Env<AttrContext> env) {
    if (faultyRepairOf(member, env) != null) {
      TypeAnnotations.removeFrom(
          requireNonNull(Statements.codeOf(member)), Symtab.instance(context).errType);
    }
  }

  /** Returns whether the crash can be laid to an error in the member, which then throws that. */
  @Override
  public boolean survives(JCTree member, Env<AttrContext> env) {
    ClassRepair repair = faultyRepairOf(member, env);
    if (repair == null || env.enclClass.sym.isDirectlyOrIndirectlyLocal()) {
      return false;
    }
    repair.abandon(member, env.enclClass);
    return true;
  }

  private @Nullable ClassRepair faultyRepairOf(JCTree member, Env<AttrContext> env) {
    if (repairs.isEmpty()) {
      return null;
    }
    ClassRepair repair = repairs.get(topLevelClassAt(member.pos, env.toplevel));
    return repair != null && repair.hasErrorIn(member) ? repair : null;
  }

  /** Returns whether the error is deferred, and so kept from javac's log. */
  @Override
  public boolean takes(JCDiagnostic raised) {
    JCCompilationUnit unit = units.get(raised.getSource());
    if (unit == null || !isDeferrableError(raised) || JavacKinds.of(raised) != null) {
      return false;
    }
    JCDiagnostic error = Internals.asPrinted(raised);
    if (Deferrable.isInImport(error, unit)) {
      brokenImports
          .computeIfAbsent(unit.sourcefile, key -> new TreeMap<>())
          .putIfAbsent(error.getPosition(), error);
      firstError = firstError == null ? error : firstError;
      return true;
    }
    JCClassDecl type = topLevelClassAt(error.getPosition(), unit);
    if (type == null
        || (Deferrable.remedyForDeclaration(error) == null && !Deferrable.isInCode(error, type))) {
      return false;
    }
    ClassRepair repair = repairOf(type, unit);
    if (!(rerunning && repair.hasSeenTheLikeOf(error))) {
      report(error);
    }
    repair.add(error);
    Internals.setReported(Log.instance(context), error, true);
    return true;
  }

  /** Repairs what attribution found, so that flow analysis sees a sound tree. */
  @Override
  public void attributed(Env<AttrContext> env) {
    brokenImports.getOrDefault(env.toplevel.sourcefile, Map.of()).values().forEach(this::report);
    if (firstError == null || !(env.tree instanceof JCClassDecl type)) {
      return;
    }
    repairOf(type, env.toplevel);
    // javac attributes superclasses on the way, and walks their trees when it lowers this class.
    for (Map.Entry<JCClassDecl, ClassRepair> entry : List.copyOf(repairs.entrySet())) {
      ClassSymbol symbol = entry.getKey().sym;
      ClassRepair repair = entry.getValue();
      boolean ready = symbol != null && (symbol.flags_field & Flags.UNATTRIBUTED) == 0;
      if ((entry.getKey() == type || (ready && repair.hasWork()))
          && Log.instance(context).nerrors == 0) {
        repair.blameOn(
            brokenImports.getOrDefault(requireNonNull(symbol).sourcefile, Map.of()).values(),
            firstError);
        repair.repair().forEach(writer::giveBack);
      }
    }
  }

  /** Repairs what flow analysis found, until it finds nothing: later passes rely on its results. */
  @Override
  public void analysed(Env<AttrContext> env) {
    if (!(env.tree instanceof JCClassDecl type)) {
      return;
    }
    ClassRepair repair = repairs.get(type);
    Log log = Log.instance(context);
    JavaFileObject previous = log.useSource(env.toplevel.sourcefile);

    rerunning = true;
    try {
      while (repair != null && repair.hasWork() && log.nerrors == 0) {
        repair.repair().forEach(writer::giveBack);
        if (log.nerrors == 0) {
          Flow.instance(context)
              .analyzeTree(env, TreeMaker.instance(context).forToplevel(env.toplevel));
        }
      }
    } finally {
      log.useSource(previous);
      rerunning = false;
    }
    repairs.remove(type);
    closed.add(type);
  }

  @Override
  public void compiled() {
    brokenImports.forEach((file, errors) -> errors.values().forEach(this::report));
  }

  int count() {
    return affected.values().stream().mapToInt(Set::size).sum();
  }

  /** The sources that have a deferred error. */
  List<JCCompilationUnit> affectedUnits() {
    return affected.keySet().stream().map(units::get).toList();
  }

  private void report(JCDiagnostic error) {
    firstError = firstError == null ? error : firstError;
    if (affected
        .computeIfAbsent(error.getSource(), file -> new HashSet<>())
        .add(error.getPosition())) {
      findings.add(new JavacFinding(Kind.DEFERRED, error));
    }
  }

  private ClassRepair repairOf(JCClassDecl type, JCCompilationUnit unit) {
    return repairs.computeIfAbsent(
        type,
        key ->
            new ClassRepair(
                context,
                unit,
                type,
                position -> findings.isDead(unit.sourcefile, position),
                changedMembers.computeIfAbsent(unit.sourcefile, file -> new ArrayList<>())));
  }

  private @Nullable JCClassDecl topLevelClassAt(long position, JCCompilationUnit unit) {
    JCClassDecl found = null;
    for (JCTree tree : unit.defs) {
      if (tree instanceof JCClassDecl type
          && (found == null || TreeInfo.getStartPos(type) <= position)) {
        found = type;
      }
    }
    return closed.contains(found) ? null : found;
  }

  private static boolean isDeferrableError(JCDiagnostic diagnostic) {
    return diagnostic.getType() == DiagnosticType.ERROR
        && diagnostic.getPosition() >= 0
        && Deferrable.isJavacsOwn(diagnostic);
  }
}
