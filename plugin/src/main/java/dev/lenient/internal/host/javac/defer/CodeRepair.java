package dev.lenient.internal.host.javac.defer;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Has the smallest piece of code around each fault throw, in one attributed top-level class. */
final class CodeRepair {
  private final RepairSite site;
  private final JCClassDecl root;
  private final Failures failures;
  private final SwitchRepair switches;
  private final Set<JCTree> changed = new HashSet<>();
  private final Set<JCTree> failing = new HashSet<>();

  CodeRepair(RepairSite site, JCClassDecl root) {
    this.site = site;
    this.root = root;
    this.failures = site.failures();
    this.switches = new SwitchRepair(site);
  }

  /** Returns the errors that have no repair after all. */
  List<JCDiagnostic> repair(List<JCDiagnostic> errors, Map<JCTree, JCDiagnostic> doubtful) {
    List<JCDiagnostic> hopeless = new ArrayList<>();
    TreeIndex index = new TreeIndex(root);
    doubtful.forEach(
        (node, cause) -> {
          if (!failAround(node, cause, index)) {
            hopeless.add(cause);
          }
        });
    for (JCDiagnostic error : errors) {
      if (!site.errors().isInDeadCode(error) && !repair(error, index)) {
        hopeless.add(error);
      }
    }
    switches.finish();
    failures.cutDeadCode(root);
    return hopeless.isEmpty() ? removeUnsoundCode() : hopeless;
  }

  private boolean repair(JCDiagnostic error, TreeIndex index) {
    JCTree node = index.nodeOf(error);
    JCTree ended = index.endedAt(error);
    if (ended != null) {
      failures.append(ended, error);
    } else if (error.getCode().contains("not.exhaustive") && Statements.casesOf(node).nonEmpty()) {
      switches.addDefault(node, error);
    } else if (node instanceof JCCase group && Errors.keyOf(error).equals("duplicate.case.label")) {
      JCTree switchTree = requireNonNull(index.parent(group));
      JCTree label = SwitchRepair.repeatedLabel(switchTree, group);
      return label == null
          ? switches.hasLostLabels(switchTree) || failAround(switchTree, error, index)
          : failAround(label, error, index);
    } else if (node instanceof JCLambda lambda
        && lambda.body instanceof JCBlock
        && Errors.mentions(error, "compiler.misc.missing.ret.val")) {
      failures.append(lambda.body, error);
    } else {
      return failAround(node, error, index);
    }
    noteChange(index.memberOf(node), error);
    return true;
  }

  /** Replaces the smallest label, statement, lambda body or field initializer around the node. */
  private boolean failAround(JCTree node, JCDiagnostic error, TreeIndex index) {
    noteChange(index.memberOf(node), error);
    JCTree child = node;
    for (JCTree parent = index.parent(child);
        parent != null;
        child = parent, parent = index.parent(child)) {
      if (failing.contains(child) || replace(parent, child, error, index)) {
        failing.add(child);
        return true;
      }
    }
    return false;
  }

  private void noteChange(JCTree member, JCDiagnostic cause) {
    if (changed.add(member)) {
      site.errors().changed(site.unit(), member, cause);
      site.hideFromCheckers(member);
    }
  }

  private boolean replace(JCTree parent, JCTree child, JCDiagnostic error, TreeIndex index) {
    if (child instanceof JCStatement statement
        && Statements.isReplaceable(parent, child)
        && !isInAnonymousConstructor(parent, index)) {
      failures.replace(parent, statement, error);
    } else if (parent instanceof JCCase group && !(child instanceof JCStatement)) {
      return switches.dropLabel(requireNonNull(index.parent(group)), group, child, error);
    } else if (parent instanceof JCLambda lambda && lambda.body == child) {
      failures.replaceBody(lambda, error);
    } else if (parent instanceof JCVariableDecl field
        && index.parent(field) instanceof JCClassDecl type
        && child instanceof JCExpression
        && child != field.vartype) {
      // An enum constant after a faulty one has lost its arguments already.
      if (field.init != null) {
        failures.replaceInitializer(field, type, error);
      }
    } else if (parent instanceof JCClassDecl type && isRepairedAlone(child, type)) {
      failures.replaceCode(child, type, error);
    } else {
      return false;
    }
    return true;
  }

  private boolean isRepairedAlone(JCTree member, JCClassDecl type) {
    if (type.sym == null || type.sym.isDirectlyOrIndirectlyLocal()) {
      return member instanceof JCMethodDecl method
          && !TreeInfo.isConstructor(method)
          && site.doubts().has(method.sym);
    }
    return !(member instanceof JCClassDecl);
  }

  /** Its parameters come from the {@code new} around it, and are as doubtful as that. */
  private static boolean isInAnonymousConstructor(JCTree block, TreeIndex index) {
    return index.parent(block) instanceof JCMethodDecl method
        && method.sym != null
        && (method.sym.flags() & Flags.ANONCONSTR) != 0;
  }

  /** A quick look, for the many classes that an error elsewhere has not touched. */
  boolean hasErroneousCode() {
    boolean[] found = {false};
    TreeWalk.where(
        root,
        tree -> {
          found[0] |= isErroneous(tree);
          return !found[0] && !(tree instanceof JCModifiers);
        });
    return found[0];
  }

  /**
   * An error spreads in silence: whatever uses its result has an erroneous type and no message. And
   * a repair may cost a constructor its object, or a switch its results.
   */
  private List<JCDiagnostic> removeUnsoundCode() {
    while (true) {
      TreeIndex index = new TreeIndex(root);
      int before = failing.size();
      Map<JCTree, JCDiagnostic> unsound = findUnsound(index);
      for (Map.Entry<JCTree, JCDiagnostic> each : unsound.entrySet()) {
        if (!failAround(each.getKey(), each.getValue(), index)) {
          return List.of(each.getValue());
        }
      }
      if (failing.size() == before) {
        index.nodes().forEach(AnnotationRepair::dropPlaceless);
        return unsound.values().stream().limit(1).toList();
      }
      switches.finish();
      failures.cutDeadCode(root);
    }
  }

  private Map<JCTree, JCDiagnostic> findUnsound(TreeIndex index) {
    Map<JCTree, JCDiagnostic> unsound = new LinkedHashMap<>();
    for (JCTree node : index.nodes()) {
      boolean faulty =
          isErroneous(node)
              || switches.usesLostBinding(node)
              || (node instanceof JCSwitchExpression choice
                  && isBeyondJavac(choice, index.parent(choice)));
      if (faulty
          && index.enclosing(node, JCAnnotation.class) == null
          && index.declarationOf(node) == null) {
        unsound.put(node, causeOf(node));
      } else if (node instanceof JCMethodDecl method && Prologues.hasNoObject(method)) {
        // A statement above a misplaced call fails for an error that stands below it.
        JCDiagnostic cause = causeOf(method);
        Prologues.usesOfObject(method).forEach(use -> unsound.put(use, cause));
        if (!(method.body.stats.last() instanceof JCThrow) && failing.add(method.body)) {
          failures.append(method.body, cause);
        }
      }
    }
    return unsound;
  }

  private static boolean isErroneous(JCTree node) {
    if (node instanceof JCVariableDecl variable) {
      return variable.sym == null || SoundTypes.isBroken(variable.sym.type);
    }
    if (node instanceof JCFunctionalExpression function
        && (function.target == null || SoundTypes.isBroken(function.target))) {
      return true;
    }
    if (node instanceof JCIdent name && name.sym == null) {
      return true;
    }
    return node instanceof JCExpression && SoundTypes.isBroken(node.type);
  }

  /** javac 17 loses track of the operands that wait for one which has lost its last result. */
  private static boolean isBeyondJavac(JCSwitchExpression choice, @Nullable JCTree parent) {
    return !(parent instanceof JCReturn || parent instanceof JCVariableDecl)
        && TreeWalk.collect(choice, JCYield.class).stream()
            .noneMatch(exit -> exit.target == choice);
  }

  private JCDiagnostic causeOf(JCTree node) {
    return site.errors().nearest(site.unit(), node);
  }
}
