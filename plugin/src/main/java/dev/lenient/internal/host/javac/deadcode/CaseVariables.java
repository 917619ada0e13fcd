package dev.lenient.internal.host.javac.deadcode;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A variable declared in one case of a switch is in scope in the later ones, even a dead one. */
public final class CaseVariables {
  private @Nullable JCTree indexed;
  private final Map<Name, Integer> lastMention = new HashMap<>();

  /** The variables among {@code dead} whose names appear in a case after {@code group}. */
  List<JCVariableDecl> usedLater(List<JCStatement> dead, JCCase group, JCTree switchTree) {
    ListBuffer<JCVariableDecl> used = new ListBuffer<>();
    for (JCStatement statement : dead) {
      if (statement instanceof JCVariableDecl variable) {
        index(switchTree);
        if (lastMention.getOrDefault(variable.name, group.pos) > group.pos) {
          used.add(variable);
        }
      }
    }
    return used.toList();
  }

  /** Declares the variables, without their initializers, at the start of the case. */
  public static void declareFirst(
      List<JCVariableDecl> variables, JCTree group, JCCompilationUnit unit, TreeMaker make) {
    for (JCVariableDecl variable : variables.reverse()) {
      // Other plugins expect the statements in the order of the text.
      JCVariableDecl bare =
          EndPositions.markAll(make.at(group.pos).VarDef(variable.sym, null), unit);
      Statements.setList(group, Statements.listOf(group).prepend(bare));
    }
  }

  private void index(JCTree switchTree) {
    if (indexed == switchTree) {
      return;
    }
    indexed = switchTree;
    lastMention.clear();
    for (JCCase group : Statements.casesOf(switchTree)) {
      TreeWalk.where(
          group,
          tree -> {
            if (tree instanceof JCIdent use) {
              lastMention.put(use.name, group.pos);
            } else if (tree instanceof JCVariableDecl declaration) {
              lastMention.put(declaration.name, group.pos);
            }
            return true;
          });
    }
  }
}
