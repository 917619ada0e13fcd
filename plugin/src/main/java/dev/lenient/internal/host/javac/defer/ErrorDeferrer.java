package dev.lenient.internal.host.javac.defer;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Flow;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.log.Messages;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Takes javac's errors, and has them repaired at three moments: declarations before any code is
 * type-checked, each class once it is, and again after flow analysis until that finds nothing.
 */
final class ErrorDeferrer implements Stage {
  private final Context context;
  private final DeferredErrors errors;
  private final Doubts doubts;
  private final SyntaxRepair syntax;
  private final Map<JavaFileObject, JCCompilationUnit> units = new HashMap<>();
  private final Map<JavaFileObject, List<JCDiagnostic>> heldBack = new LinkedHashMap<>();
  private final Map<JCClassDecl, ClassRepair> repairs = new LinkedHashMap<>();
  private final Set<JCTree> closed = new HashSet<>();

  /** Sources whose declarations have not been looked at. javac may find more at any time. */
  private final List<JCCompilationUnit> unsettled = new ArrayList<>();

  private final List<JCCompilationUnit> unchecked = new ArrayList<>();
  private @Nullable ProgramRepair program;
  private boolean attributing;
  private boolean rerunning;

  ErrorDeferrer(Context context, DeferredErrors errors, Doubts doubts, SyntaxRepair syntax) {
    this.context = context;
    this.errors = errors;
    this.doubts = doubts;
    this.syntax = syntax;
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    units.put(unit.sourcefile, unit);
    unsettled.add(unit);
    unchecked.add(unit);
  }

  /** Each round of annotation processing reads the declarations anew, and may find more. */
  @Override
  public void entering(JavaFileObject file) {
    heldBack.remove(file);
  }

  @Override
  public boolean takesDuringProcessing(JCDiagnostic diagnostic) {
    if (!isDeferrable(diagnostic)) {
      return false;
    }
    program().cycles().anticipate(diagnostic);
    heldBack.computeIfAbsent(diagnostic.getSource(), file -> new ArrayList<>()).add(diagnostic);
    return true;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (!isDeferrable(diagnostic)) {
      return false;
    }
    program().cycles().anticipate(diagnostic);
    return place(diagnostic);
  }

  private boolean isDeferrable(JCDiagnostic diagnostic) {
    JCCompilationUnit unit = units.get(diagnostic.getSource());
    return unit != null
        && unit.getModuleDecl() == null
        && diagnostic.getType() == DiagnosticType.ERROR
        && diagnostic.getPosition() >= 0
        && JavacKinds.of(diagnostic) != Kind.UNREACHABLE
        && !diagnostic.isFlagSet(DiagnosticFlag.SYNTAX)
        && Errors.isJavacsOwn(diagnostic);
  }

  /** False for an error that comes too late, as those about the limits of a class file do. */
  private boolean place(JCDiagnostic raised) {
    JCDiagnostic error = Internals.asPrinted(raised);
    JCCompilationUnit unit = requireNonNull(units.get(error.getSource()));
    if (error.getDiagnosticPosition().getTree() instanceof JCClassDecl subject
        && subject.sym != null
        && subject.sym.sourcefile != null
        && units.containsKey(subject.sym.sourcefile)
        && subject.sym.sourcefile != unit.sourcefile) {
      // javac 17 lays some errors about sealed classes to whichever source it was reading.
      return place(
          new Messages(context)
              .error(subject.sym.sourcefile, subject, Errors.keyOf(error), error.getArgs()));
    }
    JCClassDecl type = program().topLevelOf(unit).classAt(error.getPosition());
    if (closed.contains(type)) {
      return false;
    }
    if (type == null) {
      errors.report(error, unit);
      program().repairHead(unit, error);
    } else {
      repairOf(type, unit).add(error, rerunning);
    }
    Internals.setReported(Log.instance(context), error, true);
    return true;
  }

  @Override
  public void attributing(Env<AttrContext> env) {
    attributing = true;
    settleDeclarations();
  }

  private void settleDeclarations() {
    placeHeldBack();
    if (errors.any() && !unsettled.isEmpty()) {
      List<JCCompilationUnit> batch = List.copyOf(unsettled);
      unsettled.clear();
      program().settle(batch, syntax, repairs.values());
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
    ClassRepair repair = repairAround(member, env);
    if (repair != null) {
      repair.memberAttributed(member);
    }
  }

  @Override
  public boolean survives(JCTree member, Env<AttrContext> env) {
    ClassRepair repair = repairAround(member, env);
    return repair != null
        && !env.enclClass.sym.isDirectlyOrIndirectlyLocal()
        && repair.abandon(member, env.enclClass);
  }

  /** Null while processors run, which may have classes attributed for their own ends. */
  private @Nullable ClassRepair repairAround(JCTree member, Env<AttrContext> env) {
    if (!attributing || repairs.isEmpty()) {
      return null;
    }
    return repairs.get(program().topLevelOf(env.toplevel).classAt(member.pos));
  }

  @Override
  public void attributed(Env<AttrContext> env) {
    settleDeclarations();
    if (!Todo.instance(context).isEmpty() && !unchecked.isEmpty()) {
      List<JCCompilationUnit> batch = List.copyOf(unchecked);
      unchecked.clear();
      new InheritanceCheck(context).attributeOffenders(batch);
      settleDeclarations();
    }
    if (!(env.tree instanceof JCClassDecl type) || !(errors.any() || doubts.any())) {
      return;
    }
    // javac attributes superclasses on the way, and walks their trees when it lowers this class.
    ClassRepair own = repairOf(type, env.toplevel);
    List<ClassRepair> ready =
        repairs.values().stream()
            .filter(repair -> repair == own || (repair.isAttributed() && repair.hasWork()))
            .toList();
    if (!errors.javacHasErrors()) {
      ready.forEach(ClassRepair::repairDeclarations);
      ready.forEach(ClassRepair::repairCode);
    }
  }

  /** Later passes rely on what flow analysis notes in the tree, so it must have the last word. */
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
      while (repair != null && repair.hasWork() && !errors.javacHasErrors()) {
        repair.repairDeclarations();
        repair.repairCode();
        if (!errors.javacHasErrors()) {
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

  boolean isAttributing() {
    return attributing;
  }

  boolean isRerunning() {
    return rerunning;
  }

  @Override
  public void generating(ClassSymbol type) {
    if (program != null) {
      program.dependencies().writeInto(type);
    }
  }

  @Override
  public void compiled() {
    placeHeldBack();
  }

  private ProgramRepair program() {
    program = program == null ? new ProgramRepair(context, errors, doubts) : program;
    return program;
  }

  private ClassRepair repairOf(JCClassDecl type, JCCompilationUnit unit) {
    return repairs.computeIfAbsent(
        type, key -> new ClassRepair(program().siteOf(unit), type, program().dependencies()));
  }
}
