package dev.lenient.internal.host.javac.fix.source;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.compiler.tree.Statements;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds its way among the members of a class, and adds new ones. */
public final class Members {
  private Members() {}

  /** False for the class that a compact source file implies. */
  public static boolean hasBraces(JCClassDecl type, ParsedSource source) {
    return source.end(type) > 0
        && written(type, source).stream()
            .noneMatch(member -> source.end(member) >= source.end(type));
  }

  /** A constructor's {@code this(...)} or {@code super(...)}, written or implied. */
  public static @Nullable JCMethodInvocation constructorCall(JCMethodDecl method) {
    for (JCStatement statement : method.body == null ? List.<JCStatement>of() : method.body.stats) {
      if (Statements.isConstructorCall(statement)) {
        return (JCMethodInvocation) ((JCExpressionStatement) statement).expr;
      }
    }
    return null;
  }

  /** Adds a member after the last one, or else after the fields that the class begins with. */
  public static void add(SourceEditor editor, JCClassDecl type, List<String> lines, boolean last) {
    ParsedSource source = editor.source();
    List<JCTree> members = written(type, source);
    if (!hasBraces(type, source)) {
      editor.insert(source.text().length(), "\n" + editor.layOut(lines, "") + "\n");
      return;
    }
    int close = source.end(type) - 1;
    endEnumConstants(editor, type, members, close);
    int anchor = -1;
    for (JCTree member : members) {
      if (!last && member instanceof JCMethodDecl) {
        break;
      }
      anchor = source.end(member);
    }
    boolean first = anchor < 0;
    anchor = first ? openingBrace(type, source) + 1 : anchor;
    if (last && source.beginsLine(close)) {
      editor.insert(
          source.lineStart(close),
          "\n" + editor.layOut(lines, indent(editor, type, members)) + "\n");
    } else if (!last && source.endsCode(anchor)) {
      String text = editor.layOut(lines, indent(editor, type, members));
      String gap = members.isEmpty() || source.endsLine(source.nextLineStart(anchor)) ? "" : "\n";
      editor.insert(source.nextLineStart(anchor), first ? text + "\n" + gap : "\n" + text + "\n");
    } else if (members.isEmpty() && source.beginsLine(source.start(type))) {
      editor.insert(
          close,
          "\n"
              + editor.layOut(lines, indent(editor, type, members))
              + "\n"
              + source.indentation(source.start(type)));
    } else {
      editor.insert(close, lines.stream().map(String::strip).collect(joining(" ", " ", " ")));
    }
  }

  private static String indent(SourceEditor editor, JCClassDecl type, List<JCTree> members) {
    ParsedSource source = editor.source();
    return !members.isEmpty() && source.beginsLine(source.start(members.get(0)))
        ? source.indentation(source.start(members.get(0)))
        : source.indentation(source.start(type)) + editor.step();
  }

  private static void endEnumConstants(
      SourceEditor editor, JCClassDecl type, List<JCTree> members, int close) {
    ParsedSource source = editor.source();
    JCTree last = members.isEmpty() ? null : members.get(members.size() - 1);
    if (last instanceof JCVariableDecl constant
        && (type.sym.flags() & constant.sym.flags() & Flags.ENUM) != 0
        && source.find(";", source.end(last)) > close) {
      int next = source.nextCode(source.end(last));
      editor.insert(next < close ? next + 1 : source.end(last), ";");
    }
  }

  private static int openingBrace(JCClassDecl type, ParsedSource source) {
    int header =
        Stream.of(
                List.of(type.mods),
                type.typarams,
                type.implementing,
                Stream.ofNullable(type.extending).toList())
            .flatMap(List::stream)
            .mapToInt(source::end)
            .reduce(type.pos, Math::max);
    return source.find("{", header);
  }

  private static List<JCTree> written(JCClassDecl type, ParsedSource source) {
    return type.defs.stream()
        .filter(
            member -> source.end(member) > source.start(member) + 1 && source.start(member) >= 0)
        .toList();
  }
}
