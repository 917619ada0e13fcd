package dev.lenient.internal.host.javac.fix;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.Annotations;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.fix.exceptions.Handler;
import dev.lenient.internal.host.javac.fix.source.Patch;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes a type out of Lombok's {@code @SneakyThrows} where the catch made from it is needless. */
final class SneakyThrowsRepair {
  private SneakyThrowsRepair() {}

  static void repair(List<Handler> handlers, Patch patch) {
    Map<Body, Set<Symbol>> needless = new LinkedHashMap<>();
    for (Handler handler : handlers) {
      for (JCExpression type :
          handler.isWritten() ? List.<JCExpression>of() : handler.unannounced()) {
        needless.computeIfAbsent(handler.body(), key -> new HashSet<>()).add(type.type.tsym);
      }
    }
    needless.forEach((body, types) -> repair(body, types, patch));
  }

  private static void repair(Body body, Set<Symbol> types, Patch patch) {
    SourceEditor editor = body.place().editor();
    if (patch.obstacle(editor) != null) {
      return;
    }
    List<JCAnnotation> annotations =
        body.tree() instanceof JCMethodDecl method ? method.mods.annotations : List.of();
    for (JCAnnotation annotation : annotations) {
      if (annotation.type.tsym.getQualifiedName().contentEquals("lombok.SneakyThrows")) {
        Map<JCExpression, List<String>> changes = new HashMap<>();
        for (JCExpression value : Annotations.valuesOf(annotation)) {
          if (value instanceof JCFieldAccess literal
              && types.contains(TreeInfo.symbol(literal.selected))) {
            changes.put(value, List.of());
            patch.count(Change.CATCH_REMOVED);
          }
        }
        AnnotationValues.rewrite(annotation, changes, editor);
        return;
      }
    }
    patch.leave(editor, body.tree().pos, "never-thrown", "the code is generated");
  }
}
