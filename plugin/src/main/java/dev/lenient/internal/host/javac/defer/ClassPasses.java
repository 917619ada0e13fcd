package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.host.javac.defer.emit.DependencyNames;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The passes of the top-level classes that javac has not yet written. */
final class ClassPasses {
  static final Comparator<JCCompilationUnit> BY_NAME =
      Comparator.comparing(unit -> unit.sourcefile.getName());

  private final DeclarationPass declarations;
  private final DependencyNames dependencies;
  private final Map<JCTree, ClassPass> passes = new LinkedHashMap<>();

  ClassPasses(Context context, Ledger ledger) {
    this.declarations = new DeclarationPass(context, ledger);
    this.dependencies = new DependencyNames(context);
  }

  DeclarationPass declarations() {
    return declarations;
  }

  DependencyNames dependencies() {
    return dependencies;
  }

  ClassPass of(JCClassDecl type, JCCompilationUnit unit) {
    return passes.computeIfAbsent(
        type, key -> new ClassPass(declarations.siteOf(unit), type, dependencies));
  }

  List<ClassPass> of(List<JCCompilationUnit> units) {
    List<ClassPass> all = new ArrayList<>();
    for (JCCompilationUnit unit : units) {
      for (JCTree tree : unit.defs) {
        if (tree instanceof JCClassDecl type) {
          all.add(of(type, unit));
        }
      }
    }
    return all;
  }

  /** The order of the files on the command line must not change a class. */
  List<ClassPass> ofAttributed(List<Env<AttrContext>> classes) {
    // javac attributes superclasses on the way, and walks their trees when it lowers a class.
    Set<ClassPass> all = new HashSet<>();
    passes.values().stream()
        .filter(pass -> pass.isAttributed() && pass.hasWork())
        .forEach(all::add);
    classes.forEach(env -> all.add(of((JCClassDecl) env.tree, env.toplevel)));
    return all.stream()
        .sorted(
            Comparator.comparing(ClassPass::unit, BY_NAME)
                .thenComparingInt(pass -> pass.root().pos))
        .toList();
  }

  @Nullable ClassPass find(@Nullable JCTree type) {
    return passes.get(type);
  }

  void close(JCClassDecl type) {
    passes.remove(type);
  }
}
