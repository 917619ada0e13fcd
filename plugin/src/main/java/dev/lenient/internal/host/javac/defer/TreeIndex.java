package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.host.javac.tree.Extent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parent of each node of a class, and the nodes at each position. */
final class TreeIndex extends TreeScanner {
  private final Map<JCTree, JCTree> parents = new HashMap<>();
  private final Map<Long, JCTree> byPosition = new HashMap<>();

  private final List<JCTree> nodes = new ArrayList<>();
  private JCTree current;

  TreeIndex(JCClassDecl root) {
    current = root;
    nodes.add(root);
    for (int i = 0; i < nodes.size(); i++) {
      current = nodes.get(i);
      byPosition.put((long) current.getPreferredPosition(), current);
      current.accept(this);
    }
  }

  @Override
  public void scan(@Nullable JCTree child) {
    if (child != null && parents.putIfAbsent(child, current) == null) {
      nodes.add(child);
    }
  }

  /** Parents before their children. */
  List<JCTree> nodes() {
    return nodes;
  }

  @Nullable JCTree parent(JCTree tree) {
    return parents.get(tree);
  }

  /** The node that an error is about; by position where javac reported on a copy of it. */
  @Nullable JCTree nodeOf(JCDiagnostic error) {
    JCTree tree = error.getDiagnosticPosition().getTree();
    return tree == nodes.get(0) || parents.containsKey(tree)
        ? tree
        : byPosition.get(error.getPosition());
  }

  /** The block or switch expression at whose closing brace an error stands. */
  @Nullable JCTree endedAt(JCDiagnostic error) {
    JCTree tree = error.getDiagnosticPosition().getTree();
    boolean braced = tree instanceof JCBlock || tree instanceof JCSwitchExpression;
    return braced && parents.containsKey(tree) && error.getPosition() == TreeInfo.endPos(tree)
        ? tree
        : null;
  }

  <T extends JCTree> @Nullable T enclosing(JCTree tree, Class<T> type) {
    JCTree next = tree;
    while (next != null && !type.isInstance(next)) {
      next = parents.get(next);
    }
    return type.cast(next);
  }

  /** The smallest tree around a position, for an error whose own node is gone. */
  JCTree around(long position) {
    JCTree found = nodes.get(0);
    for (JCTree node : nodes) {
      if (parents.get(node) == found && Extent.of(node).contains(position)) {
        found = node;
      }
    }
    return found;
  }
}
