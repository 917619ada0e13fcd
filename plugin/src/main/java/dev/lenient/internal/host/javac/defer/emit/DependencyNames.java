package dev.lenient.internal.host.javac.defer.emit;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Gradle compiles a class again only if its class file names one that has changed. So a repaired
 * class goes on naming all that its lost code did, and each class that an unknown name could be.
 * The names stand in the constant pool alone, where the JVM never looks them up.
 */
public final class DependencyNames {
  private final Context context;

  private final Map<JCClassDecl, Set<String>> names = new HashMap<>();
  private final Map<Symbol, JCClassDecl> trees = new HashMap<>();
  private final Set<List<?>> collected = new HashSet<>();

  public DependencyNames(Context context) {
    this.context = context;
  }

  public void addUnknown(JCDiagnostic error, JCClassDecl root, JCCompilationUnit unit) {
    Name unknown = JavacErrors.unknownName(error);
    if (unknown == null) {
      return;
    }
    Set<String> found = namesOf(root);
    if (error.getDiagnosticPosition().getTree() instanceof JCFieldAccess qualified
        && TreeInfo.fullName(qualified) != null) {
      found.add(TreeInfo.fullName(qualified).toString());
    }
    String first = unknown.toString().replaceFirst("\\..*", "");
    found.add(unknown.toString());
    found.add(unit.getPackageName() == null ? first : unit.getPackageName() + "." + first);
    for (String origin : TopLevel.of(unit, context).originsOf(first)) {
      found.add(origin + "." + first);
      found.add(origin);
    }
  }

  /** Call it before the class loses any code. */
  public void addUsed(JCClassDecl root) {
    if (!Declarations.isEntered(root)
        || !collected.add(List.of(root, Declarations.isAttributed(root)))) {
      return;
    }
    trees.put(root.sym, root);
    Set<@Nullable Symbol> symbols = new HashSet<>();
    TreeWalk.where(
        root,
        tree -> {
          Symbol used =
              tree instanceof JCIdent || tree instanceof JCFieldAccess
                  ? TreeInfo.symbol(tree)
                  : null;
          symbols.add(used == null ? null : used.owner);
          symbols.add(tree.type == null ? null : tree.type.tsym);
          return true;
        });
    for (Symbol symbol : symbols) {
      add(symbol, namesOf(root));
    }
  }

  /** For a class that the code depends on, and does not name. */
  public void add(Symbol used, JCClassDecl root) {
    trees.put(root.sym, root);
    namesOf(root).add(used.outermostClass().flatname.toString());
  }

  private static void add(@Nullable Symbol symbol, Set<String> found) {
    if (symbol instanceof ClassSymbol type
        && type.kind == Kinds.Kind.TYP
        && !type.isDirectlyOrIndirectlyLocal()
        && !type.flatname.toString().startsWith("java.")) {
      found.add(type.flatname.toString());
    }
  }

  public void writeInto(ClassSymbol type) {
    Set<String> found = names.remove(trees.remove(type));
    if (found != null) {
      found.removeIf(name -> !SourceVersion.isName(name) || type.flatname.contentEquals(name));
      Internals.nameInNextClass(context, found);
    }
  }

  private Set<String> namesOf(JCClassDecl root) {
    return names.computeIfAbsent(root, key -> new TreeSet<>());
  }
}
