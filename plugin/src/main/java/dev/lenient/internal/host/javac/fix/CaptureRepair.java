package dev.lenient.internal.host.javac.fix;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.Capture;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gives a captured variable a copy that is never assigned again, just before it is captured. */
final class CaptureRepair {
  private final RepairContext shared;
  private final Map<List<Object>, String> copies = new HashMap<>();
  private final Set<List<Object>> taken = new HashSet<>();

  CaptureRepair(RepairContext shared) {
    this.shared = shared;
  }

  void repair(Capture capture, JCTree use, SourceEditor editor) {
    TreeIndex index = capture.index();
    JCTree statement = capture.closure();
    JCTree parent = index.parent(statement);
    while (parent != null && !Statements.isReplaceable(parent, statement)) {
      statement = parent;
      parent = index.parent(statement);
    }
    // A label must stay on its loop.
    while (parent instanceof JCLabeledStatement) {
      statement = parent;
      parent = index.parent(statement);
    }
    if (parent == null || capture.isDeclaredIn(statement) || isAssignedBefore(capture, statement)) {
      shared.patch.remark(
          editor,
          use.pos,
          "not repaired (captured): the variable gets its value in this statement");
      return;
    }
    List<Object> place = List.of(capture.variable(), statement);
    String copy = copies.get(place);
    if (copy == null) {
      copy = nameFor(capture);
      copies.put(place, copy);
      declare(copy, capture.variable(), statement, parent, editor);
    }
    editor.replace(editor.source().start(use), editor.source().end(use), copy);
  }

  private static boolean isAssignedBefore(Capture capture, JCTree statement) {
    int end = TreeInfo.getStartPos(capture.closure());
    return TreeWalk.collect(statement, JCExpression.class).stream()
        .anyMatch(each -> Extent.of(each).last() < end && capture.isAssignedIn(each));
  }

  private String nameFor(Capture capture) {
    String name = capture.variable().name.toString();
    int first = name.offsetByCodePoints(0, 1);
    String wanted =
        "final" + name.substring(0, first).toUpperCase(Locale.ROOT) + name.substring(first);
    JCTree member = capture.index().nodes().get(0);
    String free = RepairContext.freeName(wanted, member);
    for (int number = 2; !taken.add(List.of(member, free)); number++) {
      free = RepairContext.freeName(wanted + number, member);
    }
    return free;
  }

  private void declare(
      String copy, VarSymbol variable, JCTree statement, JCTree parent, SourceEditor editor) {
    ClassSymbol user = variable.enclClass();
    String type =
        TypeNames.isWritable(variable.type, user)
            ? shared.name(variable.type, editor, user)
            : "var";
    String declaration = type + " " + copy + " = " + variable.name + ";";
    ParsedSource source = editor.source();
    int start = source.start(statement);
    if (parent instanceof JCCase rule && rule.caseKind == JCCase.RULE) {
      boolean yields = statement instanceof JCYield;
      int from = source.start(rule.body);
      editor.surround(
          from, endOfRule(rule, source), "{ " + declaration + (yields ? " yield " : " "), " }", 0);
    } else if (Statements.listOf(parent).isEmpty()) {
      editor.surround(start, source.end(statement), "{ " + declaration + " ", " }", 0);
    } else {
      editor.insert(
          start, declaration + (source.beginsLine(start) ? "\n" + source.indentation(start) : " "));
    }
  }

  /** The body of a rule may be an expression, whose semicolon is no part of it. */
  private static int endOfRule(JCCase rule, ParsedSource source) {
    int end = source.end(rule.body);
    return rule.body instanceof JCExpression ? source.find(";", end) + 1 : end;
  }
}
