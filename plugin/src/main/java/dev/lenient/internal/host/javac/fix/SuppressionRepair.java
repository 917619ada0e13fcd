package dev.lenient.internal.host.javac.fix;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.core.values.LenientValues;
import dev.lenient.internal.core.values.Mistake;
import dev.lenient.internal.core.values.ValueJudge;
import dev.lenient.internal.host.javac.fix.source.Patch;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import dev.lenient.internal.host.javac.suppression.Mentions;
import dev.lenient.internal.host.javac.suppression.StaleValues;
import dev.lenient.internal.host.javac.suppression.Suppression;
import dev.lenient.internal.host.javac.suppression.SuppressionScanner;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Corrects sure misspellings, and removes Lenient's own values, which strict Java has no use for.
 */
final class SuppressionRepair {
  private final Patch patch;
  private final ValueJudge judge;
  private final @Nullable StaleValues staleValues;

  /** With {@code staleValues}, it also removes those of javac's that silence nothing. */
  SuppressionRepair(Patch patch, ValueJudge judge, @Nullable StaleValues staleValues) {
    this.staleValues = staleValues;
    this.patch = patch;
    this.judge = judge;
  }

  void repair(SourceEditor editor) {
    JCCompilationUnit unit = editor.source().unit();
    Map<JCAnnotation, Map<JCExpression, List<String>>> changes = new LinkedHashMap<>();
    Mentions mentions = new Mentions(unit.sourcefile);
    List<Suppression> all = SuppressionScanner.collect(unit.defs, mentions);
    List<Suppression> stale =
        staleValues == null ? List.of() : staleValues.among(all, unit.sourcefile, judge);
    for (Suppression suppression : Suppression.distinct(all)) {
      boolean goes =
          suppression.isLenients() || suppression.value().isBlank() || stale.contains(suppression);
      Mistake mistake = judge.judge(suppression.value());
      if ((mistake == null && !goes)
          || !suppression.isWrittenIn(mentions)
          || patch.obstacle(editor) != null) {
        continue;
      }
      List<String> meant = mistake == null ? List.of() : mistake.correction();
      if (goes || (!meant.isEmpty() && suppression.expression() instanceof JCLiteral)) {
        patch.count(Change.SUPPRESSION);
        List<String> literals =
            meant.stream()
                .filter(value -> !LenientValues.includes(value))
                .map(Mistake::quote)
                .toList();
        changes
            .computeIfAbsent(suppression.annotation(), key -> new HashMap<>())
            .put(suppression.expression(), literals);
      } else {
        patch.leave(
            editor, suppression.position(), "suppression", requireNonNull(mistake).message());
      }
    }
    changes.forEach((annotation, values) -> AnnotationValues.rewrite(annotation, values, editor));
  }
}
