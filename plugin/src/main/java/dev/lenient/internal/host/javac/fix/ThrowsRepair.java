package dev.lenient.internal.host.javac.fix;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.host.javac.fix.exceptions.Signatures;
import dev.lenient.internal.host.javac.fix.source.Members;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites throws clauses, and writes out the default constructors that need one. */
final class ThrowsRepair {
  private static final Pattern ARGUMENTS_OR_QUALIFIER =
      Pattern.compile("<.*>|(\\p{javaJavaIdentifierPart}++\\.)+(?!\\.)");

  private final RepairContext shared;
  private final Signatures signatures;

  ThrowsRepair(RepairContext shared, Signatures signatures) {
    this.shared = shared;
    this.signatures = signatures;
  }

  void repair(Signatures.Declaration declaration) {
    JCMethodDecl method = declaration.tree();
    SourceEditor editor = declaration.editor();
    ParsedSource source = editor.source();
    List<String> added =
        signatures.added(method.sym).stream()
            .map(type -> shared.name(type, editor, declaration.type().sym))
            .sorted()
            .toList();
    List<JCExpression> staying =
        method.thrown.stream()
            .filter(type -> !signatures.isRemoved(method.sym, type.type))
            .filter(
                type ->
                    !shared.exceptions.isChecked(type.type)
                        || !shared.exceptions.covers(signatures.added(method.sym), type.type))
            .toList();
    if (added.isEmpty() && staying.size() == method.thrown.size()) {
      return;
    }
    shared.patch.count(Change.THROWS);
    if (isApi(method.sym) && !added.isEmpty()) {
      shared.patch.widen(editor, describe(method.sym) + " throws " + String.join(", ", added));
    }
    if (isApi(method.sym)
        && method.thrown.stream().anyMatch(type -> signatures.isRemoved(method.sym, type.type))) {
      shared.patch.remark(
          editor,
          method.pos,
          "narrows " + describe(method.sym) + " to the throws that Java allows it");
    }
    String list =
        Stream.concat(staying.stream().map(source::of), added.stream()).collect(joining(", "));
    if ((method.sym.flags() & Flags.GENERATEDCONSTR) != 0) {
      String access = Flags.toString(method.sym.flags() & Flags.AccessFlags);
      String constructor = access + " " + declaration.type().name + "() throws " + list + " {}";
      Members.add(editor, declaration.type(), List.of(constructor.strip()), false);
    } else if (method.thrown.isEmpty()) {
      editor.insert(endOfParameters(method, source), " throws " + list);
    } else if (staying.size() == method.thrown.size()) {
      editor.insert(source.end(method.thrown.last()), ", " + String.join(", ", added));
    } else {
      int start =
          list.isEmpty() ? endOfParameters(method, source) : source.start(method.thrown.head);
      editor.replace(start, source.end(method.thrown.last()), list);
    }
  }

  /** Whether code in another package can call it. */
  private static boolean isApi(MethodSymbol method) {
    Symbol each = method;
    while ((each.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0
        && each.owner instanceof ClassSymbol) {
      each = each.owner;
    }
    return (each.flags() & Flags.PUBLIC) != 0 && each.owner instanceof PackageSymbol;
  }

  private static String describe(MethodSymbol method) {
    String name =
        method.owner.getQualifiedName() + (method.isConstructor() ? "" : "." + method.name);
    return method.type.getParameterTypes().stream()
        .map(type -> ARGUMENTS_OR_QUALIFIER.matcher(type.toString()).replaceAll(""))
        .collect(joining(", ", name + "(", ")"));
  }

  private static int endOfParameters(JCMethodDecl method, ParsedSource source) {
    JCTree last = method.params.isEmpty() ? method.recvparam : method.params.last();
    int end = source.find(")", last == null ? method.pos : source.end(last)) + 1;
    // int values()[] is still legal.
    while (source.text().startsWith("[", source.nextCode(end))) {
      end = source.find("]", end) + 1;
    }
    return end;
  }
}
