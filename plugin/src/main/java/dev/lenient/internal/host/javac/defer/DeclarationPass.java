package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCPackageDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.host.javac.defer.declare.AnnotationRepair;
import dev.lenient.internal.host.javac.defer.declare.BrokenImports;
import dev.lenient.internal.host.javac.defer.declare.CycleBreaker;
import dev.lenient.internal.host.javac.defer.declare.DuplicateMembers;
import dev.lenient.internal.host.javac.defer.declare.HeaderRepair;
import dev.lenient.internal.host.javac.defer.declare.MemberRepair;
import dev.lenient.internal.host.javac.defer.declare.MissingCollaborators;
import dev.lenient.internal.host.javac.defer.declare.UnloadableClasses;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.emit.WaitingTrees;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.syntax.SyntaxRepair;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import dev.lenient.internal.host.javac.defer.tree.WaitingErrors;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Gives every declaration a sound shape before javac checks code against it. It goes by types as
 * well as by errors, since a type may be broken by an error in another file.
 */
final class DeclarationPass {
  private final Context context;
  private final Ledger ledger;
  private final WaitingTrees waiting = new WaitingTrees();
  private final Map<JCTree, WaitingErrors> headErrors = new HashMap<>();
  private final CycleBreaker cycles;
  private final BrokenImports imports;
  private final UnloadableClasses unloadable;

  DeclarationPass(Context context, Ledger ledger) {
    this.context = context;
    this.ledger = ledger;
    this.cycles = new CycleBreaker(context);
    this.imports = new BrokenImports(context, ledger);
    this.unloadable = new UnloadableClasses(context);
  }

  RepairSite siteOf(JCCompilationUnit unit) {
    return new RepairSite(context, unit, ledger, waiting);
  }

  /** Does what cannot wait, since javac acts on the error as soon as it has reported it. */
  void anticipate(JCCompilationUnit unit, JCDiagnostic error) {
    cycles.anticipate(error);
    unloadable.note(error, siteOf(unit));
    JCImport broken = TopLevel.of(unit, context).importAt(error.getPosition());
    if (broken != null) {
      imports.shadow(unit, broken, error);
    }
  }

  /** For an error in the package declaration or an import. */
  void repairHead(JCCompilationUnit unit, JCDiagnostic error) {
    JCImport broken = TopLevel.of(unit, context).importAt(error.getPosition());
    if (broken != null) {
      imports.record(unit, broken, error);
      return;
    }
    ledger.errors().report(error);
    if (unit.getPackage() != null) {
      headErrors.computeIfAbsent(unit.getPackage(), key -> new WaitingErrors()).add(error);
    }
  }

  /** Takes the sources in an order that does not depend on the command line. */
  void settle(List<JCCompilationUnit> units, SyntaxRepair syntax, List<ClassPass> passes) {
    cycles
        .restore()
        .forEach(
            (cyclic, error) -> {
              Env<AttrContext> env = Enter.instance(context).getEnv(cyclic);
              if (env != null) {
                new HeaderRepair(siteOf(env.toplevel))
                    .dropSupertypes((JCClassDecl) env.tree, ledger.errors().causeOf(error));
              }
            });
    unloadable.makeUnknown();
    List<RepairSite> sites = units.stream().map(this::siteOf).toList();
    for (RepairSite site : sites) {
      JCPackageDecl head = site.unit().getPackage();
      if (head != null && head.annotations.nonEmpty()) {
        new AnnotationRepair(site).drop(head, headErrors.getOrDefault(head, new WaitingErrors()));
      }
      syntax.accountFor(site);
    }
    Types types = Types.instance(context);
    passes.stream()
        .flatMap(ClassPass::collaborators)
        .sorted(Comparator.comparingInt(each -> types.rank(each.type().sym.type)))
        .forEach(MissingCollaborators::leaveOut);
    passes.forEach(ClassPass::repairDeclarations);
    replaceBrokenTypes(sites);
  }

  /** Only code may show that a class which the declarations name cannot be loaded. */
  void settleAgain(List<ClassPass> attributed) {
    if (unloadable.makeUnknown()) {
      replaceBrokenTypes(
          attributed.stream().map(ClassPass::unit).distinct().map(this::siteOf).toList());
    }
  }

  private void replaceBrokenTypes(List<RepairSite> sites) {
    Set<Symbol> widened = new HashSet<>();
    forEachClass(sites, (site, type) -> new HeaderRepair(site).replaceBrokenTypes(type));
    forEachClass(sites, (site, type) -> new MemberRepair(site, type).replaceBrokenTypes(widened));
    // javac has cached what it made of the broken types.
    Types.instance(context).newRound();
    // A source without an error or a repair has no two members alike.
    forEachClass(
        sites.stream().filter(site -> ledger.touches(site.unit().sourcefile)).toList(),
        (site, type) -> new DuplicateMembers(site, type).resolve(widened));
  }

  private static void forEachClass(
      List<RepairSite> sites, BiConsumer<RepairSite, JCClassDecl> action) {
    for (RepairSite site : sites) {
      Declarations.classesIn(site.unit().defs).forEach(type -> action.accept(site, type));
    }
  }
}
