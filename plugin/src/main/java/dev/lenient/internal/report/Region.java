package dev.lenient.internal.report;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import dev.lenient.internal.finding.Finding;
import dev.lenient.internal.output.SourceText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters that a finding is about. It begins on the line that javac's warning names. */
record Region(int start, int end) {
  static Region of(Finding finding, SourceText source) {
    int caret = finding.position();
    JCTree tree = finding.error().getDiagnosticPosition().getTree();
    if (tree instanceof JCClassDecl type && !type.name.isEmpty()) {
      int from = Math.max(caret, source.end(type.mods));
      Matcher name =
          Pattern.compile("\\b" + Pattern.quote(type.name.toString())).matcher(source.text());
      if (name.find(from) && name.start() < source.lineEnd(caret)) {
        return new Region(name.start(), name.end());
      }
    }
    int end = (int) finding.error().getEndPosition();
    if (tree instanceof JCMethodDecl || tree instanceof JCClassDecl || end <= caret) {
      return wordAt(caret, source.text());
    }
    int firstOnLine = source.skipSpaces(source.lineStart(caret));
    return new Region(Math.max((int) finding.error().getStartPosition(), firstOnLine), end);
  }

  private static Region wordAt(int start, String text) {
    int end = start;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Region(start, Math.min(text.length(), Math.max(end, start + 1)));
  }
}
