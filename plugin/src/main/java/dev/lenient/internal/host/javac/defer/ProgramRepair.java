package dev.lenient.internal.host.javac.defer;

import com.sun.source.tree.ImportTree;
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
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import java.util.Collection;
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
final class ProgramRepair {
  private final Context context;
  private final DeferredErrors errors;
  private final Doubts doubts;
  private final Stubs stubs = new Stubs();
  private final Map<JCTree, WaitingErrors> headErrors = new HashMap<>();
  private final Map<JCCompilationUnit, TopLevel> topLevels = new HashMap<>();
  private final Cycles cycles;
  private final DependencyNames dependencies;

  ProgramRepair(Context context, DeferredErrors errors, Doubts doubts) {
    this.context = context;
    this.errors = errors;
    this.doubts = doubts;
    this.cycles = new Cycles(context);
    this.dependencies = new DependencyNames(context, this::topLevelOf);
  }

  Cycles cycles() {
    return cycles;
  }

  DependencyNames dependencies() {
    return dependencies;
  }

  TopLevel topLevelOf(JCCompilationUnit unit) {
    TopLevel known = topLevels.get(unit);
    if (known == null || !known.describes(unit)) {
      known = new TopLevel(unit);
      topLevels.put(unit, known);
    }
    return known;
  }

  RepairSite siteOf(JCCompilationUnit unit) {
    return new RepairSite(context, unit, errors, doubts, stubs);
  }

  /** For an error in the package declaration or an import. */
  void repairHead(JCCompilationUnit unit, JCDiagnostic error) {
    JCImport named = topLevelOf(unit).importAt(error.getPosition());
    if (named != null) {
      // Its name must not fall to a class or a member that a star brings in.
      Name name = TreeInfo.name((JCTree) ((ImportTree) named).getQualifiedIdentifier());
      doubts.addBrokenImport(unit, name, error);
      errors.mute(unit, Extent.of(named));
    } else if (unit.getPackage() != null) {
      headErrors.computeIfAbsent(unit.getPackage(), key -> new WaitingErrors()).add(error);
    }
  }

  void settle(List<JCCompilationUnit> units, SyntaxRepair syntax, Collection<ClassRepair> faulty) {
    cycles
        .restore()
        .forEach(
            (cyclic, error) -> {
              Env<AttrContext> env = Enter.instance(context).getEnv(cyclic);
              if (env != null) {
                new HeaderRepair(siteOf(env.toplevel))
                    .dropSupertypes((JCClassDecl) env.tree, error);
              }
            });
    List<RepairSite> sites = units.stream().map(this::siteOf).toList();
    for (RepairSite site : sites) {
      JCPackageDecl head = site.unit().getPackage();
      if (head != null && head.annotations.nonEmpty()) {
        new AnnotationRepair(site).drop(head, headErrors.getOrDefault(head, new WaitingErrors()));
      }
    }
    // Completing a symbol may bring in another source, and more errors.
    for (ClassRepair repair : List.copyOf(faulty)) {
      if (units.contains(repair.unit())) {
        repair.repairDeclarations();
      }
    }
    for (RepairSite site : sites) {
      new LostDeclarations(site).account(syntax.takeDamage(site.unit()));
    }
    Set<Symbol> widened = new HashSet<>();
    forEachClass(sites, (site, type) -> new HeaderRepair(site).replaceBrokenTypes(type));
    forEachClass(sites, (site, type) -> new MemberRepair(site, type).replaceBrokenTypes(widened));
    // javac has cached what it made of the broken types.
    Types.instance(context).newRound();
    forEachClass(sites, (site, type) -> new Collisions(site, type).resolve(widened));
  }

  private static void forEachClass(
      List<RepairSite> sites, BiConsumer<RepairSite, JCClassDecl> action) {
    for (RepairSite site : sites) {
      Declarations.classesIn(site.unit().defs).forEach(type -> action.accept(site, type));
    }
  }
}
