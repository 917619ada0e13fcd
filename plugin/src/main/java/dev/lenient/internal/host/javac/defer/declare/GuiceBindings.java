package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Lookalikes;
import dev.lenient.internal.host.javac.defer.tree.WaitingErrors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nothing can ask for what {@code bind(Unknown.class)} binds, so a module does without it. */
record GuiceBindings(RepairSite site, JCClassDecl type, WaitingErrors errors) {
  void dropUnknown() {
    Name module = site.name("com.google.inject.Module");
    if (!site.symbols().getPackagesForName(site.name("com.google.inject")).iterator().hasNext()) {
      return;
    }
    boolean isModule =
        site.types().closure(type.sym.type).stream()
            .anyMatch(each -> each.tsym.flatName() == module);
    for (JCTree member : type.defs) {
      List<JCClassDecl> locals = TreeWalk.collect(member, JCClassDecl.class);
      // The name of a local class cannot be looked up from outside.
      if (!(member instanceof JCClassDecl)
          && locals.stream().allMatch(each -> each.name.isEmpty())) {
        if (isModule) {
          dropFrom(member);
        }
        TreeWalk.collect(member, JCNewClass.class).stream()
            .filter(
                creation -> creation.def != null && creation.clazz.toString().endsWith("Module"))
            .forEach(creation -> creation.def.defs.forEach(this::dropFrom));
      }
    }
  }

  private void dropFrom(JCTree member) {
    if (member instanceof JCMethodDecl method && method.body != null) {
      for (JCStatement statement : method.body.stats) {
        JCExpression key = statement instanceof JCExpressionStatement own ? keyOf(own.expr) : null;
        Cause cause = key == null ? null : UnknownNames.causeOf(key, type, site, errors);
        if (cause != null) {
          // An eager singleton acts whether or not anything asks for it.
          if (statement.toString().contains(".asEagerSingleton(")
              || new Lookalikes(site.context(), site.unit()).mayBeSlip(cause)) {
            site.ledger()
                .record(type.sym, ErrorMark.of(ErrorMark.Role.LOSES_EFFECTS, cause.error()));
          }
          method.body.stats = com.sun.tools.javac.util.List.filter(method.body.stats, statement);
        }
      }
    }
  }

  /** The type that a chain of calls binds; null if it is no binding, or does more than that. */
  private static @Nullable JCExpression keyOf(JCExpression chain) {
    if (!(chain instanceof JCMethodInvocation call)) {
      return null;
    }
    JCExpression before = call.meth instanceof JCFieldAccess select ? select.selected : null;
    if (!String.valueOf(TreeInfo.name(call.meth)).equals("bind")) {
      return before != null && call.args.stream().allMatch(GuiceBindings::onlyDescribes)
          ? keyOf(before)
          : null;
    } else if (call.args.head instanceof JCNewClass literal) {
      return literal.clazz;
    }
    return call.args.head instanceof JCFieldAccess literal && literal.name.contentEquals("class")
        ? literal.selected
        : null;
  }

  private static boolean onlyDescribes(JCExpression argument) {
    if (argument instanceof JCNewClass creation) {
      return creation.args.stream().allMatch(NullChecks::isInert);
    } else if (argument instanceof JCMethodInvocation call
        && call.meth.toString().endsWith("named")) {
      return call.args.stream().allMatch(NullChecks::isInert);
    }
    return NullChecks.isInert(argument);
  }
}
