package dev.lenient.internal.host.javac;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.compiler.imports.CandidateFinder;
import dev.lenient.internal.compiler.imports.ImportResolver;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.tools.JavaFileObject;

/**
 * Makes a finding of each name that {@code imports} resolves. While processors run, a name waits
 * until they have nothing more to generate, and they then get a round in which it is known.
 */
final class ForgottenImports implements Stage, ImportResolver.Listener {
  private record Use(JCCompilationUnit unit, Name name) {}

  private final Context context;
  private final LogWriter log;
  private final PendingFindings findings;
  private final CandidateFinder finder;
  private final Predicate<ClassSymbol> lostSupertype;
  private final Map<JavaFileObject, List<JavacFinding>> ofThisRound = new HashMap<>();
  private final Set<Use> waiting = new HashSet<>();
  private boolean generatingIsOver;

  ForgottenImports(
      Context context,
      LogWriter log,
      PendingFindings findings,
      CandidateFinder finder,
      Predicate<ClassSymbol> lostSupertype) {
    this.context = context;
    this.log = log;
    this.findings = findings;
    this.finder = finder;
    this.lostSupertype = lostSupertype;
    ImportResolver.install(context, finder, this);
  }

  /** An annotation cannot wait: it decides which processors run at all. */
  @Override
  public boolean waits(JCCompilationUnit unit, Name name, boolean isAnnotation) {
    boolean waits = !isAnnotation && !generatingIsOver && Processing.isOn(context);
    if (waits) {
      waiting.add(new Use(unit, name));
    }
    return waits;
  }

  @Override
  public boolean hasLostSupertype(ClassSymbol type) {
    return lostSupertype.test(type);
  }

  @Override
  public void resolved(JCCompilationUnit unit, JCIdent firstUse, String qualified) {
    JavacFinding finding =
        JavacFinding.ofImport(unit.sourcefile, firstUse, qualified, log.messages());
    findings.add(finding);
    if (Candidates.needsWrittenImport(qualified)) {
      ImportResolver.writeIntoTree(unit, qualified, context);
    } else {
      ofThisRound.computeIfAbsent(unit.sourcefile, key -> new ArrayList<>()).add(finding);
    }
  }

  @Override
  public void entering(JavaFileObject file) {
    ofThisRound.getOrDefault(file, List.of()).forEach(findings::remove);
    ofThisRound.remove(file);
  }

  @Override
  public void roundFinished() {
    if (!generatingIsOver && !Processing.hasGenerated(context)) {
      generatingIsOver = true;
      if (waiting.stream().anyMatch(use -> finder.find(use.unit(), use.name()).chosen() != null)) {
        Processing.addRound(context);
      }
    }
    waiting.clear();
  }
}
