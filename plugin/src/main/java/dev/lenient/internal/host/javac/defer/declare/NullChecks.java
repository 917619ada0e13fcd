package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssert;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Recognizes the checks that a parameter which a container fills always passes. */
record NullChecks(RepairSite site, JCClassDecl type, Predicate<JCTree> isMissing) {
  private static final Pattern CHECK =
      Pattern.compile(
          "(.*\\.)?(Objects\\.requireNonNull|Preconditions\\.checkNotNull|(Assert|Validate)\\.notNull)");

  /** Whether an expression only names things, so that nothing is lost without it. */
  static boolean isInert(JCTree tree) {
    return TreeWalk.collect(tree, JCExpression.class).stream()
        .allMatch(
            part ->
                part instanceof JCIdent
                    || part instanceof JCFieldAccess
                    || part instanceof JCLiteral
                    || part instanceof JCLambda
                    || part.hasTag(JCTree.Tag.PLUS));
  }

  void removeFrom(JCBlock body) {
    for (JCStatement statement : body.stats) {
      if (statement instanceof JCExpressionStatement own && checkedBy(own.expr) != own.expr) {
        body.stats = com.sun.tools.javac.util.List.filter(body.stats, statement);
      } else if (statement instanceof JCAssert claim) {
        claim.cond = settled(claim.cond);
      } else if (statement instanceof JCIf check && onlyThrows(check.thenpart)) {
        check.cond = settled(check.cond);
      }
    }
  }

  private static boolean onlyThrows(JCStatement statement) {
    return (statement instanceof JCBlock block ? block.stats.head : statement) instanceof JCThrow;
  }

  private JCExpression settled(JCExpression condition) {
    if (TreeInfo.skipParens(condition) instanceof JCBinary test) {
      if (test.hasTag(JCTree.Tag.OR) || test.hasTag(JCTree.Tag.AND)) {
        test.lhs = settled(test.lhs);
        test.rhs = settled(test.rhs);
      } else if ((TreeInfo.isNull(test.rhs) && isMissing.test(test.lhs))
          || (TreeInfo.isNull(test.lhs) && isMissing.test(test.rhs))) {
        return site.emitter().placed(site.make(test.pos).Literal(test.hasTag(JCTree.Tag.NE)));
      }
    }
    return condition;
  }

  /** The missing parameter that a call checks, or else the expression itself. */
  JCExpression checkedBy(JCExpression tree) {
    return tree instanceof JCMethodInvocation call
            && isMissing.test(call.args.head)
            && call.args.stream().allMatch(NullChecks::isInert)
            && isCheck(call.meth)
        ? call.args.head
        : tree;
  }

  private boolean isCheck(JCExpression callee) {
    if (!(callee instanceof JCIdent simple)) {
      return CHECK.matcher(callee.toString()).matches();
    }
    return type.sym.members().findFirst(simple.name) == null
        && Stubs.inherited(type.sym, simple.name, site.types()).findAny().isEmpty()
        && TopLevel.of(site.unit(), site.context()).originsOf(simple.toString()).stream()
            .anyMatch(origin -> CHECK.matcher(origin + "." + simple).matches());
  }
}
