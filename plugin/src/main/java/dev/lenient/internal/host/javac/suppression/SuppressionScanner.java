package dev.lenient.internal.host.javac.suppression;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCModuleDecl;
import com.sun.tools.javac.tree.JCTree.JCPackageDecl;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.Annotations;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.ArrayList;
import java.util.List;

/** Collects the {@code @SuppressWarnings} values of every declaration in a tree. */
public final class SuppressionScanner extends TreeWalk {
  private final List<Suppression> found = new ArrayList<>();
  private final Mentions mentions;

  private SuppressionScanner(Mentions mentions) {
    this.mentions = mentions;
  }

  public static List<Suppression> collect(Iterable<? extends JCTree> trees, Mentions mentions) {
    SuppressionScanner scanner = new SuppressionScanner(mentions);
    for (JCTree tree : trees) {
      scanner.walk(tree);
    }
    return scanner.found;
  }

  @Override
  protected boolean enter(JCTree tree) {
    if (tree instanceof JCMethodDecl method) {
      read(method.mods.annotations, tree);
      return method.body == null || mayHoldOne(TreeInfo.getStartPos(method), method.body);
    } else if (tree instanceof JCBlock block) {
      return mayHoldOne(block.pos, block);
    } else if (tree instanceof JCVariableDecl variable) {
      read(variable.mods.annotations, tree);
    } else if (tree instanceof JCClassDecl type) {
      read(type.mods.annotations, tree);
    } else if (tree instanceof JCTypeParameter parameter) {
      read(parameter.annotations, tree);
    } else if (tree instanceof JCModuleDecl module) {
      read(module.mods.annotations, tree);
    } else if (tree instanceof JCPackageDecl declaration) {
      read(declaration.annotations, tree);
    }
    return !(tree instanceof JCModifiers);
  }

  /** A block without an end was not parsed but generated, and may hold code from anywhere. */
  private boolean mayHoldOne(int start, JCBlock last) {
    int end = TreeInfo.endPos(last);
    return end <= last.pos || mentions.anyBetween(start, end);
  }

  private void read(com.sun.tools.javac.util.List<JCAnnotation> annotations, JCTree declaration) {
    for (var cell = annotations; cell.nonEmpty(); cell = cell.tail) {
      if (Annotations.isSuppressWarnings(cell.head)) {
        for (JCExpression expression : Annotations.valuesOf(cell.head)) {
          if (Annotations.constant(expression) instanceof String value) {
            found.add(new Suppression(value, expression, cell.head, declaration));
          }
        }
      }
    }
  }
}
