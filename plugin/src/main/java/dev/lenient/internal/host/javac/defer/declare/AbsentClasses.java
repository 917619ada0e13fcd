package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;

/**
 * javac takes a file on the source path for the class of that name. If the file has been read and
 * declares no such class, as in the middle of a rename, javac reads it again and fails on the
 * duplicates. Here the name becomes an unknown one instead.
 */
public final class AbsentClasses implements Stage {
  private final Context context;
  private final List<JCCompilationUnit> units = new ArrayList<>();

  public AbsentClasses(Context context) {
    this.context = context;
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    if (units.isEmpty()) {
      ClassFinder finder = ClassFinder.instance(context);
      finder.sourceCompleter = new Guard(finder.sourceCompleter);
    }
    units.add(unit);
  }

  private boolean isAbsent(ClassSymbol type) {
    for (JCCompilationUnit unit : units) {
      if (unit.sourcefile.isNameCompatible(type.name.toString(), JavaFileObject.Kind.SOURCE)
          && unit.packge != null
          && unit.sourcefile.toUri().normalize().equals(type.classfile.toUri().normalize())) {
        return !type.name.toString().endsWith("-info")
            && (!unit.packge.fullname.equals(type.packge().fullname)
                || unit.defs.stream()
                    .noneMatch(tree -> tree instanceof JCClassDecl each && each.name == type.name));
      }
    }
    return false;
  }

  private final class Guard implements Symbol.Completer {
    private final Symbol.Completer stock;

    Guard(Symbol.Completer stock) {
      this.stock = stock;
    }

    @Override
    public void complete(Symbol symbol) {
      if (symbol instanceof ClassSymbol type && isAbsent(type)) {
        type.packge().members().remove(type);
        Symtab.instance(context).removeClass(type.packge().modle, type.flatname);
        // It fails as for any class that has no file.
        ClassFinder.instance(context).loadClass(type.packge().modle, type.flatname);
      }
      stock.complete(symbol);
    }
  }
}
