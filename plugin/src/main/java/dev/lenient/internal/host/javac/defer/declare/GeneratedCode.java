package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.model.Subject;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.List;
import java.util.stream.Stream;

/**
 * A processor cannot see a member or an annotation that is lost, and generates code without it.
 * Nothing tells which classes it has read, so all count that the code or its supertypes name.
 */
public record GeneratedCode(Types types, Ledger ledger, JCCompilationUnit unit) {
  public void record(JCClassDecl root) {
    for (Defect defect : unseenBehind(root)) {
      Cause cause = defect.cause();
      ledger.record(
          new Repair(cause, unit, new Extent(root.pos, root.pos), Repair.Effect.CHANGES_MEMBER));
      for (JCClassDecl type : Declarations.classesIn(List.of(root))) {
        ledger.record(type.sym, ErrorMark.of(ErrorMark.Role.IS_MISGENERATED, cause.error()));
      }
    }
  }

  private List<Defect> unseenBehind(JCClassDecl root) {
    Stream<Type> inCode =
        TreeWalk.collect(root, JCExpression.class).stream().map(tree -> tree.type);
    Stream<Type> inAnnotations =
        types.closure(root.sym.type).stream()
            .flatMap(parent -> Declarations.classesNamedOn(parent.tsym));
    return Stream.concat(inCode, inAnnotations)
        .filter(type -> type != null && type.hasTag(TypeTag.CLASS))
        .map(type -> type.tsym)
        .distinct()
        .flatMap(named -> types.closure(named.type).stream())
        .flatMap(
            type ->
                type.tsym instanceof ClassSymbol origin
                    ? ledger.defects().within(origin).stream()
                    : Stream.of())
        .filter(GeneratedCode::isUnseen)
        .distinct()
        .toList();
  }

  private static boolean isUnseen(Defect defect) {
    return switch (defect.loss()) {
      case MEMBER, METHOD -> true;
      case ANNOTATION ->
          defect.subject() instanceof Subject.Named named
              && TestAnnotations.ofLost(named.name().toString()) != TestAnnotations.Meaning.NOTHING;
      // Such a method stands for one whose header is lost.
      case DECLARATION -> defect.symbol() instanceof MethodSymbol method && method.isVarArgs();
      default -> false;
    };
  }
}
