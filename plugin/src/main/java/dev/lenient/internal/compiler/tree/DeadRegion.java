package dev.lenient.internal.compiler.tree;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.List;
import dev.lenient.internal.compiler.access.EndPositions;

/** Code that was taken out of the tree, or an initializer that was made able to complete. */
public sealed interface DeadRegion {
  /** Where javac reports it. */
  JCTree place();

  /** The statements that were taken out, in source order. */
  List<JCStatement> code();

  /**
   * The statements after one that cannot complete.
   *
   * @param owner the block, case or lambda that holds them
   * @param jump the statement that cannot complete
   * @param kept the variables among them that later cases of a switch use
   */
  record Tail(JCTree owner, JCStatement jump, List<JCStatement> code, List<JCVariableDecl> kept)
      implements DeadRegion {
    @Override
    public JCTree place() {
      return code.head;
    }
  }

  /**
   * A loop whose condition is the constant {@code false}.
   *
   * @param inList whether it can go without leaving a hole in its parent
   */
  record IdleLoop(JCStatement loop, boolean inList) implements DeadRegion {
    @Override
    public JCStatement place() {
      return requireNonNull(Statements.loopBody(loop));
    }

    @Override
    public List<JCStatement> code() {
      List<JCStatement> body = List.of(place());
      return loop instanceof JCForLoop counted
          ? body.prependList(List.convert(JCStatement.class, counted.step))
          : body;
    }
  }

  /** An initializer block that always throws. */
  record AbruptInitializer(JCBlock place) implements DeadRegion {
    @Override
    public List<JCStatement> code() {
      return List.nil();
    }

    /** Applies Java's own idiom for it: {@code if (true) { ... }}. */
    public void letComplete(TreeMaker make, JCCompilationUnit unit) {
      make.at(place.pos);
      JCExpression always = make.Parens(make.Literal(true));
      always.setType(TreeInfo.skipParens(always).type);
      JCBlock body = EndPositions.markLike(make.Block(0, place.stats), place, unit);
      JCStatement guard = make.If(EndPositions.markAll(always, unit), body, null);
      place.stats = List.of(EndPositions.markLike(guard, place, unit));
    }
  }
}
