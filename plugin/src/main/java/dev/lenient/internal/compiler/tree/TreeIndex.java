package dev.lenient.internal.compiler.tree;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.JCDiagnostic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parent of each node of a class, and the nodes at each position. */
public final class TreeIndex extends TreeScanner {
  private final Map<JCTree, JCTree> parents = new HashMap<>();

  private final Map<Long, JCTree> byPosition = new HashMap<>();
  private final List<JCTree> nodes = new ArrayList<>();
  private JCTree current;

  public TreeIndex(JCTree root) {
    current = root;
    nodes.add(root);
    for (int i = 0; i < nodes.size(); i++) {
      current = nodes.get(i);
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
  public List<JCTree> nodes() {
    return nodes;
  }

  public @Nullable JCTree parent(JCTree tree) {
    return parents.get(tree);
  }

  /** The node that an error is about; by position where javac reported on a copy of it. */
  public JCTree nodeOf(JCDiagnostic error) {
    JCTree tree = error.getDiagnosticPosition().getTree();
    JCTree found =
        tree == nodes.get(0) || parents.containsKey(tree) ? tree : at(error.getPosition());
    return found == null ? around(error.getPosition()) : found;
  }

  /** The innermost. Few errors need it, so its index waits for the first. */
  private @Nullable JCTree at(long position) {
    if (byPosition.isEmpty()) {
      nodes.forEach(node -> byPosition.put((long) node.getPreferredPosition(), node));
    }
    return byPosition.get(position);
  }

  /** The block or switch expression at whose closing brace an error stands. */
  public @Nullable JCTree endedAt(JCDiagnostic error) {
    JCTree tree = error.getDiagnosticPosition().getTree();
    boolean braced = tree instanceof JCBlock || tree instanceof JCSwitchExpression;
    return braced && parents.containsKey(tree) && error.getPosition() == TreeInfo.endPos(tree)
        ? tree
        : null;
  }

  public <T extends JCTree> @Nullable T enclosing(JCTree tree, Class<T> type) {
    JCTree next = tree;
    while (next != null && !type.isInstance(next)) {
      next = parents.get(next);
    }
    return type.cast(next);
  }

  /** The smallest tree around a position, for an error whose own node is gone. */
  private JCTree around(long position) {
    JCTree found = nodes.get(0);
    for (JCTree node : nodes) {
      if (parents.get(node) == found && Extent.of(node).contains(position)) {
        found = node;
      }
    }
    return found;
  }

  /** The member of a class that is not local, or else such a class, that holds a tree. */
  public JCTree memberOf(JCTree tree) {
    List<JCTree> path = pathTo(tree);
    int depth = 0;
    while (depth + 1 < path.size()
        && path.get(depth) instanceof JCClassDecl type
        && type.defs.contains(path.get(depth + 1))) {
      depth++;
    }
    return path.get(depth);
  }

  /** The same, but null for a tree in a body or an initializer. */
  public @Nullable JCTree declarationOf(JCTree tree) {
    JCTree member = memberOf(tree);
    return isWithin(tree, Statements.codeOf(member)) ? null : member;
  }

  public boolean isWithin(JCTree tree, @Nullable JCTree outer) {
    return outer != null && pathTo(tree).contains(outer);
  }

  private List<JCTree> pathTo(JCTree tree) {
    List<JCTree> path = new ArrayList<>();
    for (JCTree next = tree; next != null; next = parents.get(next)) {
      path.add(next);
    }
    Collections.reverse(path);
    return path;
  }
}
