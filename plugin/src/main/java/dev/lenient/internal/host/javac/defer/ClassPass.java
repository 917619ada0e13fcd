package dev.lenient.internal.host.javac.defer;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.code.CastGuards;
import dev.lenient.internal.host.javac.defer.code.CodeRepair;
import dev.lenient.internal.host.javac.defer.code.DefectiveUses;
import dev.lenient.internal.host.javac.defer.code.ErroneousCode;
import dev.lenient.internal.host.javac.defer.declare.AnnotationEraser;
import dev.lenient.internal.host.javac.defer.declare.AnnotationRepair;
import dev.lenient.internal.host.javac.defer.declare.BrokenImports;
import dev.lenient.internal.host.javac.defer.declare.DuplicateMembers;
import dev.lenient.internal.host.javac.defer.declare.FieldValues;
import dev.lenient.internal.host.javac.defer.declare.HeaderRepair;
import dev.lenient.internal.host.javac.defer.declare.LostTests;
import dev.lenient.internal.host.javac.defer.declare.MemberRepair;
import dev.lenient.internal.host.javac.defer.declare.MissingCollaborators;
import dev.lenient.internal.host.javac.defer.declare.MissingMembers;
import dev.lenient.internal.host.javac.defer.declare.RepairKind;
import dev.lenient.internal.host.javac.defer.declare.Stubs;
import dev.lenient.internal.host.javac.defer.declare.SuspectClasses;
import dev.lenient.internal.host.javac.defer.emit.DependencyNames;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Phase;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.report.Demands;
import dev.lenient.internal.host.javac.defer.report.EchoFinder;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.WaitingErrors;
import dev.lenient.internal.host.javac.log.ToleratedErrors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Holds the errors of one top-level class, and hands each to the repair for its place. */
final class ClassPass {
  private final RepairSite site;
  private final JCClassDecl root;
  private final DependencyNames dependencies;
  private final FieldValues fields;
  private final CodeRepair code;
  private final WaitingErrors pending = new WaitingErrors();

  /** javac may report these far from their variables. */
  private final List<JCDiagnostic> selfReferences = new ArrayList<>();

  private final Map<String, Cause> seen = new HashMap<>();
  private final Set<Long> repaired = new HashSet<>();

  /** Without a new error or a new defect, its code needs no second look. */
  private int defectsWhenRepaired = -1;

  ClassPass(RepairSite site, JCClassDecl root, DependencyNames dependencies) {
    this.site = site;
    this.root = root;
    this.dependencies = dependencies;
    this.fields = new FieldValues(site);
    this.code = new CodeRepair(site, root, fields);
  }

  /**
   * A repair may be the first to ask for a library's missing class. javac throws only once for
   * each.
   */
  void take(Consumer<ClassPass> step) {
    Set<Symbol> missing = new HashSet<>();
    while (true) {
      try {
        step.accept(this);
        return;
      } catch (CompletionFailure e) {
        if (!missing.add(e.sym)) {
          throw e;
        }
        defectsWhenRepaired = -1;
      }
    }
  }

  JCCompilationUnit unit() {
    return site.unit();
  }

  JCClassDecl root() {
    return root;
  }

  /** javac names only the first use of an unassigned variable; repairing that uncovers the next. */
  void add(JCDiagnostic error, Phase phase) {
    Object subject = error.getArgs().length > 0 ? error.getArgs()[0] : null;
    long place = subject instanceof VarSymbol variable ? variable.pos : error.getPosition();
    Cause earlier = seen.get(error.getCode() + place);
    Defect brokenImport = BrokenImports.behind(error, site);
    if (brokenImport != null) {
      site.errors().echo(error, brokenImport.cause());
    } else if (earlier != null && phase == Phase.REANALYSING) {
      site.errors().echo(error, earlier);
    } else {
      seen.putIfAbsent(error.getCode() + place, site.errors().report(error));
    }
    pending.add(error);
    defectsWhenRepaired = -1;
    if (JavacErrors.isSelfReference(error)) {
      selfReferences.add(error);
    }
    dependencies.addUnknown(error, root, site.unit());
  }

  boolean hasWork() {
    return !pending.isEmpty();
  }

  boolean isAttributed() {
    return Declarations.isEntered(root) && Declarations.isAttributed(root);
  }

  void memberAttributed(JCTree member) {
    if (!errorsIn(member).isEmpty()) {
      new AnnotationRepair(site).drop(member, pending);
      AnnotationEraser.eraseTypeAnnotations(
          requireNonNull(Statements.codeOf(member)), site.symbols());
    }
  }

  /**
   * For a member on which javac's type checker has crashed, as it may without Lenient. Returns
   * whether that can be laid to an error in the member, which then throws that.
   */
  boolean abandon(JCTree member, JCClassDecl type) {
    List<JCDiagnostic> errors = errorsIn(member);
    Defect header =
        member instanceof JCMethodDecl method
            ? site.defects().find(method.sym, Loss.DECLARATION)
            : null;
    if (errors.isEmpty() && header == null) {
      return false;
    }
    Cause cause = header != null ? header.cause() : site.errors().causeOf(errors.get(0));
    dependencies.addUsed(root);
    site.record(Repair.Effect.CHANGES_MEMBER, member, cause);
    errors.forEach(pending::remove);
    code.replaceCode(member, type, cause);
    return true;
  }

  private List<JCDiagnostic> errorsIn(JCTree member) {
    JCTree body = Statements.codeOf(member);
    if (body == null || pending.isEmpty()) {
      return List.of();
    }
    List<JCDiagnostic> found = pending.within(Extent.of(body));
    for (JCDiagnostic error : selfReferences) {
      if (pending.contains(error) && !found.contains(error) && isAboutVariableIn(body, error)) {
        found.add(error);
      }
    }
    return found;
  }

  private static boolean isAboutVariableIn(JCTree body, JCDiagnostic error) {
    return TreeWalk.collect(body, JCVariableDecl.class).stream()
        .anyMatch(variable -> variable.name == error.getArgs()[0]);
  }

  /** Lays each error that only echoes a defect to the cause of that. */
  void findEchoes() {
    if (hasWork() && site.defects().any()) {
      EchoFinder echoes = new EchoFinder(site, new TreeIndex(root));
      for (JCDiagnostic error : pending.all()) {
        Defect defect = echoes.rootOf(error);
        if (defect != null) {
          site.errors().echo(error, defect.cause());
        }
      }
    }
  }

  void noteDemands() {
    ToleratedErrors notes = ToleratedErrors.of(site.context());
    if (notes != null && (site.ledger().touches(unit().sourcefile) || site.defects().any())) {
      new Demands(site, notes).record(root);
    }
  }

  Stream<MissingCollaborators> collaborators() {
    return Declarations.classesIn(List.of(root)).stream()
        .map(type -> new MissingCollaborators(site, type, pending));
  }

  /** Settles the errors that stand outside code, or that need no code to throw. */
  void repairDeclarations() {
    if (pending.isEmpty()) {
      return;
    }
    dependencies.addUsed(root);
    TreeIndex before = new TreeIndex(root);
    new AnnotationRepair(site).drop(root, pending);
    for (JCDiagnostic error : pending.all()) {
      if (!site.errors().isInDeadCode(error) && repairDeclaration(error, before)) {
        pending.remove(error);
      }
    }
  }

  private boolean repairDeclaration(JCDiagnostic error, TreeIndex index) {
    Cause cause = site.errors().causeOf(error);
    JCTree node = index.nodeOf(error);
    JCClassDecl type = requireNonNull(index.enclosing(node, JCClassDecl.class));
    JCTree member = memberAround(node, type, index);
    // javac reports a body that may not be there at that body.
    boolean forbidsBody =
        member instanceof JCMethodDecl method
            && method.body == node
            && !method.sym.isDefault()
            && (method.sym.flags() & (Flags.ABSTRACT | Flags.NATIVE)) != 0;
    JCTree declaration =
        forbidsBody || !index.isWithin(node, Statements.codeOf(member)) ? member : null;
    RepairKind kind = RepairKind.of(error);
    VarSymbol unassigned = JavacErrors.unassignedVariable(error);
    if (unassigned != null
        && !unassigned.isStatic()
        && JavacErrors.keyOf(error).endsWith("default.constructor")) {
      // The field may be new, or its constructor may be gone.
      site.markAround(error, ErrorMark.Role.MAY_BE_RESHAPED);
    }
    if (kind == RepairKind.NOTHING
        || (unassigned != null && fields.excuseUnassigned(unassigned, index, error))) {
      return true;
    } else if (kind == RepairKind.OVERRIDE) {
      JCMethodDecl stray = index.enclosing(node, JCMethodDecl.class);
      if (stray != null
          && stray.sym != null
          && Declarations.isEntered(type)
          && !site.defects().isBroken(stray.sym)) {
        new Stubs(site, type).addForFailedOverride(stray, cause);
      }
    } else if (kind == RepairKind.STUBS && Declarations.isEntered(type)) {
      new Stubs(site, type).addForInheritance(error);
    } else if (kind == RepairKind.INITIALIZER) {
      site.record(Repair.Effect.CHANGES_MEMBER, node, cause);
      site.emitter().initializeLast((JCVariableDecl) node, type, cause);

    } else if (declaration instanceof JCMethodDecl method) {
      new MemberRepair(site, type).repair(method, error);
      reshapeIfLate(type);
    } else if (declaration instanceof JCVariableDecl field) {
      new MemberRepair(site, type).disable(field, cause);
      reshapeIfLate(type);
    } else if (declaration instanceof JCClassDecl && !Declarations.isEntered(type)) {
      new HeaderRepair(site).dropDuplicate(type, (JCClassDecl) index.parent(type), cause);
    } else if (declaration instanceof JCClassDecl && kind == RepairKind.PERMIT) {
      if (!new HeaderRepair(site).permit(type, cause)) {
        site.errors().giveBack(error);
      }
    } else if (declaration instanceof JCClassDecl) {
      new HeaderRepair(site).repair(type, error);
    } else {
      return false;
    }
    return true;
  }

  /**
   * A method of a local class is repaired by itself, so that the code around the class still runs.
   */
  private static JCTree memberAround(JCTree node, JCClassDecl innermost, TreeIndex index) {
    JCMethodDecl method = index.enclosing(node, JCMethodDecl.class);
    boolean standsAlone =
        method != null
            && index.parent(method) == innermost
            && method.sym != null
            && !TreeInfo.isConstructor(method)
            && Declarations.isEntered(innermost)
            && Declarations.isAttributed(innermost)
            && innermost.sym.type instanceof ClassType type
            && !BrokenTypes.isBroken(type.supertype_field)
            && type.interfaces_field != null
            && !BrokenTypes.anyBroken(type.interfaces_field);
    return standsAlone ? requireNonNull(method) : index.memberOf(node);
  }

  /** javac finds a {@code void} variable or a forbidden component only with the code. */
  private void reshapeIfLate(JCClassDecl type) {
    if (Declarations.isAttributed(type)) {
      Set<Symbol> widened = new HashSet<>();
      new MemberRepair(site, type).replaceBrokenTypes(widened);
      new DuplicateMembers(site, type).resolve(widened);
    }
  }

  void keepLostTests() {
    new AnnotationRepair(site).doubtUses(root);
    boolean isTouched = site.ledger().touches(unit().sourcefile);
    if (isTouched) {
      dependencies.addUsed(root);
    }
    if (isTouched || site.defects().any()) {
      Declarations.classesIn(List.of(root)).forEach(type -> new LostTests(site, type).keep());
    }
  }

  /** Has the faulty and the doubtful code throw. */
  void repairCode() {
    if (defectsWhenRepaired == site.defects().count()) {
      return;
    }
    defectsWhenRepaired = site.defects().count();
    Map<JCTree, Cause> doubtful = DefectiveUses.in(root, site);
    List<JCDiagnostic> errors = pending.all();
    errors.forEach(pending::remove);
    errors.forEach(new MissingMembers(site, root)::consider);
    errors.forEach(new SuspectClasses(site, root)::consider);
    errors.removeIf(error -> site.ledger().repairs().covers(Repair.Effect.REPLACES_BODY, error));
    errors.sort(Comparator.comparingLong(JCDiagnostic::getPosition));
    // Flow analysis runs until it is content, and must not be asked the same for ever.
    if (!errors.isEmpty()
        && !repaired.addAll(errors.stream().map(JCDiagnostic::getPosition).toList())) {
      errors.forEach(site.errors()::giveBack);
    } else if (site.ledger().touches(unit().sourcefile)
        || !doubtful.isEmpty()
        || ErroneousCode.isIn(root)) {
      dependencies.addUsed(root);
      code.repair(errors, doubtful).forEach(site.errors()::giveBack);
    }
    site.waiting().flush(root);
  }

  /** The last step before other classes may be written. */
  void finish(List<Defect> lostInterfaces) {
    fields.close();
    if (!lostInterfaces.isEmpty()) {
      new CastGuards(site, root, dependencies, lostInterfaces).insert();
    }
  }
}
