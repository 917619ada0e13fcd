package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.TreeIndex;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Tells the errors that only echo a repair, so that one mistake gives one warning. */
final class FollowOns {
  private final RepairSite site;
  private final Doubts doubts;
  private final TreeIndex index;
  private final Set<JCTree> tainted = new HashSet<>();

  /** {@code doubtful} has the trees that use something doubtful. */
  FollowOns(RepairSite site, TreeIndex index, Collection<JCTree> doubtful) {
    this.site = site;
    this.doubts = site.doubts();
    this.index = index;
    Set<Symbol> variables = new HashSet<>();
    doubtful.forEach(use -> taint(use, variables));
    // A variable that takes its type from doubtful code passes the doubt on.
    for (int known = 0; known < variables.size(); ) {
      known = variables.size();
      for (JCTree node : index.nodes()) {
        if (node instanceof JCIdent use && variables.contains(use.sym)) {
          taint(use, variables);
        }
      }
    }
  }

  private void taint(JCTree use, Set<Symbol> variables) {
    JCStatement statement =
        use instanceof JCMethodDecl ? null : index.enclosing(use, JCStatement.class);
    tainted.add(statement);
    JCTree declaration = statement instanceof JCEnhancedForLoop loop ? loop.var : statement;
    if (declaration instanceof JCVariableDecl variable
        && variable.declaredUsingVar()
        && variable.sym != null) {
      variables.add(variable.sym);
    }
  }

  boolean include(JCDiagnostic error, JCTree node) {
    Name unknown = Errors.unknownName(error);
    if (unknown != null && doubts.lostName(unknown) != null) {
      return true;
    }
    if (Errors.isUnknownClass(error)) {
      return false;
    }
    for (JCTree tree = node; tree != null; tree = index.parent(tree)) {
      boolean isFieldInitializer =
          tree != node && tree instanceof JCVariableDecl field && doubts.has(field.sym);
      if (tainted.contains(tree) || isFieldInitializer || (tree != node && isDoubtfulScope(tree))) {
        return true;
      }
    }
    if (Errors.keyOf(error).equals("method.does.not.override.superclass")) {
      JCMethodDecl method = index.enclosing(node, JCMethodDecl.class);
      return method != null
          && (doubts.hasMemberNamed(method.name) || isIncomplete(method.sym.owner.type));
    }
    return Errors.partsOf(error).anyMatch(part -> isDoubtful(part, error));
  }

  /** A class that has lost part of its header, or a call that may have lost its method. */
  private boolean isDoubtfulScope(JCTree tree) {
    if (tree instanceof JCMethodInvocation call) {
      return !(TreeInfo.symbol(call.meth) instanceof MethodSymbol)
          && doubts.hasMemberNamed(TreeInfo.name(call.meth));
    }
    return tree instanceof JCClassDecl type && doubts.has(type.sym);
  }

  private boolean isDoubtful(Object part, JCDiagnostic error) {
    if (part instanceof MethodSymbol method) {
      return doubts.hasMemberNamed(method.name) || (method.isConstructor() && doubts.has(method));
    } else if (part instanceof Name name) {
      return Errors.keyOf(error).startsWith("cant.apply") && doubts.hasMemberNamed(name);
    } else if (part instanceof Symbol symbol) {
      return symbol instanceof ClassSymbol ? isIncomplete(symbol.type) : doubts.has(symbol);
    }
    return part instanceof Type type && isIncomplete(type);
  }

  private boolean isIncomplete(Type type) {
    return (type.hasTag(TypeTag.CLASS) || type.hasTag(TypeTag.TYPEVAR))
        && site.types().closure(type).stream().anyMatch(each -> doubts.has(each.tsym));
  }
}
