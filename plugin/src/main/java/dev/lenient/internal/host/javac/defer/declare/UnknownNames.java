package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeCopier;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.tree.WaitingErrors;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Looks up a class that code names, before javac has checked that code. */
final class UnknownNames {
  private UnknownNames() {}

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
