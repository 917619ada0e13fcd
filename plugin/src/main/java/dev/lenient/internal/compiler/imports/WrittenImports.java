package dev.lenient.internal.compiler.imports;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ImportTree;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.access.Internals;

/** The imports that a source has. */
final class WrittenImports {
  private WrittenImports() {}

  /** Whether one of them could stand for a class of this name, which javac has not found. */
  static boolean maySupply(JCCompilationUnit unit, Name name, Context context) {
    for (JCTree tree : unit.defs) {
      if (tree instanceof ImportTree written) {
        JCTree path = (JCTree) written.getQualifiedIdentifier();
        if (!(tree instanceof JCImport)) {
          ModuleSymbol module = Symtab.instance(context).getModule(TreeInfo.fullName(path));
          if (module == null || module.kind == Kinds.Kind.ERR) {
            return true;
          }
        } else if (path instanceof JCFieldAccess last
            && (last.name == name || (last.name.contentEquals("*") && isUnknown(last.selected)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isUnknown(JCExpression origin) {
    Symbol symbol = TreeInfo.symbol(origin);
    return symbol == null
        || symbol.kind == Kinds.Kind.ERR
        || (symbol.kind == Kinds.Kind.PCK && symbol.members().isEmpty() && !symbol.exists());
  }

  /** Gives the tree an import that the text lacks, for a processor that reads the tree. */
  static void add(JCCompilationUnit unit, String qualified, Context context) {
    TreeMaker make = TreeMaker.instance(context).forToplevel(unit).at(0);
    JCExpression path = null;
    for (String part : qualified.split("\\.", -1)) {
      Name name = Names.instance(context).fromString(part);
      path = path == null ? make.Ident(name) : make.Select(path, name);
    }
    JCTree added = Internals.importOf(make, requireNonNull(path));
    unit.defs =
        unit.getPackage() == null
            ? unit.defs.prepend(added)
            : unit.defs.tail.prepend(added).prepend(unit.defs.head);
  }
}
