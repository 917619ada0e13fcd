package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.flow.DeadCode;
import dev.lenient.internal.core.flow.Outline;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;

/** Where a source has dead code. ecj resolves that, and so finds faults there that do not count. */
final class DeadRanges {
  private final NavigableMap<Integer, Integer> ends = new TreeMap<>();

  DeadRanges(CompilationUnitDeclaration unit) {
    for (TypeDeclaration type : unit.types) {
      for (DeadCode.Region<ASTNode> region :
          new DeadCode<>(ExpressionOutliner.closure(type)).regions()) {
        List<Outline<ASTNode>> statements = region.statements();
        ASTNode last = statements.get(statements.size() - 1).source();
        int end =
            last instanceof LocalDeclaration local
                ? local.declarationSourceEnd
                : last instanceof TypeDeclaration local
                    ? local.declarationSourceEnd
                    : last.sourceEnd;
        ends.put(statements.get(0).source().sourceStart, end);
      }
    }
  }

  boolean contain(int position) {
    Map.Entry<Integer, Integer> nearest = ends.floorEntry(position);
    return nearest != null && position <= nearest.getValue();
  }
}
