package dev.lenient.internal.host.javac.defer;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.host.javac.tree.Extent;
import dev.lenient.internal.host.javac.tree.Statements;
import dev.lenient.internal.host.javac.tree.TreeWalk;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Gives one top-level class a sound shape: finds the place for each error, and has it throw. */
final class ClassRepair {
  private final JCClassDecl root;
  private final LongPredicate isDead;
  private final Failures failures;
  private final Stubs stubs;
  private final List<JCDiagnostic> pending = new ArrayList<>();
  private final NavigableMap<Long, JCDiagnostic> handled = new TreeMap<>();
  private final Set<String> seen = new HashSet<>();
  private final Set<JCTree> failing = new HashSet<>();
  private final List<Extent> changedMembers;

  ClassRepair(
      Context context,
      JCCompilationUnit unit,
      JCClassDecl root,
      LongPredicate isDead,
      List<Extent> changedMembers) {
    this.changedMembers = changedMembers;
    this.root = root;
    this.isDead = isDead;
    this.failures = new Failures(context, unit);
    this.stubs = new Stubs(context, failures);
  }

  void add(JCDiagnostic error) {
    pending.add(error);
    seen.add(likeness(error));
  }

  /** From 27 on, a use of a broken import has no error of its own, here or in another class. */
  void blameOn(Collection<JCDiagnostic> imports, JCDiagnostic lastResort) {
    imports.forEach(error -> handled.put(error.getPosition(), error));
    handled.put(Long.MIN_VALUE, lastResort);
  }

  boolean hasWork() {
    return !pending.isEmpty();
  }

  /** javac names only the first use of an unassigned variable; repairing that uncovers the next. */
  boolean hasSeenTheLikeOf(JCDiagnostic error) {
    return seen.contains(likeness(error));
  }

  boolean hasErrorIn(JCTree member) {
    return !errorsIn(member).isEmpty();
  }

  /** For a member on whose errors javac's type checker has crashed, which it may without us. */
  void abandon(JCTree member, JCClassDecl type) {
    List<JCDiagnostic> errors = errorsIn(member);
    changedMembers.add(Extent.of(member));
    pending.removeAll(errors);
    errors.forEach(error -> handled.putIfAbsent(error.getPosition(), error));
    failures.replaceCode(member, type, errors.get(0));
  }

  private List<JCDiagnostic> errorsIn(JCTree member) {
    JCTree code = Statements.codeOf(member);
    if (code == null || pending.isEmpty()) {
      return List.of();
    }
    Extent extent = Extent.of(code);
    return pending.stream()
        .filter(error -> extent.contains(error.getPosition()) || isAboutVariableIn(code, error))
        .toList();
  }

  private static boolean isAboutVariableIn(JCTree code, JCDiagnostic error) {
    return Deferrable.mentions(error, "compiler.misc.local.self.ref")
        && TreeWalk.collect(code, JCVariableDecl.class).stream()
            .anyMatch(variable -> variable.name == error.getArgs()[0]);
  }

  /** Returns the errors that have no repair after all. */
  List<JCDiagnostic> repair() {
    List<JCDiagnostic> errors = new ArrayList<>(pending);
    pending.clear();
    errors.sort(Comparator.comparingLong(JCDiagnostic::getPosition));
    List<JCDiagnostic> hopeless = new ArrayList<>();
    TreeIndex index = new TreeIndex(root);
    Set<Long> repairedBefore = Set.copyOf(handled.keySet());
    boolean progress = errors.isEmpty();
    for (JCDiagnostic error : errors) {
      progress |= !repairedBefore.contains(error.getPosition());
      handled.putIfAbsent(error.getPosition(), error);
      if (!repair(error, index)) {
        hopeless.add(error);
      }
    }
    if (!progress) {
      return errors;
    }
    failures.cutDeadCode(root);
    TypeAnnotations.removeUnsound(root);
    return hopeless.isEmpty() ? removeUnsoundCode() : hopeless;
  }

  private boolean repair(JCDiagnostic error, TreeIndex index) {
    JCTree ended = index.endedAt(error);
    if (ended != null) {
      noteChange(ended, index);
      failures.append(ended, error);
      return true;
    }
    JCTree node = index.nodeOf(error);
    if (node == null && isDead.test(error.getPosition())) {
      return true;
    }
    node = node == null ? index.around(error.getPosition()) : node;
    Deferrable.Remedy remedy = Deferrable.remedyForDeclaration(error);
    if (remedy != null) {
      JCClassDecl type = requireNonNull(index.enclosing(node, JCClassDecl.class));
      switch (remedy) {
        case NOTHING -> {}
        case STUBS -> stubs.add(type, error);
        case INITIALIZER -> failures.initializeLast((JCVariableDecl) node, type, error);
      }
      return true;
    }
    noteChange(node, index);
    if (error.getCode().contains("not.exhaustive") && Statements.casesOf(node).nonEmpty()) {
      failures.addDefault(node, error);
      return true;
    }
    if (node instanceof JCLambda lambda && lacksReturn(lambda, error)) {
      failures.append(lambda.body, error);
      return true;
    }
    return failAround(node, error, index);
  }

  private static boolean lacksReturn(JCLambda lambda, JCDiagnostic error) {
    return lambda.body instanceof JCBlock
        && Deferrable.mentions(error, "compiler.misc.missing.ret.val");
  }

  /** Replaces the smallest statement, lambda body or field initializer around the node. */
  private boolean failAround(JCTree node, JCDiagnostic error, TreeIndex index) {
    JCTree child = node;
    for (JCTree parent = index.parent(child);
        parent != null;
        child = parent, parent = index.parent(child)) {
      // An enum constant after a faulty one has lost its arguments already.
      if (failing.contains(child)
          || (child instanceof JCNewClass
              && parent instanceof JCVariableDecl constant
              && constant.init == null)) {
        return true;
      }
      if (child instanceof JCStatement statement
          && Statements.isReplaceable(parent, child)
          && !isInAnonymousConstructor(parent, index)) {
        failures.replace(parent, statement, error);
      } else if (parent instanceof JCLambda lambda && lambda.body == child) {
        failures.replaceBody(lambda, error);
      } else if (parent instanceof JCVariableDecl field
          && field.init == child
          && index.parent(field) instanceof JCClassDecl type) {
        failures.replaceInitializer(field, type, error);
      } else {
        continue;
      }
      failing.add(child);
      return true;
    }
    return false;
  }

  /** Its parameters come from the {@code new} around it, and are as doubtful as that. */
  private static boolean isInAnonymousConstructor(JCTree block, TreeIndex index) {
    return index.parent(block) instanceof JCMethodDecl method
        && method.sym != null
        && (method.sym.flags() & Flags.ANONCONSTR) != 0;
  }

  /**
   * An error spreads in silence: whatever uses its result has an erroneous type and no message. And
   * a repair may cost a constructor its object.
   */
  private List<JCDiagnostic> removeUnsoundCode() {
    while (true) {
      TreeIndex index = new TreeIndex(root);
      int before = failing.size();
      List<JCTree> unsound = new ArrayList<>();
      for (JCTree node : index.nodes()) {
        if (isErroneous(node) && index.enclosing(node, JCAnnotation.class) == null) {
          unsound.add(node);
        } else if (node instanceof JCSwitchExpression choice
            && isBeyondJavac(choice, index.parent(choice))) {
          unsound.add(node);
        } else if (node instanceof JCMethodDecl method && Prologues.hasNoObject(method)) {
          unsound.addAll(Prologues.usesOfObject(method));
          if (failing.add(method)) {
            failures.append(method.body, causeOf(method));
          }
        }
      }
      for (JCTree node : unsound) {
        noteChange(node, index);
        if (!failAround(node, causeOf(node, index), index)) {
          return List.of(causeOf(node));
        }
      }
      if (failing.size() == before) {
        return unsound.isEmpty() ? List.of() : List.of(causeOf(unsound.get(0)));
      }
      failures.cutDeadCode(root);
    }
  }

  /** javac 17 loses track of the operands that wait for one which has lost its last result. */
  private static boolean isBeyondJavac(JCSwitchExpression choice, @Nullable JCTree parent) {
    return !(parent instanceof JCReturn || parent instanceof JCVariableDecl)
        && TreeWalk.collect(choice, JCYield.class).stream()
            .noneMatch(exit -> exit.target == choice);
  }

  /** A statement above a misplaced constructor call fails for an error that stands below it. */
  private JCDiagnostic causeOf(JCTree node, TreeIndex index) {
    JCMethodDecl method = index.enclosing(node, JCMethodDecl.class);
    return causeOf(method != null && !isErroneous(node) ? method : node);
  }

  private static boolean isErroneous(JCTree node) {
    if (node instanceof JCVariableDecl variable) {
      return variable.sym == null || variable.sym.type.isErroneous();
    }
    if (node instanceof JCFunctionalExpression function
        && (function.target == null || function.target.isErroneous())) {
      return true;
    }
    return node instanceof JCExpression && node.type != null && node.type.isErroneous();
  }

  private JCDiagnostic causeOf(JCTree node) {
    Map.Entry<Long, JCDiagnostic> before = handled.floorEntry((long) Extent.of(node).last());
    Map.Entry<Long, JCDiagnostic> after = handled.higherEntry(Long.MIN_VALUE);
    boolean inThisFile = before != null && before.getKey() >= 0;
    return requireNonNull(inThisFile || after == null ? before : after).getValue();
  }

  private void noteChange(JCTree node, TreeIndex index) {
    JCTree member = node;
    for (JCTree tree = node; tree != null; tree = index.parent(tree)) {
      member = tree instanceof JCClassDecl ? member : tree;
    }
    changedMembers.add(Extent.of(member));
  }

  private static String likeness(JCDiagnostic error) {
    Object subject = error.getArgs().length > 0 ? error.getArgs()[0] : null;
    return error.getCode()
        + (subject instanceof VarSymbol variable ? variable.pos : error.getPosition());
  }
}
