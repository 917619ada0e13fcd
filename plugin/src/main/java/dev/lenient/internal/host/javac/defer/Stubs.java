package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.host.javac.log.Messages;

/**
 * Adds a method that throws for each inherited one that a class fails to implement or to override.
 * The stubs are synthetic bridges, so that javac goes on judging other classes as it would without
 * them.
 */
final class Stubs {
  private final Types types;
  private final TreeMaker make;
  private final Failures failures;
  private final Messages messages;

  Stubs(Context context, Failures failures) {
    this.types = Types.instance(context);
    this.make = TreeMaker.instance(context);
    this.failures = failures;
    this.messages = new Messages(context);
  }

  void add(JCClassDecl type, JCDiagnostic error) {
    boolean aboutAbstracts = error.getCode().endsWith("does.not.override.abstract");
    for (Type supertype : types.closure(type.sym.type)) {
      for (Symbol member : supertype.tsym.members().getSymbols(Scope.LookupKind.NON_RECURSIVE)) {
        if (member instanceof MethodSymbol method
            && method.owner != type.sym
            && isOverridable(method)
            && !hasDescriptor(type.sym, method)) {
          if (aboutAbstracts && isUnimplemented(method, type.sym)) {
            // javac names only the first of them.
            addStub(
                type,
                method,
                messages.error(
                    error.getSource(),
                    type,
                    "does.not.override.abstract",
                    type.sym,
                    method,
                    method.owner));
          } else if (!aboutAbstracts && isOverriddenWrongly(method, type.sym)) {
            addStub(type, method, error);
          }
        }
      }
    }
  }

  private static boolean isOverridable(MethodSymbol method) {
    return !method.isConstructor()
        && (method.flags() & (Flags.STATIC | Flags.PRIVATE | Flags.FINAL | Flags.SYNTHETIC)) == 0;
  }

  private boolean isUnimplemented(MethodSymbol method, ClassSymbol type) {
    if ((method.flags() & (Flags.ABSTRACT | Flags.DEFAULT)) != Flags.ABSTRACT) {
      return false;
    }
    MethodSymbol implementation = method.implementation(type, types, true);
    return (implementation == null || (implementation.flags() & Flags.ABSTRACT) != 0)
        && types.interfaceCandidates(type.type, method).stream()
            .noneMatch(
                candidate ->
                    candidate.isDefault() && candidate.overrides(method, type, types, true));
  }

  private boolean isOverriddenWrongly(MethodSymbol method, ClassSymbol type) {
    for (Symbol own : type.members().getSymbolsByName(method.name)) {
      if (own.overrides(method, type, types, false) && !own.overrides(method, type, types, true)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasDescriptor(ClassSymbol type, MethodSymbol method) {
    Type erased = method.erasure(types);
    for (Symbol own : type.members().getSymbolsByName(method.name)) {
      if (own instanceof MethodSymbol && types.isSameType(own.erasure(types), erased)) {
        return true;
      }
    }
    return false;
  }

  private void addStub(JCClassDecl type, MethodSymbol inherited, JCDiagnostic error) {
    long flags =
        Flags.PUBLIC
            | Flags.SYNTHETIC
            | Flags.BRIDGE
            | (type.sym.isInterface() ? Flags.DEFAULT : 0);
    MethodSymbol stub = new MethodSymbol(flags, inherited.name, inherited.erasure(types), type.sym);
    type.sym.members().enter(stub);
    JCBlock body = failures.blockFor(error);
    type.defs = type.defs.append(failures.placed(make.MethodDef(stub, body)));
  }
}
