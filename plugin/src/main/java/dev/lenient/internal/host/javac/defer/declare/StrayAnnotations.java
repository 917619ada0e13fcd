package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds what an annotation may be meant for, if it stands on the wrong side of a brace. */
final class StrayAnnotations {
  private StrayAnnotations() {}

  /** The declarations across the nearest opening brace; none unless the error shows a misfit. */
  static List<Symbol> neighboursOf(JCTree declaration, Cause cause, JCCompilationUnit unit) {
    JCDiagnostic error = cause.diagnostic();
    if (error == null
        || !JavacErrors.keyOf(error)
            .matches("annotation\\.type\\.not\\.applicable.*|duplicate\\.annotation.*")) {
      return List.of();
    }
    Stream<JCTree> around =
        Declarations.at(declaration.pos, unit).stream()
            .filter(each -> firstWithin(each).anyMatch(first -> first == declaration));
    Stream<? extends JCTree> within =
        declaration instanceof JCClassDecl ? firstWithin(declaration) : Stream.empty();
    return Stream.concat(around, within).map(TreeInfo::symbolFor).filter(Objects::nonNull).toList();
  }

  /** What was written first; the compiler may have put something before it. */
  private static Stream<? extends JCTree> firstWithin(JCTree declaration) {
    List<? extends JCTree> parts =
        declaration instanceof JCClassDecl type
            ? type.defs
            : declaration instanceof JCMethodDecl method && method.body != null
                ? method.body.stats
                : List.of();
    int start =
        declaration instanceof JCMethodDecl method && method.body != null
            ? method.body.pos
            : declaration.pos;
    return parts.stream().filter(part -> part.pos > start).limit(1);
  }
}
