package dev.lenient.internal.host.javac.fix;

import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.List;

/** Turns code into a comment that can be turned back. */
final class Comments {
  private Comments() {}

  /** A clause that shares its line with the brace before it moves to a line of its own. */
  static void commentOutClause(SourceEditor editor, int start, int end) {
    ParsedSource source = editor.source();
    if (!source.beginsLine(start) && source.line(start) != source.line(end - 1)) {
      editor.replace(source.skipSpacesBack(start), start, "\n" + source.indentation(start));
    }
    commentOut(editor, start, end, "");
  }

  /** The stand-in is code that goes before the comment. */
  static void commentOut(SourceEditor editor, int start, int end, String standIn) {
    ParsedSource source = editor.source();
    String code = source.text().substring(start, end);
    List<String> lines = code.lines().toList();
    // A slash or a star next to the opening of a comment would change what it is.
    String space =
        standIn.isEmpty() && source.skipSpacesBack(start) == start && !source.beginsLine(start)
            ? " "
            : "";
    if (!source.endsCode(end) && lines.size() == 1 && !code.contains("*/")) {
      editor.replace(start, end, space + standIn + "/* " + code + " */");
      return;
    }
    String indent = source.indentation(start);
    StringBuilder text = new StringBuilder(space + standIn + "// " + lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      int margin = line.startsWith(indent) ? indent.length() : 0;
      text.append('\n').append(line.isBlank() ? line : indent + "// " + line.substring(margin));
    }
    if (source.endsCode(end)) {
      editor.replace(start, end, text.toString());
    } else {
      editor.replace(start, source.skipSpaces(end), text + "\n" + indent);
    }
  }
}
