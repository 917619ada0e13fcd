package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JavacMessages;
import dev.lenient.internal.host.javac.tree.Extent;
import dev.lenient.internal.host.javac.tree.Statements;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides, the moment an error is raised, whether its class can still be given a sound shape. */
final class Deferrable {
  /** What an error outside any code needs. */
  enum Remedy {
    NOTHING,
    STUBS,
    INITIALIZER
  }

  private Deferrable() {}

  /** Whether javac itself raised it about code that it could parse. */
  static boolean isJavacsOwn(JCDiagnostic error) {
    return !error.isFlagSet(DiagnosticFlag.API)
        && !error.isFlagSet(DiagnosticFlag.SYNTAX)
        && !error.getCode().startsWith("compiler.err.proc.")
        && JavacMessages.getDefaultBundle().containsKey(error.getCode());
  }

  static boolean isInImport(JCDiagnostic error, JCCompilationUnit unit) {
    return unit.defs.stream()
        .anyMatch(
            tree -> tree instanceof JCImport && Extent.of(tree).contains(error.getPosition()));
  }

  /** Null for an error that is not about a declaration, or that leaves the declaration unsound. */
  static @Nullable Remedy remedyForDeclaration(JCDiagnostic error) {
    JCTree tree = error.getDiagnosticPosition().getTree();
    return switch (error.getCode().substring("compiler.err.".length())) {
      case "method.does.not.override.superclass",
          "static.methods.cannot.be.annotated.with.override",
          "bad.functional.intf.anno.1" ->
          Remedy.NOTHING;
      // javac may report it at the class. The variable has no type, so its statement goes anyway.
      case "cant.infer.local.var.type" ->
          mentions(error, "compiler.misc.local.self.ref") ? Remedy.NOTHING : null;
      case "does.not.override.abstract", "override.incompatible.ret" -> Remedy.STUBS;
      case "var.not.initialized.in.default.constructor", "var.might.not.have.been.initialized" ->
          tree instanceof JCVariableDecl ? Remedy.INITIALIZER : null;
      default -> null;
    };
  }

  /** Whether it stands in a body or an initializer of the class or of its member classes. */
  static boolean isInCode(JCDiagnostic error, JCClassDecl type) {
    long position = error.getPosition();
    for (JCTree member : type.defs) {
      // A default constructor stands at the position of its class.
      boolean aboutClass = error.getDiagnosticPosition().getTree() == type;
      JCTree code = aboutClass && member instanceof JCMethodDecl ? null : Statements.codeOf(member);
      if (member instanceof JCClassDecl nested
          ? isInCode(error, nested)
          : code != null && Extent.of(code).contains(position)) {
        return true;
      }
    }
    return false;
  }

  static boolean mentions(JCDiagnostic diagnostic, String code) {
    return diagnostic.getCode().equals(code)
        || Stream.of(diagnostic.getArgs())
            .anyMatch(part -> part instanceof JCDiagnostic nested && mentions(nested, code));
  }
}
