package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeCopier;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.tree.WaitingErrors;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Looks up a class that code names, before javac has checked that code. */
public final class UnknownNames {
  private UnknownNames() {}

  /** For a name that is in no tree. Null if it is unknown, or if a nested class may hide it. */
  public static @Nullable ClassSymbol classNamed(String text, JCClassDecl around, RepairSite site) {
    Name name = site.name(text);
    JCCompilationUnit unit = site.unit();
    try {
      for (Symbol outer = around.sym; outer instanceof ClassSymbol type; outer = outer.owner) {
        if (type.getTypeParameters().stream().anyMatch(variable -> variable.name == name)
            || site.types().closure(type.type).stream()
                .anyMatch(each -> each.tsym.members().findFirst(name) != null)) {
          return null;
        }
      }
      Symbol found =
          text.contains(".")
              ? ClassFinder.instance(site.context()).loadClass(unit.modle, name)
              : null;
      for (Scope scope :
          List.of(unit.namedImportScope, unit.packge.members(), unit.starImportScope)) {
        found = found == null ? scope.findFirst(name, ClassSymbol.class::isInstance) : found;
      }
      return found instanceof ClassSymbol known
              && known.members() != null
              && !known.type.isErroneous()
          ? known
          : null;
    } catch (CompletionFailure e) {
      return null;
    }
  }

  /** Null if the class is known. Otherwise the caller is to take the name out of the code. */
  static @Nullable Cause causeOf(
      JCExpression name, JCClassDecl around, RepairSite site, WaitingErrors errors) {
    Set<JCDiagnostic> before = new HashSet<>(errors.all());
    JCExpression copy = new TreeCopier<Void>(site.make(name.pos)).copy(name);
    Log log = Log.instance(site.context());
    JavaFileObject previous = log.useSource(site.unit().sourcefile);
    try {
      Env<AttrContext> inside = Enter.instance(site.context()).getEnv(around.sym);
      if (!Attr.instance(site.context()).attribType(copy, inside).isErroneous()) {
        return null;
      }
    } finally {
      log.useSource(previous);
    }
    errors.all().stream().filter(error -> !before.contains(error)).forEach(errors::remove);
    return site.causeOf(List.of(copy));
  }
}
