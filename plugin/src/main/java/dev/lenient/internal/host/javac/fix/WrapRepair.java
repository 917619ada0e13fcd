package dev.lenient.internal.host.javac.fix;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.fix.exceptions.Exceptions;
import dev.lenient.internal.host.javac.fix.exceptions.Solver;
import dev.lenient.internal.host.javac.tree.ParsedSource;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Wraps an exception in an unchecked one, where no signature can be made to declare it. */
final class WrapRepair {
  private final RepairContext shared;
  private final Solver solver;
  private final Exceptions exceptions;
  private final ExpressionWrap expressions;

  WrapRepair(RepairContext shared, Solver solver, Exceptions exceptions) {
    this.shared = shared;
    this.solver = solver;
    this.exceptions = exceptions;
    this.expressions = new ExpressionWrap(shared);
  }

  void repair(Body body) {
    SourceEditor editor = body.place().editor();
    JCTree tree = body.tree();
    String names =
        body.wrapped().stream()
            .map(type -> type.tsym.name.toString())
            .sorted()
            .collect(joining(", "));
    String obstacle = shared.patch.obstacle(editor);
    if (obstacle == null && !isInSource(tree, editor.source())) {
      obstacle = "the code is generated";
    } else if (obstacle == null && body.isPlainExpression()) {
      obstacle = expressions.wrap(body);
    } else if (obstacle == null) {
      wrapInTry(body);
    }
    shared.patch.remark(
        editor,
        tree.pos,
        obstacle == null
            ? "wrapped " + names + " in an unchecked exception"
            : "not repaired (" + names + " is unreported): " + obstacle);
  }

  private static boolean isInSource(JCTree tree, ParsedSource source) {
    JCTree code = tree instanceof JCMethodDecl method ? method.body : tree;
    return source.end(code) > 0
        && (!(code instanceof JCBlock) || source.text().charAt(source.end(code) - 1) == '}');
  }

  private void wrapInTry(Body body) {
    SourceEditor editor = body.place().editor();
    ParsedSource source = editor.source();
    List<String> catches = catches(body);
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
      FunctionWrap wrap = new FunctionWrap(shared, body, catches);
      if (body.tree() instanceof JCLambda lambda) {
        wrap.lambda(lambda);
      } else {
        wrap.reference((JCMemberReference) body.tree());
      }
    }
  }

  private List<String> catches(Body body) {
    SourceEditor editor = body.place().editor();
    ClassSymbol user = body.place().type().sym;
    String variable = RepairContext.freeName("e", body.place().member());
    List<String> lines = new ArrayList<>();
    String unchanged =
        passing(body).stream().map(type -> shared.name(type, editor, user)).collect(joining(" | "));
    if (!unchanged.isEmpty()) {
      lines.addAll(
          List.of("} catch (" + unchanged + " " + variable + ") {", "\tthrow " + variable + ";"));
    }
    List<Type> wrapped = new ArrayList<>(body.wrapped());
    wrapped.sort(Comparator.comparing(Type::toString));
    for (Type type : wrapped) {
      lines.add("} catch (" + shared.name(type, editor, user) + " " + variable + ") {");
      if (type.tsym == shared.symbols.interruptedExceptionType.tsym) {
        lines.add("\t" + shared.name(Thread.class, editor) + ".currentThread().interrupt();");
      }
      boolean io =
          shared.types.closure(type).stream()
              .anyMatch(t -> t.toString().equals("java.io.IOException"));
      String wrapper =
          shared.name(io ? UncheckedIOException.class : RuntimeException.class, editor);
      lines.add("\tthrow new " + wrapper + "(" + variable + ");");
    }
    lines.add("}");
    return lines;
  }

  /** What a broad catch would take although it may leave as it is. */
  private List<Type> passing(Body body) {
    List<Type> passing = new ArrayList<>();
    for (Type type : solver.permitted(body)) {
      if (type.hasTag(TypeTag.CLASS) && Exceptions.isVisible(type.tsym, body.place().type().sym)) {
        exceptions.add(passing, type);
      }
    }
    passing.addAll(List.of(shared.symbols.runtimeExceptionType, shared.symbols.errorType));
    passing.removeIf(type -> !exceptions.covers(body.wrapped(), type));
    return passing;
  }
}
