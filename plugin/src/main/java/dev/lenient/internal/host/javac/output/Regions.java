package dev.lenient.internal.host.javac.output;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.core.finding.Finding;
import dev.lenient.internal.host.javac.log.JavacFinding;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the characters that a finding is about. They begin on the line that javac's warning names.
 */
final class Regions {
  private Regions() {}

  static Finding.Region of(JavacFinding finding, ParsedSource source) {
    int caret = finding.position();
    JCTree tree = finding.error().getDiagnosticPosition().getTree();
    if (tree instanceof JCClassDecl type && !type.name.isEmpty()) {
      int from = Math.max(caret, source.end(type.mods));
      Matcher name =
          Pattern.compile("\\b" + Pattern.quote(type.name.toString())).matcher(source.text());
      if (name.find(from) && name.start() < source.lineEnd(caret)) {
        return between(name.start(), name.end(), source);
      }
    }
    int end = (int) finding.error().getEndPosition();
    if (tree instanceof JCMethodDecl || tree instanceof JCClassDecl || end <= caret) {
      return wordAt(caret, source);
    }
    int firstOnLine = source.skipSpaces(source.lineStart(caret));
    return between(Math.max((int) finding.error().getStartPosition(), firstOnLine), end, source);
  }

  private static Finding.Region wordAt(int start, ParsedSource source) {
    String text = source.text();
    int end = start;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return between(start, Math.min(text.length(), Math.max(end, start + 1)), source);
  }

  private static Finding.Region between(int start, int end, ParsedSource source) {
    return new Finding.Region(
        source.line(start),
        start - source.lineStart(start) + 1,
        source.line(end),
        end - source.lineStart(end) + 1);
  }
}
