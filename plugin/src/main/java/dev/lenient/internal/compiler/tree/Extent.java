package dev.lenient.internal.compiler.tree;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Position;

/**
 * The offsets between which a tree's diagnostics can stand, both included. It needs no table of end
 * positions, which javac keeps only on request.
 */
public record Extent(int first, int last) {
  public static Extent of(JCTree tree) {
    return between(tree, tree);
  }

  public static Extent between(JCTree first, JCTree last) {
    LastPosition end = new LastPosition();
    end.walk(last);
    return new Extent(TreeInfo.getStartPos(first), end.position);
  }

  public boolean contains(long position) {
    return first <= position && position <= last;
  }

  private static final class LastPosition extends TreeWalk {
    int position = Position.NOPOS;

    @Override
    protected boolean enter(JCTree tree) {
      int end = TreeInfo.endPos(tree);
      position = Math.max(position, Math.max(tree.pos, end));
      return !(tree instanceof JCBlock && end > tree.pos);
    }
  }
}
