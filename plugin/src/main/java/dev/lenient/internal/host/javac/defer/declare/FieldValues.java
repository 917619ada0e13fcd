package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.log.Remark;

/**
 * Has a field without a sound value cost only the code that reads it. That takes all its readers,
 * so once a class may have been written, the field's object or class fails to initialize instead.
 */
public final class FieldValues {
  private final RepairSite site;
  private boolean readersAreKnown = true;

  public FieldValues(RepairSite site) {
    this.site = site;
  }

  /** From now on, other classes can no longer be changed. */
  public void close() {
    readersAreKnown = false;
  }

  public void dropInitializer(JCVariableDecl field, JCClassDecl type, Cause cause) {
    // An enum constant after a faulty one has lost its arguments already.
    if (field.init == null) {
      return;
    }
    if (canDoWithout(field)) {
      if (cause.liesIn(field, site.unit())) {
        site.errors().remark(cause, Remark.SKIPPED);
      }
      new LostEffects(site, type.sym).record(field.init, cause);
      leaveEmpty(field, cause);
    } else {
      site.emitter().replaceInitializer(field, type, cause);
      if (field.sym.isEnum()) {
        loseLabels(type, cause);
      }
    }
  }

  /**
   * From 21 on, lowering looks for a label of the same source among the constants that are left.
   */
  private void loseLabels(JCClassDecl type, Cause cause) {
    for (JCCase group : TreeWalk.collect(site.unit(), JCCase.class)) {
      group.getExpressions().stream()
          .map(TreeInfo::symbol)
          .filter(named -> named instanceof VarSymbol && named.owner == type.sym && named.isEnum())
          .forEach(constant -> site.lose(constant, Loss.DECLARATION, cause));
    }
  }

  /** For flow analysis's complaint about a final field; false if something does assign it. */
  public boolean excuseUnassigned(VarSymbol variable, TreeIndex index, JCDiagnostic error) {
    Defect known = site.defects().find(variable, Loss.VALUE);
    if (known != null) {
      site.errors().echo(error, known.cause());
      return true;
    }
    for (JCTree node : index.nodes()) {
      if (node instanceof JCClassDecl type && type.sym == variable.owner) {
        for (JCVariableDecl field : Declarations.unassignedFinals(type)) {
          if (field.sym == variable && canDoWithout(field)) {
            Cause cause = site.errors().causeOf(error);
            site.errors().remark(cause, Remark.UNASSIGNED);
            leaveEmpty(field, cause);
            return true;
          }
        }
      }
    }
    return false;
  }

  /** An enum hands out its constants by itself. */
  private boolean canDoWithout(JCVariableDecl field) {
    return (field.sym.flags() & Flags.ENUM) == 0
        && (readersAreKnown || field.sym.owner.isDirectlyOrIndirectlyLocal());
  }

  private void leaveEmpty(JCVariableDecl field, Cause cause) {
    site.record(Repair.Effect.CHANGES_MEMBER, field, cause);
    site.hideFromCheckers(field);
    site.lose(field.sym, Loss.VALUE, cause);
    field.sym.setData(null);
    field.init =
        (field.sym.flags() & Flags.FINAL) == 0
            ? null
            : site.emitter().defaultValue(field.sym.type, field);
  }
}
