package dev.lenient.internal.host.javac.defer.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constructor that has lost its {@code super(...)} or {@code this(...)} has no object. The JVM
 * accepts it only if it neither touches that object nor returns.
 */
final class ConstructorCalls {
  private ConstructorCalls() {}

  static boolean hasNoObject(JCMethodDecl method) {
    return TreeInfo.isConstructor(method)
        && method.body != null
        && method.sym != null
        && !method.sym.owner.flatName().contentEquals(Object.class.getName())
        && method.body.stats.stream().noneMatch(Statements::isConstructorCall);
  }

  /** The returns, and all that may need the object. */
  static List<JCTree> usesOfObject(JCMethodDecl constructor) {
    List<JCTree> uses = new ArrayList<>(Statements.returnsOf(constructor.body));
    TreeWalk.where(
        constructor.body,
        tree -> {
          boolean needs = needsObject(tree);
          if (needs) {
            uses.add(tree);
          }
          return !needs;
        });
    return uses;
  }

  private static boolean needsObject(JCTree tree) {
    if (tree instanceof JCIdent name) {
      // javac declares "this" and "super" as fields.
      return name.sym != null && name.sym.owner instanceof ClassSymbol && isOfInstance(name.sym);
    } else if (tree instanceof JCFieldAccess select) {
      return select.name.contentEquals("this") || select.name.contentEquals("super");
    } else if (tree instanceof JCNewClass creation) {
      return creation.def != null || isInner(creation.constructor);
    } else if (tree instanceof JCMemberReference reference) {
      return isInner(reference.sym);
    }
    return tree instanceof JCClassDecl;
  }

  private static boolean isOfInstance(Symbol member) {
    return !(member instanceof TypeSymbol) && !member.isStatic();
  }

  private static boolean isInner(@Nullable Symbol constructor) {
    return constructor != null && constructor.isConstructor() && constructor.owner.isInner();
  }
}
