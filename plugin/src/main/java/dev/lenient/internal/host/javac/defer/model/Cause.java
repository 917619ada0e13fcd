package dev.lenient.internal.host.javac.defer.model;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.DeferredError;
import org.jspecify.annotations.Nullable;

/**
 * The error behind a repair or a defect.
 *
 * @param details the lines of javac's message after the first
 * @param diagnostic null for an error of an earlier compilation, which is known from a class file
 */
public record Cause(DeferredError error, String details, @Nullable JCDiagnostic diagnostic) {
  public boolean isFromClassFile() {
    return diagnostic == null;
  }

  public boolean liesIn(JCTree tree, JCCompilationUnit unit) {
    return diagnostic != null
        && unit.sourcefile.equals(diagnostic.getSource())
        && Extent.of(tree).contains(diagnostic.getPosition());
  }
}
