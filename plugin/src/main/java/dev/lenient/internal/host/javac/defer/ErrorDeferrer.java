package dev.lenient.internal.host.javac.defer;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Flow;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Phase;
import dev.lenient.internal.host.javac.defer.syntax.SyntaxRepair;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import dev.lenient.internal.host.javac.log.Messages;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.net.SafetyNet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Takes javac's errors, and has them repaired at three moments: declarations before any code is
 * type-checked, all code once all of it is, and each class after flow analysis until that is
 * content.
 */
final class ErrorDeferrer implements Stage {
  private final Context context;
  private final Ledger ledger;
  private final SafetyNet net;
  private final SyntaxRepair syntax;
  private final LookAhead lookAhead;
  private final ProcessorErrors processorErrors;
  private final Map<JavaFileObject, JCCompilationUnit> units = new HashMap<>();
  private final Map<JavaFileObject, List<JCDiagnostic>> heldBack = new LinkedHashMap<>();
  private final Set<JCTree> closed = new HashSet<>();

  /** Sources whose declarations have not been looked at. javac may find more at any time. */
  private final List<JCCompilationUnit> unsettled = new ArrayList<>();

  // Valid code needs none.
  private @Nullable ClassPasses passes;
  private Phase phase = Phase.READING;

  ErrorDeferrer(
      Context context, Ledger ledger, SafetyNet net, SyntaxRepair syntax, LookAhead lookAhead) {
    this.net = net;
    this.context = context;
    this.ledger = ledger;
    this.syntax = syntax;
    this.lookAhead = lookAhead;
    this.processorErrors = new ProcessorErrors(context, this::classesHaveErrors);
  }

  Phase phase() {
    return phase;
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    units.put(unit.sourcefile, unit);
    unsettled.add(unit);
  }

  /** Each round of annotation processing reads the declarations anew, and may find more. */
  @Override
  public void entering(JavaFileObject file) {
    heldBack.remove(file);
  }

  @Override
  public void roundStarting() {
    processorErrors.roundStarting();
  }

  /** Those in an import are not counted, as no processor sees them. */
  private boolean classesHaveErrors() {
    return ledger.errors().any()
        || heldBack.values().stream()
            .flatMap(List::stream)
            .anyMatch(
                error ->
                    TopLevel.of(requireNonNull(units.get(error.getSource())), context)
                            .classAt(error.getPosition())
                        != null);
  }

  @Override
  public void roundFinished() {
    processorErrors.takeFromRound();
  }

  @Override
  public boolean takesDuringProcessing(JCDiagnostic diagnostic) {
    return accepts(diagnostic)
        && heldBack
            .computeIfAbsent(diagnostic.getSource(), file -> new ArrayList<>())
            .add(diagnostic);
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    return accepts(diagnostic) && place(diagnostic);
  }

  private boolean accepts(JCDiagnostic diagnostic) {
    JCCompilationUnit unit = units.get(diagnostic.getSource());
    if (unit == null
        || unit.getModuleDecl() != null
        || diagnostic.getType() != DiagnosticType.ERROR
        || diagnostic.getPosition() < 0
        || JavacKinds.of(diagnostic) == Kind.UNREACHABLE
        || diagnostic.isFlagSet(DiagnosticFlag.SYNTAX)
        || !JavacErrors.isJavacsOwn(diagnostic)) {
      return false;
    }
    declarations().anticipate(unit, diagnostic);
    return true;
  }

  /** False for an error that comes too late, as those about the limits of a class file do. */
  private boolean place(JCDiagnostic raised) {
    JCDiagnostic error = Internals.asPrinted(raised);
    JCCompilationUnit unit = requireNonNull(units.get(error.getSource()));
    if (error.getDiagnosticPosition().getTree() instanceof JCClassDecl subject
        && subject.sym != null
        && subject.sym.sourcefile != null
        && units.getOrDefault(subject.sym.sourcefile, unit) != unit) {
      // javac 17 lays some errors about sealed classes to whichever source it was reading.
      return place(
          new Messages(context)
              .error(subject.sym.sourcefile, subject, JavacErrors.keyOf(error), error.getArgs()));
    }
    JCClassDecl type = TopLevel.of(unit, context).classAt(error.getPosition());
    if (closed.contains(type)) {
      return false;
    }
    if (type == null) {
      declarations().repairHead(unit, error);
    } else {
      passes().of(type, unit).add(error, phase);
    }
    Internals.setReported(Log.instance(context), error, true);
    return true;
  }

  @Override
  public void attributing(Env<AttrContext> env) {
    phase = phase == Phase.READING ? Phase.COMPILING : phase;
    settleDeclarations();
  }

  private void settleDeclarations() {
    placeHeldBack();
    if (!unsettled.isEmpty() && (ledger.errors().any() || processorErrors.any())) {
      List<JCCompilationUnit> batch = unsettled.stream().sorted(ClassPasses.BY_NAME).toList();
      unsettled.clear();
      processorErrors.defer(batch, declarations(), ledger);
      declarations().settle(batch, syntax, passes().of(batch));
    } else {
      unsettled.clear();
    }
  }

  private void placeHeldBack() {
    for (List<JCDiagnostic> inFile : heldBack.values()) {
      inFile.forEach(this::place);
    }
    heldBack.clear();
  }

  @Override
  public void memberAttributed(JCTree member, Env<AttrContext> env) {
    ClassPass pass =
        ledger.touches(env.toplevel.sourcefile) ? passes().find(rootAround(member, env)) : null;
    if (pass != null) {
      pass.memberAttributed(member);
    }
  }

  @Override
  public boolean survives(JCTree member, Env<AttrContext> env) {
    JCClassDecl root = rootAround(member, env);
    return root != null
        && !env.enclClass.sym.isDirectlyOrIndirectlyLocal()
        && passes().of(root, env.toplevel).abandon(member, env.enclClass);
  }

  /** Null while processors run, which may have classes attributed for their own ends. */
  private @Nullable JCClassDecl rootAround(JCTree member, Env<AttrContext> env) {
    return phase == Phase.READING ? null : TopLevel.of(env.toplevel, context).classAt(member.pos);
  }

  @Override
  public void attributed(Env<AttrContext> env) {
    settleDeclarations();
    if (phase == Phase.COMPILING
        && env.tree instanceof JCClassDecl
        && !ledger.errors().javacHasErrors()) {
      phase = Phase.LOOKING_AHEAD;
      try {
        repairTogether(lookAhead.checkAllAfter(env));
      } finally {
        phase = Phase.COMPILING;
      }
    }
  }

  private void repairTogether(List<Env<AttrContext>> classes) {
    List<Env<AttrContext>> unassigned = new ArrayList<>();
    for (Env<AttrContext> env : classes) {
      if (Declarations.hasUnassignedFinals(env.tree)) {
        unassigned.add(env);
      }
    }
    if (classes.isEmpty()
        || !(ledger.errors().any() || ledger.defects().any() || !unassigned.isEmpty())) {
      return;
    }
    List<ClassPass> all = passes().ofAttributed(classes);
    declarations().settleAgain(all);
    each(all, ClassPass::findEchoes);
    each(all, ClassPass::noteDemands);
    each(all, ClassPass::repairDeclarations);
    each(all, ClassPass::keepLostTests);
    repairCode(all);
    int known = ledger.defects().count();
    // Only flow analysis can tell: a constructor that always throws need assign nothing.
    for (Env<AttrContext> env : unassigned) {
      reanalyse(env);
      repairUntilContent(env);
    }
    if (ledger.defects().count() > known) {
      repairCode(all);
    }
    List<Defect> lostInterfaces = ledger.defects().lostInterfaces();
    each(all, pass -> pass.finish(lostInterfaces));
  }

  /** A field that loses its value makes its readers throw, and they may be other fields. */
  private void repairCode(List<ClassPass> all) {
    for (int known = -1; known < ledger.defects().count(); ) {
      known = ledger.defects().count();
      each(all, ClassPass::repairCode);
    }
  }

  private void each(List<ClassPass> all, Consumer<ClassPass> step) {
    for (ClassPass pass : all) {
      if (!ledger.errors().javacHasErrors()) {
        try {
          pass.take(step);
        } catch (RuntimeException | AssertionError e) {
          net.crashed(Enter.instance(context).getEnv(pass.root().sym), e);
        }
      }
    }
  }

  /** Later passes rely on what flow analysis notes in the tree, so it must have the last word. */
  @Override
  public void analysed(Env<AttrContext> env) {
    if (env.tree instanceof JCClassDecl type) {
      if (passes != null) {
        repairUntilContent(env);
        passes.close(type);
      }
      closed.add(type);
    }
  }

  private void repairUntilContent(Env<AttrContext> env) {
    ClassPass pass = passes().find(env.tree);
    while (pass != null && pass.hasWork() && !ledger.errors().javacHasErrors()) {
      pass.findEchoes();
      pass.repairDeclarations();
      repairCode(List.of(pass));
      reanalyse(env);
    }
  }

  private void reanalyse(Env<AttrContext> env) {
    if (ledger.errors().javacHasErrors()) {
      return;
    }
    // With its number from the last analysis, a field looks unassigned to a class that comes first.
    for (JCClassDecl type : TreeWalk.collect(env.tree, JCClassDecl.class)) {
      Declarations.membersOf(type, JCVariableDecl.class).stream()
          .filter(field -> field.sym != null)
          .forEach(field -> field.sym.adr = -1);
    }
    Log log = Log.instance(context);
    JavaFileObject previous = log.useSource(env.toplevel.sourcefile);
    Phase before = phase;
    phase = Phase.REANALYSING;
    try {
      Flow.instance(context)
          .analyzeTree(env, TreeMaker.instance(context).forToplevel(env.toplevel));
    } finally {
      phase = before;
      log.useSource(previous);
    }
  }

  @Override
  public void generating(ClassSymbol type) {
    if (passes != null) {
      passes.dependencies().writeInto(type);
    }
  }

  @Override
  public void compiled() {
    placeHeldBack();
    if (processorErrors.any()) {
      processorErrors.defer(List.of(), declarations(), ledger);
    }
  }

  private ClassPasses passes() {
    passes = passes == null ? new ClassPasses(context, ledger) : passes;
    return passes;
  }

  private DeclarationPass declarations() {
    return passes().declarations();
  }
}
