package dev.lenient.internal.host.javac.defer.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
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
import dev.lenient.internal.host.javac.defer.declare.BrokenImports;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.log.Remark;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Marks the damage in a mended source. Lost code becomes {@code throw null}, which suits any method
 * or lambda, and which processors may copy. It gets its message once it has been attributed.
 */
final class Placeholders {
  private final Context context;
  private final JCCompilationUnit unit;
  private final Ledger ledger;
  private final MendingParser parser;

  Placeholders(Context context, JCCompilationUnit unit, Ledger ledger, MendingParser parser) {
    this.context = context;
    this.unit = unit;
    this.ledger = ledger;
    this.parser = parser;
  }

  /** Gives the source these declarations alone, each at the offset that is its index. */
  void replaceAll(java.util.List<String> declarations) {
    List<JCTree> trees =
        IntStream.range(0, declarations.size())
            .mapToObj(i -> parser.madeUp(declarations.get(i), i))
            .collect(List.collector());
    parser.adoptMendedTree();
    unit.defs = trees.map(tree -> EndPositions.markAll(tree, unit));
  }

  /** Gives the source its mended tree, with the damage marked. */
  void insert(Collection<Damage<JCDiagnostic>> damage) {
    Map<Damage<JCDiagnostic>, JCTree> imports = new LinkedHashMap<>();
    for (Damage<JCDiagnostic> each : damage) {
      if (each.harm() == Damage.Harm.LOST_IMPORT && SourceVersion.isName(each.name())) {
        imports.put(each, parser.madeUp("import $." + each.name() + ";", each.offset()));
      }
    }
    parser.adoptMendedTree();
    imports.forEach(this::insertImport);
    for (Damage<JCDiagnostic> each : damage) {
      Cause cause = ledger.errors().causeOf(each.error());
      JCTree declaration = Declarations.at(each.offset(), unit).peek();

      if (declaration != null
          && !(declaration instanceof JCClassDecl)
          && each.harm().isAtItsPlace()) {
        Extent whole =
            new Extent(TreeInfo.getStartPos(declaration), EndPositions.of(declaration, unit) - 1);
        record(Repair.Effect.CHANGES_MEMBER, whole, cause);
        ledger.muteKinds(unit, whole);
        record(Repair.Effect.REWRITES, insertInCode(each, declaration, whole, cause), cause);
      }
      if (each.harm() == Damage.Harm.ANNOTATION) {
        ledger.errors().remark(cause, Remark.DROPPED);
      }
    }
  }

  /** A broken import takes the place of a lost one, so that no other class can have its name. */
  private void insertImport(Damage<JCDiagnostic> damage, JCTree broken) {
    int offset = damage.offset();
    List<JCTree> kept =
        unit.defs.stream()
            .filter(
                tree ->
                    !(tree instanceof JCImport named
                        && BrokenImports.nameOf(named).contentEquals(damage.name())))
            .collect(List.collector());
    int index = (int) kept.stream().takeWhile(tree -> !(tree instanceof JCClassDecl)).count();
    unit.defs =
        kept.take(index)
            .append(EndPositions.markAll(broken, unit))
            .appendList(List.from(kept.subList(index, kept.size())));
    Cause cause = ledger.errors().causeOf(damage.error());
    record(Repair.Effect.STANDS_IN, new Extent(offset, offset), cause);
    record(Repair.Effect.REWRITES, new Extent(offset, offset), cause);
  }

  /** Returns the part of the member in which another error may only be an effect of this one. */
  private Extent insertInCode(
      Damage<JCDiagnostic> damage, JCTree member, Extent whole, Cause cause) {
    int offset = damage.offset();
    Damage.Harm harm = damage.harm();
    Extent spot = new Extent(offset, offset);
    JCTree owner = blockAround(offset, member);
    if (harm == Damage.Harm.EXPRESSION || harm == Damage.Harm.PATTERN) {
      record(Repair.Effect.STANDS_IN, spot, cause);
      if (harm == Damage.Harm.PATTERN) {
        record(Repair.Effect.STANDS_IN_FOR_PATTERN, spot, cause);
      }
    } else if (harm == Damage.Harm.NONE || harm == Damage.Harm.ANNOTATION) {
      return owner == null && member instanceof JCMethodDecl method && method.body != null
          ? new Extent(whole.first(), method.body.pos)
          : whole;
    } else if (owner != null && harm != Damage.Harm.MEMBER) {
      // A local class that has lost a part takes its statement with it.
      record(Repair.Effect.STANDS_IN, spot, cause);
      int start = insertThrow(owner, offset, harm == Damage.Harm.CODE);
      return member instanceof JCVariableDecl ? whole : new Extent(start, whole.last());
    } else if (member instanceof JCVariableDecl field && field.init != null) {
      boolean isInClass =
          harm != Damage.Harm.CODE && Declarations.isInAClassWithin(field.init, offset, unit);
      if ((field.mods.flags & Flags.ENUM) == 0) {
        if (harm == Damage.Harm.MEMBER || isInClass) {
          field.init = unknownAt(harm == Damage.Harm.MEMBER ? field.init.pos : offset, cause);
        }
      } else if (isInClass
          && harm != Damage.Harm.MEMBER
          && field.init instanceof JCNewClass creation) {
        // A constant must stay a creation.
        creation.args = creation.args.append(unknownAt(offset, cause));
      }
    }
    return whole;
  }

  private JCExpression unknownAt(int offset, Cause cause) {
    record(Repair.Effect.STANDS_IN, new Extent(offset, offset), cause);
    return EndPositions.markAll(
        TreeMaker.instance(context).at(offset).Ident(Names.instance(context).fromString("$")),
        unit);
  }

  private void record(Repair.Effect effect, Extent place, Cause cause) {
    ledger.record(new Repair(cause, unit, place, effect));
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

  /** It goes after the statement that holds the offset, or else before it. Returns where. */
  private int insertThrow(JCTree owner, int offset, boolean after) {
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
    return rest.isEmpty() ? offset : Math.min(offset, TreeInfo.getStartPos(rest.head));
  }
}
