package dev.lenient.internal.host.netbeans;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.Annotations;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Outlines;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.flow.DeadCode;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.values.LenientValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Knows the tree of each source, and so the places where a finding does not count. */
final class Sources implements TaskListener {
  private final Map<JavaFileObject, JCCompilationUnit> units = new HashMap<>();

  Sources(List<JCCompilationUnit> first) {
    first.forEach(this::add);
  }

  private void add(JCCompilationUnit unit) {
    units.put(unit.sourcefile, unit);
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getCompilationUnit() instanceof JCCompilationUnit unit) {
      add(unit);
    }
  }

  /** Whether it is under a {@code @SuppressWarnings} for its kind, or in dead code. */
  boolean silence(Kind kind, JCDiagnostic finding) {
    JCCompilationUnit unit = units.get(finding.getSource());
    List<JCTree> around =
        unit == null ? List.of() : declarationsAround(finding.getPosition(), unit);
    return around.stream().anyMatch(declaration -> suppresses(declaration, kind))
        || (kind != Kind.UNREACHABLE
            && around.stream()
                .filter(each -> !(each instanceof JCClassDecl))
                .limit(1)
                .anyMatch(member -> isDead(finding.getPosition(), member)));
  }

  /** The outermost first; initializers are among them. */
  private static List<JCTree> declarationsAround(long position, JCCompilationUnit unit) {
    List<JCTree> around = new ArrayList<>();
    TreeWalk.where(
        unit,
        tree -> {
          if (modifiersOf(tree) == null && !(tree instanceof JCBlock)) {
            return true;
          }
          int end = EndPositions.of(tree, unit);
          boolean holds =
              TreeInfo.getStartPos(tree) <= position
                  && position <= (end < 0 ? Extent.of(tree).last() : end - 1);
          return holds && around.add(tree);
        });
    return around;
  }

  private static boolean suppresses(JCTree declaration, Kind kind) {
    JCModifiers modifiers = modifiersOf(declaration);
    for (JCAnnotation annotation :
        modifiers == null ? List.<JCAnnotation>of() : modifiers.annotations) {
      if (Annotations.isSuppressWarnings(annotation)) {
        for (JCExpression value : Annotations.valuesOf(annotation)) {
          if (Annotations.constant(value) instanceof String text
              && LenientValues.names(text, kind)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static @Nullable JCModifiers modifiersOf(JCTree tree) {
    if (tree instanceof JCClassDecl type) {
      return type.mods;
    } else if (tree instanceof JCMethodDecl method) {
      return method.mods;
    }
    return tree instanceof JCVariableDecl variable ? variable.mods : null;
  }

  private static boolean isDead(long position, JCTree member) {
    return new DeadCode<>(Outlines.of(member))
        .regions().stream()
            .flatMap(region -> region.statements().stream())
            .anyMatch(statement -> Extent.of(statement.source()).contains(position));
  }
}
