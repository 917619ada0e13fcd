package dev.lenient.internal.host.javac.defer.syntax;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.compiler.access.DiagnosticFilter;
import dev.lenient.internal.compiler.access.Reparser;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.syntax.SyntaxMender;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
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
  private final String source;
  private final List<JCDiagnostic> errors;
  private String mended = "";
  private JCCompilationUnit last;
  private boolean lastIsMended;

  /** Takes the source's own text, and the errors that javac has found in it. */
  MendingParser(Context context, JCCompilationUnit unit, String source, List<JCDiagnostic> errors) {
    this.source = source;
    this.errors = List.copyOf(errors);
    this.context = context;
    this.unit = unit;
    this.messages = new Messages(context);
    this.last = unit;
  }

  @Override
  public @Nullable JCDiagnostic firstError(String text) {
    List<JCDiagnostic> said = new ArrayList<>(text.equals(source) ? errors : List.of());
    if (said.isEmpty()) {
      last = parse(text, said);
      mended = text;
      lastIsMended = true;
    }
    JCTree stray = strayMemberOf(text.equals(source) ? unit : last);
    if (stray != null) {
      said.removeIf(each -> each.getCode().endsWith("should.not.have.package.declaration"));
      said.add(error("this member stands outside its class", stray.pos));
    }
    for (JCClassDecl type :
        TreeWalk.collect(text.equals(source) ? unit : last, JCClassDecl.class)) {
      type.defs.stream()
          .filter(MendingParser::isQualified)
          .forEach(component -> said.add(error("a name has no dot", component.pos)));
    }
    // The lexer looks ahead, and so may speak before the parser does.
    return said.stream()
        .filter(diagnostic -> diagnostic.getType() == DiagnosticType.ERROR)
        .min(Comparator.comparingInt(this::offsetOf))
        .orElse(null);
  }

  /** javac 17 takes such a component of a record for a receiver, and then crashes. */
  static boolean isQualified(JCTree member) {
    return member instanceof JCVariableDecl component && component.nameexpr != null;
  }

  /** From 21 on, one member beside the file's own class makes javac take it for a compact file. */
  static @Nullable JCTree strayMemberOf(JCCompilationUnit tree) {
    JCClassDecl implicit = Declarations.implicitClassOf(tree);
    boolean hasItsOwn =
        implicit != null
            && Declarations.membersOf(implicit, JCClassDecl.class).stream()
                .anyMatch(type -> type.name == implicit.name || tree.getPackage() != null);
    return implicit == null || !hasItsOwn
        ? null
        : implicit.defs.stream()
            .filter(each -> each instanceof JCMethodDecl || each instanceof JCVariableDecl)
            .findFirst()
            .orElse(null);
  }

  /** The tree of some other text, as far as the parser gets with it. */
  JCCompilationUnit parseAside(String text) {
    lastIsMended = false;
    return parse(text, new ArrayList<>());
  }

  /** The first declaration of a made-up text, as if all of it stood at one offset. */
  JCTree madeUp(String text, int offset) {
    JCTree tree = parseAside(text).defs.head;
    TreeWalk.collect(tree, JCTree.class).forEach(node -> node.pos = offset);
    return tree;
  }

  private JCCompilationUnit parse(String text, List<JCDiagnostic> said) {
    DiagnosticFilter filter = new DiagnosticFilter(context, said::add);
    try {
      return Reparser.parse(context, text);
    } finally {
      filter.remove();
    }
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
  public JCDiagnostic error(String message, int offset) {
    return messages.errorText(unit.sourcefile, at(offset), message);
  }

  private JCTree at(int offset) {
    return TreeMaker.instance(context).at(offset).Skip();
  }

  JCCompilationUnit mendedTree() {
    return last;
  }

  /** The log has the end positions of whichever text was parsed last. */
  void adoptMendedTree() {
    Reparser.adopt(lastIsMended ? last : parse(mended, new ArrayList<>()), unit);
  }
}
