package dev.lenient.internal.host.javac.fix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.fix.exceptions.Solver;
import dev.lenient.internal.host.javac.fix.source.Members;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where no signature can declare an exception, catches it and throws the same object again through
 * a helper. A wrapper would change which handlers run.
 */
final class RethrowRepair {
  private final RepairContext shared;
  private final Solver.Solution solution;

  RethrowRepair(RepairContext shared, Solver.Solution solution) {
    this.shared = shared;
    this.solution = solution;
  }

  void repair(Body body) {
    SourceEditor editor = body.place().editor();
    String names =
        body.undeclared().stream()
            .map(type -> type.tsym.name.toString())
            .sorted()
            .collect(joining(", "));
    String obstacle = obstacle(body);
    if (obstacle != null) {
      shared.patch.leave(editor, body.tree().pos, names + " is unreported", obstacle);
      return;
    }
    if (body.form() == Body.Form.VALUE) {
      surroundValue(body);
    } else {
      surroundWithTry(body);
    }
    shared.patch.count(Change.RETHROW);
    shared.patch.remark(
        editor, body.tree().pos, "rethrows " + names + ", which cannot be declared here");
  }

  /** Keeps javac inferring from a function what it did before. */
  void announce(Body function, List<Type> types) {
    if (function.tree() instanceof JCLambda lambda && lambda.body instanceof JCBlock block) {
      shared.helpers.announce(types, block, function.place());
    } else {
      shared.patch.remark(
          function.place().editor(),
          function.tree().pos,
          "this may now infer another exception type than " + types.get(0).tsym.name);
    }
  }

  private @Nullable String obstacle(Body body) {
    return switch (body.form()) {
      case GENERATED ->
          requireNonNullElse(shared.patch.obstacle(body.place().editor()), "the code is generated");
      case CHAINED -> "only this constructor's throws clause could take it";
      case VALUE ->
          body.undeclared().stream()
                  .allMatch(type -> shared.types.isSubtype(type, shared.symbols.exceptionType))
              ? null
              : "move the expression into a method";
      case BLOCK, FUNCTION -> null;
    };
  }

  private void surroundValue(Body body) {
    SourceEditor editor = body.place().editor();
    JCTree value = body.tree();
    // The helper returns a box, which could choose another overload.
    String cast = value.type.isPrimitive() ? "(" + value.type.tsym.name + ") " : "";
    String helper = shared.helpers.call(Helpers.Helper.UNCHECKED, body.place());
    editor.surround(
        editor.source().start(value),
        editor.source().end(value),
        cast + helper + "(() -> ",
        ")",
        0);
  }

  private void surroundWithTry(Body body) {
    SourceEditor editor = body.place().editor();
    ParsedSource source = editor.source();
    VariableNames names = new VariableNames(body.tree(), body.place().member());
    List<String> catches = catches(body, names.take("e", "ex", "thrown", "failure"));
    JCTree code = body.tree() instanceof JCLambda lambda ? lambda.body : body.tree();
    if (code instanceof JCMethodDecl method) {
      JCMethodInvocation chained = Members.constructorCall(method);
      boolean written = chained != null && source.end(chained) > 0;
      int start =
          written
              ? source.find(";", source.end(requireNonNull(chained)))
              : source.start(method.body);
      editor.nest(start + 1, source.end(method.body) - 1, "try {", catches);
    } else if (code instanceof JCBlock block) {
      editor.nest(
          source.find("{", source.start(block)) + 1, source.end(block) - 1, "try {", catches);
    } else {
      FunctionWrap wrap = new FunctionWrap(shared, body, names, catches);
      if (body.tree() instanceof JCLambda lambda) {
        wrap.lambda(lambda);
      } else {
        wrap.reference((JCMemberReference) body.tree());
      }
    }
  }

  private List<String> catches(Body body, String variable) {
    List<Type> passing =
        solution.inferredFrom(body).stream()
            .filter(type -> shared.exceptions.covers(body.undeclared(), type))
            .toList();
    List<String> lines = new ArrayList<>();
    if (!passing.isEmpty()) {
      lines.addAll(List.of(clause(passing, body, variable), "\tthrow " + variable + ";"));
    }
    String helper = shared.helpers.call(Helpers.Helper.RETHROW, body.place());
    lines.addAll(
        List.of(
            clause(body.undeclared(), body, variable),
            "\tthrow " + helper + "(" + variable + ");",
            "}"));
    return lines;
  }

  private String clause(List<Type> types, Body body, String variable) {
    return types.stream()
        .map(type -> shared.name(type, body.place().editor(), body.place().type().sym))
        .sorted()
        .collect(joining(" | ", "} catch (", " " + variable + ") {"));
  }
}
