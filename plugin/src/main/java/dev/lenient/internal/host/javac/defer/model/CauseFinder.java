package dev.lenient.internal.host.javac.defer.model;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Type.WildcardType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the error that has left a tree without a type, where javac has reported none for it. */
public record CauseFinder(Ledger ledger, JCCompilationUnit unit) {
  /** If the trees do not show it, the first of them gets an error of its own. */
  public Cause of(List<? extends JCTree> trees, Function<Symbol, @Nullable Cause> ofVariable) {
    for (JCTree tree : trees) {
      List<Cause> own = ledger.errors().within(unit, Extent.of(tree));
      if (!own.isEmpty()) {
        return own.get(0);
      }
    }
    for (JCTree tree : trees) {
      List<JCTree> nodes = TreeWalk.collect(tree, JCTree.class);
      nodes.sort(Comparator.comparingInt(node -> node.pos));
      Optional<Cause> found =
          Stream.concat(
                  nodes.stream().map(node -> bySymbol(node, ofVariable)),
                  nodes.stream().map(node -> byType(node.type)))
              .filter(Objects::nonNull)
              .findFirst();
      if (found.isPresent()) {
        return found.get();
      }
    }
    return ledger
        .errors()
        .reportOwn(unit, trees.get(0), "this depends on a declaration that has an error");
  }

  private @Nullable Cause bySymbol(JCTree node, Function<Symbol, @Nullable Cause> ofVariable) {
    if (!(node instanceof JCIdent || node instanceof JCFieldAccess)) {
      return null;
    }
    Symbol symbol = TreeInfo.symbol(node);
    Defect defect = ledger.defects().find(symbol, Loss.DECLARATION);
    if (defect == null
        && symbol != null
        && symbol.owner != null
        && symbol.owner.kind == Kinds.Kind.ERR) {
      defect = ledger.defects().find(symbol.owner, Loss.DECLARATION);
    }
    if (defect == null && node instanceof JCIdent name) {
      defect = ledger.defects().ofImport(unit, name.name);
    }
    if (defect == null
        && symbol instanceof VarSymbol variable
        && !(variable.owner instanceof ClassSymbol)
        && ofVariable.apply(symbol) == null) {
      // javac reports a variable whose type it cannot infer at its name.
      return ledger.errors().within(unit, new Extent(variable.pos, variable.pos)).stream()
          .findFirst()
          .orElse(null);
    }
    Cause cause =
        defect != null ? defect.cause() : symbol == null ? null : ofVariable.apply(symbol);
    return cause != null
        ? cause
        : ledger.repairs().causeAt(Repair.Effect.REWRITES, unit.sourcefile, node.pos);
  }

  private @Nullable Cause byType(@Nullable Type type) {
    if (type == null || !BrokenTypes.isBroken(type)) {
      return null;
    }
    Defect defect = ledger.defects().find(type.tsym, Loss.DECLARATION);
    if (defect != null) {
      return defect.cause();
    } else if (type.hasTag(TypeTag.ERROR)) {
      return ledger.errors().aboutUnknownClass(type.tsym.name, unit);
    }
    Stream<Type> parts =
        type instanceof ArrayType array
            ? Stream.of(array.elemtype)
            : type instanceof WildcardType wildcard
                ? Stream.of(wildcard.type)
                : type.allparams().stream();
    return parts.map(this::byType).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
