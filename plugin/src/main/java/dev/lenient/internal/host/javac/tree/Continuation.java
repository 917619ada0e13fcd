package dev.lenient.internal.host.javac.tree;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows control outward from a capture, through all the code that may run after it. */
final class Continuation {
  private final Capture capture;
  private final Set<JCTree> left = new HashSet<>();
  private final Set<JCTree> repeated = new HashSet<>();

  /** Whether the tree reached so far may complete normally. */
  private boolean flowsOn = true;

  Continuation(Capture capture) {
    this.capture = capture;
  }

  /** Whether any of that code assigns the variable. */
  boolean assigns() {
    TreeIndex index = capture.index();
    JCTree child = capture.closure();
    for (JCTree parent = index.parent(child);
        parent != null;
        child = parent, parent = index.parent(child)) {
      if ((flowsOn && capture.isAssignment(parent))
          || assignsAfter(child, parent)
          || assignsAgain(parent)) {
        return true;
      }
      flowsOn = (flowsOn && !isJump(parent)) || left.contains(parent);
      noteJump(parent);
    }
    return false;
  }

  private boolean assignsAfter(JCTree child, JCTree parent) {
    List<JCTree> later = new ArrayList<>();
    if (parent instanceof JCTry attempt) {
      // Anything may throw, and a handler may complete.
      boolean inBody = !(child instanceof JCCatch) && child != attempt.finalizer;
      later.addAll(inBody ? after(child, parent) : List.of());
      later.addAll(
          child instanceof JCCatch ? Stream.ofNullable(attempt.finalizer).toList() : List.of());
      flowsOn |= inBody && attempt.catchers.nonEmpty();
    } else if (flowsOn && !excludesTheRest(child, parent)) {
      later.addAll(after(child, parent));
      boolean isList = parent instanceof JCBlock || parent instanceof JCCase;
      flowsOn =
          !(isList
              && child instanceof JCStatement
              && later.stream().anyMatch(Continuation::isJump));
    }
    return later.stream().anyMatch(this::runs);
  }

  private static boolean excludesTheRest(JCTree child, JCTree parent) {
    return (parent instanceof JCIf branch && branch.cond != child)
        || (parent instanceof JCConditional choice && choice.cond != child)
        || (child instanceof JCCase group && group.caseKind == JCCase.RULE);
  }

  /** A variable that a loop declares is a new one in each pass, but for that of a {@code for}. */
  private boolean assignsAgain(JCTree loop) {
    if (Statements.loopBody(loop) == null || !(flowsOn || repeated.contains(loop))) {
      return false;
    }
    flowsOn = true;
    if (loop instanceof JCForLoop counted) {
      return !capture.isDeclaredIn(counted.body)
          && (runs(counted.cond)
              || counted.step.stream().anyMatch(this::runs)
              || runs(counted.body));
    }
    return !capture.isDeclaredIn(loop)
        && runs(loop instanceof JCEnhancedForLoop each ? each.body : loop);
  }

  /** Returns whether the code assigns the variable, and notes where it may jump. */
  private boolean runs(@Nullable JCTree code) {
    if (code != null) {
      TreeWalk.collect(code, JCStatement.class).forEach(this::noteJump);
    }
    return capture.isAssignedIn(code);
  }

  private void noteJump(JCTree tree) {
    if (tree instanceof JCBreak jump) {
      left.add(jump.target);
    } else if (tree instanceof JCYield jump) {
      left.add(jump.target);
    } else if (tree instanceof JCContinue jump) {
      repeated.add(jump.target);
    }
  }

  private static boolean isJump(JCTree tree) {
    return tree instanceof JCReturn
        || tree instanceof JCThrow
        || tree instanceof JCBreak
        || tree instanceof JCContinue
        || tree instanceof JCYield;
  }

  private List<JCTree> after(JCTree child, JCTree parent) {
    TreeIndex index = capture.index();
    int start = TreeInfo.getStartPos(child);
    return index.nodes().stream()
        .filter(
            node ->
                index.parent(node) == parent
                    && node != child
                    && TreeInfo.getStartPos(node) >= start)
        .toList();
  }
}
