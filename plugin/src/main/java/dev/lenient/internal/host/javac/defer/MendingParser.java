package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.compiler.access.DiagnosticFilter;
import dev.lenient.internal.compiler.access.Reparser;
import dev.lenient.internal.core.syntax.SyntaxMender;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lends javac's parser to the mender. */
final class MendingParser implements SyntaxMender.Parser<JCDiagnostic> {
  private final Context context;
  private final JCCompilationUnit unit;
  private final Messages messages;
  private JCCompilationUnit last;

  MendingParser(Context context, JCCompilationUnit unit) {
    this.context = context;
    this.unit = unit;
    this.messages = new Messages(context);
    this.last = unit;
  }

  @Override
  public @Nullable JCDiagnostic firstError(String text) {
    List<JCDiagnostic> said = new ArrayList<>();
    DiagnosticFilter filter = new DiagnosticFilter(context, said::add);
    try {
      last = Reparser.parse(context, text);
    } finally {
      filter.remove();
    }
    // The lexer looks ahead, and so may speak before the parser does.
    return said.stream()
        .filter(diagnostic -> diagnostic.getType() == DiagnosticType.ERROR)
        .min(Comparator.comparingInt(this::offsetOf))
        .orElse(null);
  }

  @Override
  public int offsetOf(JCDiagnostic error) {
    return (int) error.getPosition();
  }

  @Override
  public JCDiagnostic missingBrace(String brace, int offset) {
    return messages.error(unit.sourcefile, at(offset), "expected", "'" + brace + "'");
  }

  @Override
  public JCDiagnostic strayBrace(int offset) {
    return messages.errorText(unit.sourcefile, at(offset), "this brace has no partner");
  }

  @Override
  public JCDiagnostic general(String message) {
    return messages.errorText(unit.sourcefile, at(0), message);
  }

  private JCTree at(int offset) {
    return TreeMaker.instance(context).at(offset).Skip();
  }

  void adoptLastTree() {
    Reparser.adopt(last, unit);
  }
}
