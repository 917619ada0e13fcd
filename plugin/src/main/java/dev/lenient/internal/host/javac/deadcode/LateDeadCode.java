package dev.lenient.internal.host.javac.deadcode;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.lenient.internal.compiler.tree.DeadRegion;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds the code that becomes dead when parts of an attributed tree go, or are replaced. */
public final class LateDeadCode {
  private final Set<JCTree> absent;
  private final Reachability reachability;
  private final CaseVariables caseVariables = new CaseVariables();
  private final ListBuffer<DeadRegion> regions = new ListBuffer<>();
  private final Map<JCTree, JCTree> switches = new HashMap<>();

  private LateDeadCode(Set<JCTree> absent) {
    this.absent = absent;
    this.reachability = new Reachability(absent);
  }

  /**
   * Returns the regions, inner ones first. The tree is not changed.
   *
   * @param absent the catches and statements to regard as gone; the dead statements are added
   */
  public static List<DeadRegion> in(JCTree member, Set<JCTree> absent) {
    LateDeadCode search = new LateDeadCode(absent);
    Deque<JCTree> childrenFirst = new ArrayDeque<>();
    TreeWalk.where(
        member,
        tree -> {
          if (absent.contains(tree)) {
            return false;
          }
          childrenFirst.push(tree);
          for (JCCase group : Statements.casesOf(tree)) {
            search.switches.put(group, tree);
          }
          return true;
        });
    childrenFirst.forEach(search::visit);
    return search.regions.toList();
  }

  private void visit(JCTree tree) {
    if (tree instanceof JCBlock || tree instanceof JCCase) {
      findTail(tree);
    } else if (tree instanceof JCClassDecl type) {
      for (JCTree member : type.defs) {
        if (member instanceof JCBlock initializer && !reachability.completes(initializer)) {
          regions.add(new DeadRegion.AbruptInitializer(initializer));
        }
      }
    }
    reachability.judge(tree);
  }

  private void findTail(JCTree owner) {
    for (List<JCStatement> cell = Statements.listOf(owner); cell.nonEmpty(); cell = cell.tail) {
      if (!reachability.completes(cell.head)) {
        List<JCStatement> dead = cell.tail;
        if (dead.nonEmpty() && absent.addAll(dead)) {
          List<JCVariableDecl> kept =
              owner instanceof JCCase group
                  ? caseVariables.usedLater(dead, group, requireNonNull(switches.get(group)))
                  : List.nil();
          regions.add(new DeadRegion.Tail(owner, cell.head, dead, kept));
        }
        return;
      }
    }
  }
}
