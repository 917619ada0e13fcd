package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.List;

/**
 * A method that the patch cannot change, with which a class of the project implements an interface.
 *
 * @param implementation as a member of that class
 * @param promise the interface's method, as a member of that class
 */
public record Inherited(Body.Place place, Site.Call implementation, Site.Call promise) {
  /** Those of one class that throw anything. */
  static List<Inherited> in(
      JCClassDecl type, SourceEditor editor, Hierarchy hierarchy, Types types) {
    ClassSymbol owner = type.sym;
    List<Inherited> found = new ArrayList<>();
    for (Type supertype : owner.isInterface() ? List.<Type>of() : types.closure(owner.type)) {
      if (!supertype.isInterface()
          || owner.getSuperclass().tsym.isSubClass(supertype.tsym, types)) {
        continue;
      }
      for (Symbol member : supertype.tsym.members().getSymbols()) {
        if (member instanceof MethodSymbol promise
            && (promise.flags() & (Flags.STATIC | Flags.PRIVATE)) == 0) {
          MethodSymbol method = promise.implementation(owner, types, true);
          if (method != null
              && !method.owner.isInterface()
              && !hierarchy.owns(method)
              && method.getThrownTypes().nonEmpty()) {
            found.add(
                new Inherited(
                    new Body.Place(editor, type, type, null),
                    new Site.Call(method, owner.type, types.memberType(owner.type, method)),
                    new Site.Call(promise, owner.type, types.memberType(owner.type, promise))));
          }
        }
      }
    }
    return found;
  }

  public MethodSymbol method() {
    return implementation.callee();
  }

  public Type signature() {
    return implementation.signature();
  }
}
