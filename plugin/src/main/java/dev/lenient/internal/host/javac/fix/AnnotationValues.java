package dev.lenient.internal.host.javac.fix;

import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.lenient.internal.compiler.tree.Annotations;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.List;
import java.util.Map;

/** Rewrites the values of an annotation, and removes one that has none left. */
final class AnnotationValues {
  private AnnotationValues() {}

  /** Each changed value gives way to a list of others, which may be empty. */
  static void rewrite(
      JCAnnotation annotation, Map<JCExpression, List<String>> changes, SourceEditor editor) {
    ParsedSource source = editor.source();
    List<JCExpression> values = Annotations.valuesOf(annotation);
    if (changes.size() == values.size() && changes.values().stream().allMatch(List::isEmpty)) {
      editor.delete(source.start(annotation), source.end(annotation));
      return;
    }
    boolean braced = source.find("{", source.start(annotation)) < source.start(values.get(0));
    int keptEnd = -1;
    for (int i = 0; i < values.size(); i++) {
      JCExpression value = values.get(i);
      List<String> literals = changes.get(value);
      if (literals == null || !literals.isEmpty()) {
        keptEnd = source.end(value);
        if (literals != null) {
          String list = String.join(", ", literals);
          editor.replace(
              source.start(value),
              keptEnd,
              braced || literals.size() == 1 ? list : "{" + list + "}");
        }
      } else if (keptEnd < 0) {
        editor.replace(source.start(value), source.start(values.get(i + 1)), "");
      } else {
        editor.replace(source.end(values.get(i - 1)), source.end(value), "");
      }
    }
  }
}
