package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * javac writes each class before it checks the next. Two errors must be known sooner, since their
 * repair changes other classes: an override of a final method, whose callers must throw, and a
 * subclass that its sealed parent does not permit. This has such classes checked first.
 */
final class InheritanceCheck {
  private final Context context;
  private final Types types;
  private final Map<Symbol, List<Symbol>> finalMethods = new HashMap<>();

  InheritanceCheck(Context context) {
    this.context = context;
    this.types = Types.instance(context);
  }

  void attributeOffenders(List<JCCompilationUnit> units) {
    for (JCCompilationUnit unit : units) {
      for (JCTree tree : unit.defs) {
        if (tree instanceof JCClassDecl type && offends(type)) {
          Attr.instance(context).attribClass(type, type.sym);
        }
      }
    }
  }

  private boolean offends(JCClassDecl type) {
    if (!Declarations.isEntered(type) || type.defs == null || Declarations.isAttributed(type)) {
      return false;
    }
    for (JCTree member : type.defs) {
      if (member instanceof JCClassDecl nested && offends(nested)) {
        return true;
      }
    }
    try {
      for (Type parent : types.directSupertypes(type.sym.type)) {
        if (refuses(parent, type.sym)) {
          return true;
        }
      }
      return overridesFinal(type.sym);
    } catch (CompletionFailure e) {
      // javac will come upon the missing class by itself.
      return false;
    }
  }

  static boolean refuses(Type parent, ClassSymbol child) {
    if (parent.tsym instanceof ClassSymbol sealed && sealed.isSealed()) {
      return sealed.getPermittedSubclasses().stream().noneMatch(each -> each.tsym == child);
    }
    return false;
  }

  private boolean overridesFinal(ClassSymbol type) {
    for (Type parent = types.supertype(type.type);
        parent.hasTag(TypeTag.CLASS);
        parent = types.supertype(parent)) {
      for (Symbol method : finalMethodsOf(parent.tsym)) {
        for (Symbol own : type.members().getSymbolsByName(method.name)) {
          if (own instanceof MethodSymbol && own.overrides(method, type, types, false)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private List<Symbol> finalMethodsOf(Symbol type) {
    List<Symbol> found = finalMethods.get(type);
    if (found == null) {
      found = new ArrayList<>();
      for (Symbol member : type.members().getSymbols()) {
        long flags = member.flags_field & (Flags.FINAL | Flags.STATIC | Flags.PRIVATE);
        if (flags == Flags.FINAL && member instanceof MethodSymbol) {
          found.add(member);
        }
      }
      finalMethods.put(type, found);
    }
    return found;
  }
}
