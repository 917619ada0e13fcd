package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.syntax.Damage;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Marks the damage in a mended source. Lost code becomes {@code throw null}, which suits any method
 * or lambda, and which processors may copy. It gets its message once it has been attributed.
 */
final class Placeholders {
  private final Context context;
  private final JCCompilationUnit unit;
  private final DeferredErrors errors;
  private final Doubts doubts;

  Placeholders(Context context, JCCompilationUnit unit, DeferredErrors errors, Doubts doubts) {
    this.context = context;
    this.unit = unit;
    this.errors = errors;
    this.doubts = doubts;
  }

  void insert(Collection<Damage<JCDiagnostic>> damage) {
    for (Damage<JCDiagnostic> each : damage) {
      int offset = each.offset();
      JCTree declaration = Declarations.at(offset, unit).peek();
      if (declaration != null && !(declaration instanceof JCClassDecl)) {
        errors.mute(
            unit,
            new Extent(TreeInfo.getStartPos(declaration), EndPositions.of(declaration, unit)));
        insertInCode(each, declaration);
      }
      if (each.harm() == Damage.Harm.ANNOTATION) {
        errors.reportDropped(each.error());
      }
    }
  }

  private void insertInCode(Damage<JCDiagnostic> damage, JCTree member) {
    int offset = damage.offset();
    if (damage.harm() == Damage.Harm.EXPRESSION) {
      doubts.addPlaceholder(unit, offset, damage.error());
    } else if (damage.harm() != Damage.Harm.NONE && damage.harm() != Damage.Harm.ANNOTATION) {
      // A local class that has lost a part takes its statement with it.
      JCTree owner = blockAround(offset, member);
      if (owner != null) {
        insertThrow(owner, offset, damage.harm() == Damage.Harm.CODE);
        doubts.addPlaceholder(unit, offset, damage.error());
      } else if (damage.harm() != Damage.Harm.CODE
          && member instanceof JCVariableDecl field
          && field.init != null
          && isInClassBody(offset, field.init)) {
        TreeMaker make = TreeMaker.instance(context).at(offset);
        field.init =
            EndPositions.markAll(make.Ident(Names.instance(context).fromString("$")), unit);
        doubts.addPlaceholder(unit, offset, damage.error());
      }
    }
  }

  private boolean isInClassBody(int offset, JCTree code) {
    return TreeWalk.collect(code, JCClassDecl.class).stream()
        .anyMatch(type -> type.pos <= offset && offset < EndPositions.of(type, unit));
  }

  private @Nullable JCTree blockAround(int offset, JCTree member) {
    JCTree innermost = null;
    for (JCTree tree : TreeWalk.collect(member, JCTree.class)) {
      JCTree owner = tree instanceof JCBlock ? tree : null;
      for (JCCase group : Statements.casesOf(tree)) {
        owner = group.pos < offset && group.caseKind == JCCase.STATEMENT ? group : owner;
      }
      if (owner != null
          && owner.pos < offset
          && offset <= TreeInfo.endPos(tree)
          && (innermost == null || innermost.pos < owner.pos)) {
        innermost = owner;
      }
    }
    return innermost;
  }

  /** It goes after the statement that holds the offset, or else before it. */
  private void insertThrow(JCTree owner, int offset, boolean after) {
    ListBuffer<JCStatement> before = new ListBuffer<>();
    List<JCStatement> rest = Statements.listOf(owner);
    while (rest.nonEmpty()
        && (after
            ? TreeInfo.getStartPos(rest.head) < offset
            : EndPositions.of(rest.head, unit) <= offset)) {
      before.add(rest.head);
      rest = rest.tail;
    }
    TreeMaker make = TreeMaker.instance(context).at(offset);
    JCStatement placeholder =
        EndPositions.markAll(make.Throw(make.Literal(TypeTag.BOT, null)), unit);
    Statements.setList(owner, before.append(placeholder).toList().appendList(rest));
  }
}
