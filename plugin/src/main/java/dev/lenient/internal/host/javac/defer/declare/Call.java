package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import org.jspecify.annotations.Nullable;

/**
 * A call, a creation or a method reference.
 *
 * @param receiver null if the class around it is meant
 */
record Call(JCTree tree, @Nullable JCExpression receiver, Name name, @Nullable Symbol callee) {
  static @Nullable Call of(JCTree tree) {
    if (tree instanceof JCNewClass creation) {
      Name type = TreeInfo.name(creation.clazz);
      return type == null
          ? null
          : new Call(tree, creation.clazz, type.table.names.init, creation.constructor);
    } else if (tree instanceof JCMemberReference reference) {
      return new Call(tree, reference.expr, reference.name, reference.sym);
    } else if (tree instanceof JCMethodInvocation call && TreeInfo.name(call.meth) != null) {
      JCExpression receiver = call.meth instanceof JCFieldAccess select ? select.selected : null;
      return new Call(tree, receiver, TreeInfo.name(call.meth), TreeInfo.symbol(call.meth));
    }
    return null;
  }

  boolean isResolved() {
    return callee instanceof MethodSymbol;
  }

  boolean isStaticAndBare() {
    return tree instanceof JCMethodInvocation call
        && call.args.isEmpty()
        && (callee instanceof MethodSymbol method
            ? method.isStatic()
            : receiver != null && TreeInfo.symbol(receiver) instanceof Symbol.ClassSymbol);
  }

  /** A misspelt name may stand for any method, but still tells whether it stores. */
  String written() {
    return name + (isResolved() ? "" : "?");
  }

  /** How a mark names it; null if nothing tells its class. Takes the class around the call. */
  @Nullable String subject(Symbol around) {
    Symbol known = owner(around);
    String owner = known != null ? StateFields.nameOf(known) : unknownClassOf(receiver);
    return owner == null ? null : owner + "." + written();
  }

  static @Nullable String unknownClassOf(@Nullable JCExpression tree) {
    Symbol variable = tree == null ? null : TreeInfo.symbol(tree);
    Name name =
        variable instanceof Symbol.VarSymbol && variable.type != null
            ? BrokenTypes.unknownClassOf(variable.type)
            : tree == null
                ? null
                : TreeInfo.name(tree instanceof JCNewClass made ? made.clazz : tree);
    return name == null || name.isEmpty() ? null : name + "?";
  }

  /** Null if the class is unknown. Takes the class around the call. */
  @Nullable Symbol owner(Symbol around) {
    if (receiver == null) {
      return callee instanceof MethodSymbol method ? method.owner : around;
    }
    Type type = receiver.type;
    return type != null && type.hasTag(TypeTag.CLASS) && type.tsym.kind == Kinds.Kind.TYP
        ? type.tsym
        : null;
  }
}
