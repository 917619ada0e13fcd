package dev.lenient.internal.host.javac.defer;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds the errors of one top-level class, and hands each to the repair for its place. */
final class ClassRepair {
  private final RepairSite site;
  private final JCClassDecl root;
  private final DependencyNames dependencies;
  private final CodeRepair code;
  private final WaitingErrors pending = new WaitingErrors();

  /** javac may report these far from their variables. */
  private final List<JCDiagnostic> selfReferences = new ArrayList<>();

  private final Set<String> seen = new HashSet<>();
  private final Set<Long> repaired = new HashSet<>();

  ClassRepair(RepairSite site, JCClassDecl root, DependencyNames dependencies) {
    this.site = site;
    this.root = root;
    this.dependencies = dependencies;
    this.code = new CodeRepair(site, root);
  }

  JCCompilationUnit unit() {
    return site.unit();
  }

  /** javac names only the first use of an unassigned variable; repairing that uncovers the next. */
  void add(JCDiagnostic error, boolean rerunning) {
    Object subject = error.getArgs().length > 0 ? error.getArgs()[0] : null;
    long place = subject instanceof VarSymbol variable ? variable.pos : error.getPosition();
    if (seen.add(error.getCode() + place) || !rerunning) {
      site.errors().report(error, site.unit());
    }
    pending.add(error);
    if (Errors.isSelfReference(error)) {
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
      AnnotationRepair annotations = new AnnotationRepair(site);
      annotations.drop(member, pending);
      annotations.dropTypeAnnotations(requireNonNull(Statements.codeOf(member)));
    }
  }

  /**
   * For a member on which javac's type checker has crashed, as it may without Lenient. Returns
   * whether that can be laid to an error in the member, which then throws that.
   */
  boolean abandon(JCTree member, JCClassDecl type) {
    List<JCDiagnostic> errors = errorsIn(member);
    if (!errors.isEmpty()) {
      dependencies.addUsed(root);
      site.errors().changed(site.unit(), member, errors.get(0));
      errors.forEach(pending::remove);
      site.failures().replaceCode(member, type, errors.get(0));
    }
    return !errors.isEmpty();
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

  /** Settles the errors that stand outside code, or that need no code to throw. */
  void repairDeclarations() {
    if (pending.isEmpty()) {
      return;
    }
    dependencies.addUsed(root);
    TreeIndex before = new TreeIndex(root);
    if (isAttributed() && site.doubts().any()) {
      FollowOns followOns = new FollowOns(site, before, DoubtfulUses.in(root, site).keySet());
      pending.all().stream()
          .filter(error -> followOns.include(error, before.nodeOf(error)))
          .forEach(site.errors()::withdraw);
    }
    new AnnotationRepair(site).drop(root, pending);
    for (JCDiagnostic error : pending.all()) {
      if (!site.errors().isInDeadCode(error) && repairDeclaration(error, before)) {
        pending.remove(error);
      }
    }
  }

  private boolean repairDeclaration(JCDiagnostic error, TreeIndex index) {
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
    Remedy remedy = Remedy.of(error);
    if (remedy == Remedy.NOTHING) {
      return true;
    } else if (remedy == Remedy.STUBS && Declarations.isEntered(type)) {
      site.stubs().addForInheritance(site, type, error);
    } else if (remedy == Remedy.INITIALIZER) {
      site.errors().changed(site.unit(), node, error);
      site.failures().initializeLast((JCVariableDecl) node, type, error);
    } else if (declaration instanceof JCMethodDecl method) {
      new MemberRepair(site, type).repair(method, error);
      reshapeIfLate(type);
    } else if (declaration instanceof JCVariableDecl field) {
      new MemberRepair(site, type).doubt(field, error);
      reshapeIfLate(type);
    } else if (declaration instanceof JCClassDecl && !Declarations.isEntered(type)) {
      new HeaderRepair(site).dropDuplicate(type, (JCClassDecl) index.parent(type), error);
    } else if (declaration instanceof JCClassDecl && remedy == Remedy.PERMIT) {
      if (!new HeaderRepair(site).permit(type, error)) {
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
            && !SoundTypes.isBroken(type.supertype_field)
            && type.interfaces_field != null
            && !SoundTypes.anyBroken(type.interfaces_field);
    return standsAlone ? requireNonNull(method) : index.memberOf(node);
  }

  /** javac finds a {@code void} variable or a forbidden component only with the code. */
  private void reshapeIfLate(JCClassDecl type) {
    if (Declarations.isAttributed(type)) {
      Set<Symbol> widened = new HashSet<>();
      new MemberRepair(site, type).replaceBrokenTypes(widened);
      new Collisions(site, type).resolve(widened);
    }
  }

  /** Has the faulty and the doubtful code throw. */
  void repairCode() {
    Map<JCTree, JCDiagnostic> doubtful = DoubtfulUses.in(root, site);
    List<JCDiagnostic> errors = pending.all();
    errors.forEach(pending::remove);
    errors.sort(Comparator.comparingLong(JCDiagnostic::getPosition));
    // Flow analysis runs until it is content, and must not be asked the same for ever.
    if (!errors.isEmpty()
        && !repaired.addAll(errors.stream().map(JCDiagnostic::getPosition).toList())) {
      errors.forEach(site.errors()::giveBack);
    } else if (site.errors().changedUnits().contains(site.unit())
        || !doubtful.isEmpty()
        || code.hasErroneousCode()) {
      dependencies.addUsed(root);
      code.repair(errors, doubtful).forEach(site.errors()::giveBack);
    }
    site.stubs().flush(root);
  }
}
