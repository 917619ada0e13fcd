package dev.lenient.internal.host.javac.defer.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.declare.AnnotationEraser;
import dev.lenient.internal.host.javac.defer.declare.AnnotationRepair;
import dev.lenient.internal.host.javac.defer.declare.FieldValues;
import dev.lenient.internal.host.javac.defer.declare.LostCode;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.emit.ThrowEmitter;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.CauseFinder;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has the smallest piece of code around each fault throw, in one attributed top-level class. */
public final class CodeRepair {
  private final RepairSite site;
  private final JCClassDecl root;
  private final FieldValues fields;
  private final ThrowEmitter emitter;
  private final SwitchRepair switches;
  private final Set<JCTree> changed = new HashSet<>();

  /** The trees that were replaced, and the variables that went with them. */
  private final Map<JCTree, Cause> failing = new LinkedHashMap<>();

  private final Map<Symbol, Cause> lostVariables = new HashMap<>();

  public CodeRepair(RepairSite site, JCClassDecl root, FieldValues fields) {
    this.site = site;
    this.root = root;
    this.fields = fields;
    this.emitter = site.emitter();
    this.switches = new SwitchRepair(site);
  }

  /** Returns the errors that have no repair after all. */
  public List<JCDiagnostic> repair(List<JCDiagnostic> errors, Map<JCTree, Cause> doubtful) {
    List<JCDiagnostic> hopeless = new ArrayList<>();
    TreeIndex index = new TreeIndex(root);
    // A statement's own error says more than that it also uses something broken.
    for (JCDiagnostic error : errors) {
      if (!site.errors().isInDeadCode(error) && !repair(error, index)) {
        hopeless.add(error);
      }
    }
    doubtful.forEach(
        (node, cause) -> {
          if (node instanceof JCAnnotation annotation) {
            new AnnotationRepair(site)
                .dropFor(
                    requireNonNull(index.parent(requireNonNull(index.parent(node)))),
                    annotation,
                    cause);
          } else if (!failAround(node, cause, index)) {
            hopeless.add(asError(cause, node));
          }
        });
    switches.finish();
    emitter.cutDeadCode(root);
    return hopeless.isEmpty() ? removeUnsoundCode() : hopeless;
  }

  private JCDiagnostic asError(Cause cause, JCTree place) {
    return requireNonNullElse(
        cause.diagnostic(),
        new Messages(site.context())
            .errorText(site.unit().sourcefile, place, cause.error().message()));
  }

  private boolean repair(JCDiagnostic error, TreeIndex index) {
    Cause cause = site.errors().causeOf(error);
    JCTree node = index.nodeOf(error);
    JCTree ended = index.endedAt(error);
    if (ended != null) {
      emitter.append(ended, cause);
    } else if (error.getCode().contains("not.exhaustive") && Statements.casesOf(node).nonEmpty()) {
      switches.addDefault(node, cause);
    } else if (node instanceof JCCase group
        && JavacErrors.keyOf(error).equals("duplicate.case.label")) {
      JCTree switchTree = requireNonNull(index.parent(group));
      JCTree label = SwitchRepair.repeatedLabel(switchTree, group);
      return label == null
          ? switches.hasLostLabels(switchTree) || failAround(switchTree, cause, index)
          : failAround(label, cause, index);
    } else if (node instanceof JCLambda lambda
        && lambda.body instanceof JCBlock
        && JavacErrors.mentions(error, "compiler.misc.missing.ret.val")) {
      emitter.append(lambda.body, cause);
    } else {
      return failAround(node, cause, index);
    }
    noteChange(index.memberOf(node), cause, index);
    return true;
  }

  /** Replaces the smallest label, catch, statement, lambda body or initializer around the node. */
  private boolean failAround(JCTree node, Cause cause, TreeIndex index) {
    JCTree child = node;
    for (JCTree parent = index.parent(child);
        parent != null;
        child = parent, parent = index.parent(child)) {
      if (failing.containsKey(child)) {
        return true;
      }
      Predicate<Cause> replacement = replacementOf(parent, child, node, index);
      if (replacement != null) {
        JCTree use = node instanceof JCMethodInvocation call ? call.meth : node;
        Cause thrown = site.errors().explain(cause, site.unit(), use, child);
        noteChange(index.memberOf(node), thrown, index);
        List<JCVariableDecl> variables = TreeWalk.collect(child, JCVariableDecl.class);
        if (replacement.test(thrown)) {
          failing.put(child, thrown);
          site.record(Repair.Effect.THROWS, new Extent(child.pos, child.pos), thrown);
          variables.forEach(variable -> lostVariables.putIfAbsent(variable.sym, thrown));
          return true;
        }
      }
    }
    return false;
  }

  private void noteChange(JCTree member, Cause cause, TreeIndex index) {
    if (changed.add(member)) {
      if (index.parent(member) instanceof JCClassDecl type && !(member instanceof JCVariableDecl)) {
        new LostCode(site, type.sym).recordCut(member, cause);
      }
      site.record(Repair.Effect.CHANGES_MEMBER, member, cause);
      site.hideFromCheckers(member);
    }
  }

  /** What replaces the child, and says whether it could; null where nothing can stand for it. */
  private @Nullable Predicate<Cause> replacementOf(
      JCTree parent, JCTree child, JCTree fault, TreeIndex index) {
    if (child instanceof JCStatement statement
        && Statements.isReplaceable(parent, child)
        && !isInAnonymousConstructor(parent, index)) {
      return always(cause -> emitter.replace(parent, statement, cause));
    } else if (parent instanceof JCCase group && !(child instanceof JCStatement)) {
      return cause -> switches.dropLabel(requireNonNull(index.parent(group)), group, child, cause);
    } else if (parent instanceof JCLambda lambda && lambda.body == child) {
      return always(cause -> emitter.replaceBody(lambda, cause));
    } else if (parent instanceof JCCatch clause
        && child == clause.param
        && hasFaultyType(clause, fault, index)) {
      return always(
          cause -> replaceCatch((JCTry) requireNonNull(index.parent(clause)), clause, cause));
    } else if (parent instanceof JCVariableDecl field
        && index.parent(field) instanceof JCClassDecl type
        && child instanceof JCExpression
        && child != field.vartype) {
      return always(cause -> fields.dropInitializer(field, type, cause));
    } else if (parent instanceof JCClassDecl type && isRepairedAlone(child, type)) {
      return always(cause -> replaceCode(child, type, cause));
    }
    return null;
  }

  private static Predicate<Cause> always(Consumer<Cause> replacement) {
    return cause -> {
      replacement.accept(cause);
      return true;
    };
  }

  /** Replaces all the code of a member. */
  public void replaceCode(JCTree member, JCClassDecl type, Cause cause) {
    if (member instanceof JCVariableDecl field) {
      fields.dropInitializer(field, type, cause);
      field.type = field.sym.type;
    } else {
      emitter.replaceCode(member, cause);
    }
  }

  private static boolean hasFaultyType(JCCatch clause, JCTree fault, TreeIndex index) {
    return clause.param.sym != null
        && (index.isWithin(fault, clause.param.vartype)
            || BrokenTypes.isBroken(clause.param.sym.type));
  }

  /** A later clause is gone with an earlier one. */
  private void replaceCatch(JCTry attempt, JCCatch clause, Cause cause) {
    if (attempt.catchers.contains(clause)) {
      failing.put(clause.body, cause);
      clause.body.stats.forEach(statement -> failing.put(statement, cause));
      emitter.replaceCatch(attempt, clause, cause);
    }
  }

  private boolean isRepairedAlone(JCTree member, JCClassDecl type) {
    if (type.sym == null || type.sym.isDirectlyOrIndirectlyLocal()) {
      return member instanceof JCMethodDecl method
          && !TreeInfo.isConstructor(method)
          && site.defects().isBroken(method.sym);
    }
    return !(member instanceof JCClassDecl);
  }

  /** Its parameters come from the {@code new} around it, and are as doubtful as that. */
  private static boolean isInAnonymousConstructor(JCTree block, TreeIndex index) {
    return index.parent(block) instanceof JCMethodDecl method
        && method.sym != null
        && (method.sym.flags() & Flags.ANONCONSTR) != 0;
  }

  /**
   * An error spreads in silence: whatever uses its result has an erroneous type and no message. And
   * a repair may cost a constructor its object, or a switch its results.
   */
  private List<JCDiagnostic> removeUnsoundCode() {
    while (true) {
      TreeIndex index = new TreeIndex(root);
      int before = failing.size();
      Map<JCTree, JCTree> unsound = findUnsound(index);
      for (Map.Entry<JCTree, JCTree> each : unsound.entrySet()) {
        if (!isGone(each.getKey(), index)
            && !failAround(each.getKey(), causeOf(each.getValue(), index), index)) {
          return List.of(asError(causeOf(each.getValue(), index), each.getKey()));
        }
      }
      if (failing.size() == before) {
        index.nodes().forEach(AnnotationEraser::erasePlaceless);
        return unsound.values().stream()
            .limit(1)
            .map(node -> asError(causeOf(node, index), node))
            .toList();
      }
      switches.finish();
      emitter.cutDeadCode(root);
    }
  }

  private boolean isGone(JCTree node, TreeIndex index) {
    return (node instanceof JCStatement || node instanceof JCExpression)
        ? failing.containsKey(index.enclosing(node, JCStatement.class))
        : failing.containsKey(node);
  }

  /** In the order of the text, each with the tree that shows why it is unsound. */
  private Map<JCTree, JCTree> findUnsound(TreeIndex index) {
    Map<JCTree, JCTree> unsound = new HashMap<>();
    List<JCTree> inOrder = new ArrayList<>();
    for (JCTree node : index.nodes()) {
      boolean faulty =
          ErroneousCode.isErroneous(node)
              || switches.lostBindingAt(node) != null
              || (node instanceof JCSwitchExpression choice
                  && ErroneousCode.isBeyondJavac(choice, index.parent(choice)));
      if (faulty
          && index.enclosing(node, JCAnnotation.class) == null
          && index.declarationOf(node) == null) {
        unsound.put(node, node);
        inOrder.add(node);
      } else if (node instanceof JCMethodDecl method && ConstructorCalls.hasNoObject(method)) {
        // A statement above a misplaced call fails for an error that stands below it.
        for (JCTree use : ConstructorCalls.usesOfObject(method)) {
          unsound.put(use, method);
          inOrder.add(use);
        }
        if (!(method.body.stats.last() instanceof JCThrow) && !failing.containsKey(method.body)) {
          Cause cause = causeOf(method, index);
          failing.put(method.body, cause);
          emitter.append(method.body, cause);
        }
      }
    }
    inOrder.sort(Comparator.comparingInt(TreeInfo::getStartPos));
    Map<JCTree, JCTree> sorted = new LinkedHashMap<>();
    inOrder.forEach(node -> sorted.put(node, unsound.get(node)));
    return sorted;
  }

  private Cause causeOf(JCTree node, TreeIndex index) {
    if (node.pos < 0 && index.parent(node) != null) {
      // The type of a var stands nowhere in the text.
      return causeOf(requireNonNull(index.parent(node)), index);
    }
    Cause known = switches.lostBindingAt(node);
    if (known == null && (node instanceof JCMethodDecl || node instanceof JCSwitchExpression)) {
      // It has lost its constructor call or its results to an earlier repair.
      Extent extent = Extent.of(node);
      known =
          failing.entrySet().stream()
              .filter(each -> extent.contains(each.getKey().pos))
              .max(
                  Comparator.comparing(
                      each ->
                          each.getKey() instanceof JCStatement lost
                              && Statements.isConstructorCall(lost)))
              .map(Map.Entry::getValue)
              .orElse(null);
    }
    if (known != null) {
      return known;
    }
    List<JCTree> around = new ArrayList<>(List.of(node));
    for (JCTree tree = node;
        !(tree instanceof JCStatement) && index.parent(tree) instanceof JCExpression outer;
        tree = outer) {
      around.add(outer);
    }
    return new CauseFinder(site.ledger(), site.unit()).of(around, lostVariables::get);
  }
}
