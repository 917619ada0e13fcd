package dev.lenient.internal.host.javac.defer.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.Switches;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.deadcode.CaseVariables;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has a faulty label cost its case, and not the switch. A value that no sound label takes may have
 * been meant for the faulty one, so it throws, also where there was a default.
 */
final class SwitchRepair {
  private final RepairSite site;
  private final Map<JCTree, Cause> damaged = new LinkedHashMap<>();
  private final Map<Symbol, Cause> lostBindings = new HashMap<>();
  private final Set<JCTree> defaulted = new HashSet<>();

  SwitchRepair(RepairSite site) {
    this.site = site;
  }

  /** Returns false if the switch cannot do without it. {@code part} is a label or a guard. */
  boolean dropLabel(JCTree switchTree, JCCase group, JCTree part, Cause cause) {
    JCExpression selector = Switches.selectorOf(switchTree);
    if (selector.type == null
        || selector.type.hasTag(TypeTag.VOID)
        || (Switches.isDefault(part) && defaulted.contains(switchTree))) {
      return false;
    }
    damaged.putIfAbsent(switchTree, cause);
    boolean isLabel = group.labels.contains(part);
    Object value = valueOf(part);
    boolean shadows = false;
    for (JCCase each : Statements.casesOf(switchTree)) {
      for (JCTree label : each.labels) {
        if (label == part
            || (each == group && !isLabel)
            || (value != null && value.equals(valueOf(label)))
            || (shadows && !isApart(label, part))) {
          each.labels = without(each.labels, label);
          TreeWalk.collect(label, JCVariableDecl.class)
              .forEach(binding -> lostBindings.put(binding.sym, cause));
        }
      }
      shadows |= each == group && (!isLabel || isPattern(part));
    }
    return true;
  }

  /** A label of the case that the switch has twice; null if an earlier repair has taken it. */
  static @Nullable JCTree repeatedLabel(JCTree switchTree, JCCase group) {
    Set<Object> seen = new HashSet<>();
    for (JCCase each : Statements.casesOf(switchTree)) {
      for (JCTree label : each.labels) {
        Object value = valueOf(label);
        if (value != null && !seen.add(value) && each == group) {
          return label;
        }
      }
    }
    return null;
  }

  boolean hasLostLabels(JCTree switchTree) {
    return damaged.containsKey(switchTree);
  }

  /** Why the node names the variable of a pattern that is gone; null if it does not. */
  @Nullable Cause lostBindingAt(JCTree node) {
    return node instanceof JCIdent name ? lostBindings.get(name.sym) : null;
  }

  private boolean isPattern(JCTree label) {
    return Switches.patternOf(label) != null
        || site.ledger()
                .repairs()
                .causeAt(
                    Repair.Effect.STANDS_IN_FOR_PATTERN,
                    site.unit().sourcefile,
                    Switches.constantOf(label).pos)
            != null;
  }

  /** Whether no value can match both a later label and a faulty pattern. */
  private boolean isApart(JCTree later, JCTree faulty) {
    JCPattern pattern = Switches.patternOf(later);
    if (pattern == null) {
      return TreeInfo.isNull(Switches.constantOf(later));
    }
    JCPattern lost = Switches.patternOf(faulty);
    Type type = pattern.type;
    return lost != null
        && type != null
        && type.isFinal()
        && lost.type != null
        && !BrokenTypes.isBroken(lost.type)
        && !site.types().isSubtype(site.types().erasure(type), site.types().erasure(lost.type));
  }

  /** What tells two labels to be duplicates; null if it is no constant. */
  private static @Nullable Object valueOf(JCTree label) {
    JCTree constant = Switches.patternOf(label) == null ? Switches.constantOf(label) : label;
    Object value = constant.type == null ? null : constant.type.constValue();
    return value == null && TreeInfo.symbol(constant) instanceof VarSymbol variable
        ? variable
        : value;
  }

  /**
   * Gives each switch that has lost a label its default, and takes out the cases that have none.
   */
  void finish() {
    damaged.forEach(
        (switchTree, cause) -> {
          if (!defaulted.contains(switchTree)) {
            for (JCCase group : Statements.casesOf(switchTree)) {
              group.labels.stream()
                  .filter(Switches::isDefault)
                  .forEach(label -> group.labels = without(group.labels, label));
            }
            addDefault(switchTree, cause);
          }
          dropUnlabelled(switchTree);
        });
    damaged.clear();
  }

  void addDefault(JCTree switchTree, Cause cause) {
    if (!defaulted.add(switchTree)) {
      return;
    }
    JCCase last = Statements.casesOf(switchTree).last();
    if (switchTree instanceof JCSwitch && fallsThrough(last)) {
      JCBreak leave = site.make(TreeInfo.endPos(switchTree)).Break(null);
      leave.target = switchTree;
      last.stats = last.stats.append(site.emitter().placed(leave));
      last.completesNormally = false;
    }
    JCStatement failure = site.emitter().throwFor(cause, switchTree);
    // Other plugins expect the cases in the order of the text.
    TreeMaker atEnd = site.make(Math.max(failure.pos, TreeInfo.endPos(switchTree) - 1));
    site.emitter()
        .placed(
            Internals.addDefaultCase(switchTree, Statements.casesOf(switchTree), failure, atEnd));
  }

  private void dropUnlabelled(JCTree switchTree) {
    ListBuffer<JCCase> kept = new ListBuffer<>();
    List<JCVariableDecl> inScope = List.nil();
    for (JCCase group : Statements.casesOf(switchTree)) {
      JCCase previous = kept.last();
      if (group.labels.nonEmpty()) {
        CaseVariables.declareFirst(inScope, group, site.unit(), site.make(group.pos));
        inScope = List.nil();
        kept.add(group);
      } else if (previous != null && fallsThrough(previous)) {
        previous.stats = previous.stats.appendList(group.stats);
        previous.completesNormally = group.completesNormally;
      } else {
        for (JCStatement statement : group.stats) {
          if (statement instanceof JCVariableDecl variable
              && variable.sym != null
              && !BrokenTypes.isBroken(variable.sym.type)) {
            inScope = inScope.append(variable);
          }
        }
      }
    }
    Internals.setCases(switchTree, kept.toList());
  }

  private static boolean fallsThrough(JCCase group) {
    return group.caseKind == JCCase.STATEMENT && group.completesNormally;
  }

  private static <T extends JCTree> List<T> without(List<T> labels, JCTree label) {
    return labels.stream().filter(each -> each != label).collect(List.collector());
  }
}
