package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.Mutators;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Names the state that the expressions of one member change, as a mark of cut code does. */
final class ChangeTargets {
  private final Symbol around;
  private final Map<Symbol, JCVariableDecl> locals = new HashMap<>();

  ChangeTargets(JCTree member, Symbol around) {
    this.around = around;
    TreeWalk.collect(member, JCVariableDecl.class).forEach(local -> locals.put(local.sym, local));
  }

  Stream<String> of(JCExpression tree, boolean isUsed) {
    Call call = Call.of(tree);
    JCExpression target = StateFields.assignedBy(tree);
    if (target != null) {
      return target instanceof JCArrayAccess ? holdersOf(target) : fieldAt(target);
    }
    return call != null && changesItsObject(call, isUsed)
        ? holdersOf(call.receiver())
        : Stream.of();
  }

  private static boolean changesItsObject(Call call, boolean isUsed) {
    Type type = call.receiver() == null ? null : call.receiver().type;
    if (type == null || type.isErroneous()) {
      return !isUsed || Mutators.isOne(call.name());
    }
    return type.tsym instanceof ClassSymbol owner
        && Mutators.changesItsObject(
            StateFields.nameOf(owner), call.name(), isUsed || !isPackaged(owner));
  }

  /** The project's own classes are sources, or lie in a folder. */
  private static boolean isPackaged(ClassSymbol type) {
    return type.classfile != null
        && type.classfile.getKind() == JavaFileObject.Kind.CLASS
        && !"file".equals(type.classfile.toUri().getScheme());
  }

  /** Follows an object back to the field that holds it, or to the method that hands it out. */
  private Stream<String> holdersOf(@Nullable JCExpression object) {
    JCExpression tree = object == null ? null : TreeInfo.skipParens(object);
    if (tree == null) {
      return Stream.of();
    } else if (tree instanceof JCArrayAccess element) {
      return holdersOf(element.indexed);
    } else if (tree instanceof JCTypeCast cast) {
      return holdersOf(cast.expr);
    }
    Call call = tree instanceof JCMethodInvocation ? Call.of(tree) : null;
    if (call != null) {
      return call.owner(around) instanceof ClassSymbol owner && isPackaged(owner)
          ? holdersOf(call.receiver())
          : Stream.ofNullable(call.subject(around)).map(getter -> getter + ErrorMark.RESULT);
    }
    Symbol variable = TreeInfo.symbol(tree);
    JCVariableDecl local = variable == null ? null : locals.get(variable);
    if (local == null) {
      return variable instanceof VarSymbol && !StateFields.isState(variable)
          ? Stream.of()
          : fieldAt(tree);
    }
    // An initializer may name its own variable.
    boolean isAfterIt =
        local.init != null && !TreeWalk.collect(local.init, JCIdent.class).contains(tree);
    return isAfterIt ? holdersOf(local.init) : Stream.of();
  }

  private Stream<String> fieldAt(JCExpression tree) {
    Symbol field = TreeInfo.symbol(tree);
    if (field instanceof VarSymbol) {
      return field.owner instanceof ClassSymbol && !field.name.contentEquals("this")
          ? Stream.of(StateFields.nameOf(field.owner) + "#" + field.name)
          : Stream.of();
    } else if (!(tree instanceof JCIdent || tree instanceof JCFieldAccess)
        || (tree.type != null && !tree.type.isErroneous())) {
      return Stream.of();
    }
    Type holder = tree instanceof JCFieldAccess select ? select.selected.type : around.type;
    Symbol owner = holder != null && holder.hasTag(TypeTag.CLASS) ? holder.tsym : around;
    return Stream.of(StateFields.nameOf(owner) + "#" + TreeInfo.name(tree) + "?");
  }
}
