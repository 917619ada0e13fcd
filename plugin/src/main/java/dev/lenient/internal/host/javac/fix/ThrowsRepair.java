package dev.lenient.internal.host.javac.fix;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import dev.lenient.internal.host.javac.fix.exceptions.Signatures;
import dev.lenient.internal.host.javac.tree.ParsedSource;
import java.util.List;
import java.util.stream.Stream;

/** Rewrites throws clauses, and writes out the default constructors that need one. */
final class ThrowsRepair {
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
            .toList();
    if (added.isEmpty() && staying.size() == method.thrown.size()) {
      return;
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
