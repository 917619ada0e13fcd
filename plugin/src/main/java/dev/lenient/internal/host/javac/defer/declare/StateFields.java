package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.core.marks.Mutators;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which fields hold state, and which of them an expression changes. */
final class StateFields {
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "java/(lang/(?!StringBu|ThreadLocal|Object).*|time/.*|math/.*|util/regex/.*)|.*/Log(ger)?");

  private StateFields() {}

  static String nameOf(Symbol type) {
    return type.flatName().toString().replace('.', '/');
  }

  static @Nullable JCExpression assignedBy(JCTree tree) {
    if (tree instanceof JCAssign store) {
      return store.lhs;
    } else if (tree instanceof JCAssignOp store) {
      return store.lhs;
    }
    return tree instanceof JCUnary step && step.getTag().isIncOrDecUnaryOp() ? step.arg : null;
  }

  static @Nullable Symbol fieldChangedBy(JCTree tree) {
    Call call = Call.of(tree);
    JCExpression target = assignedBy(tree);
    if (call != null
        && Mutators.isOne(call.name())
        && call.receiver() != null
        && isState(TreeInfo.symbol(call.receiver()))) {
      target = call.receiver();
    }
    while (target instanceof JCArrayAccess element) {
      target = element.indexed;
    }
    Symbol changed = target == null ? null : TreeInfo.symbol(target);
    return changed instanceof VarSymbol && changed.owner instanceof ClassSymbol ? changed : null;
  }

  static boolean namesState(JCExpression tree) {
    return (tree instanceof JCIdent || tree instanceof JCFieldAccess)
        && isState(TreeInfo.symbol(tree));
  }

  /** A field that code can change, or whose object it can; or {@code this}. */
  static boolean isState(@Nullable Symbol symbol) {
    if (!(symbol instanceof VarSymbol field)
        || !(field.owner instanceof ClassSymbol)
        || field.isEnum()) {
      return false;
    }
    return (field.flags() & Flags.FINAL) == 0
        || !(field.type.isPrimitive() || IMMUTABLE.matcher(nameOf(field.type.tsym)).matches());
  }
}
