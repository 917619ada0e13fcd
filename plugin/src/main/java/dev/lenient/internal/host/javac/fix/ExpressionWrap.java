package dev.lenient.internal.host.javac.fix;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.tree.ParsedSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Wraps where no statement fits, as in a field or an enum constant, through a small helper. */
final class ExpressionWrap {
  private final RepairContext shared;
  private final Map<JCClassDecl, String> helpers = new HashMap<>();

  ExpressionWrap(RepairContext shared) {
    this.shared = shared;
  }

  /** Returns why it could not be done, or null. */
  @Nullable String wrap(Body body) {
    SourceEditor editor = body.place().editor();
    ParsedSource source = editor.source();
    JCClassDecl host = host(body.place().type(), source);
    if ((host.sym.flags() & Flags.ANNOTATION) != 0
        || body.wrapped().stream()
            .anyMatch(type -> !shared.types.isSubtype(type, shared.symbols.exceptionType))) {
      return "no helper method can wrap it here";
    }
    JCTree value = body.tree();
    // The helper returns a box, which could choose another overload.
    String cast = value.type.isPrimitive() ? "(" + value.type.tsym.name + ") " : "";
    String helper = helpers.computeIfAbsent(host, type -> addHelper(type, editor));
    editor.surround(source.start(value), source.end(value), cast + helper + "(() -> ", ")", 0);
    return null;
  }

  /** The class itself, or for the body of an enum constant, the enum. */
  private static JCClassDecl host(JCClassDecl type, ParsedSource source) {
    return type.name.isEmpty() && (type.sym.flags() & Flags.ENUM) != 0
        ? (JCClassDecl) TreeInfo.declarationFor(type.sym.owner.enclClass(), source.unit())
        : type;
  }

  private String addHelper(JCClassDecl type, SourceEditor editor) {
    String name = "unchecked";
    for (int number = 2; editor.source().text().contains(name + "("); number++) {
      name = "unchecked" + number;
    }
    String runtime = shared.name(RuntimeException.class, editor);
    String callable = shared.name(Callable.class, editor);
    // An interface has no private methods in Java 8.
    String access = type.sym.isInterface() ? "" : "private ";
    Members.add(
        editor,
        type,
        List.of(
            access + "static <T> T " + name + "(" + callable + "<T> code) {",
            "\ttry {",
            "\t\treturn code.call();",
            "\t} catch (" + runtime + " e) {",
            "\t\tthrow e;",
            "\t} catch (" + shared.name(Exception.class, editor) + " e) {",
            "\t\tthrow new " + runtime + "(e);",
            "\t}",
            "}"),
        true);
    return name;
  }
}
