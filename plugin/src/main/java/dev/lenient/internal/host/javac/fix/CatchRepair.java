package dev.lenient.internal.host.javac.fix;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.fix.exceptions.Handler;
import dev.lenient.internal.host.javac.tree.ParsedSource;
import dev.lenient.internal.host.javac.tree.Statements;
import dev.lenient.internal.host.javac.tree.TreeWalk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes out the catches that nothing reaches, and a try that has nothing left to do. */
final class CatchRepair {
  private final Map<JCTree, Map<JCTree, JCTree>> ownersByMember = new HashMap<>();

  void repair(List<Handler> handlers) {
    Map<JCTry, List<Handler>> byStatement = new LinkedHashMap<>();
    handlers.forEach(
        h -> byStatement.computeIfAbsent(h.statement(), key -> new ArrayList<>()).add(h));
    byStatement.forEach(this::repairStatement);
  }

  private void repairStatement(JCTry statement, List<Handler> handlers) {
    Body.Place place = handlers.get(0).body().place();
    SourceEditor editor = place.editor();
    ParsedSource source = editor.source();
    boolean needless =
        statement.resources.isEmpty()
            && statement.finalizer == null
            && handlers.stream().allMatch(handler -> handler.staying().isEmpty());
    if (needless && canJoinItsBlock(statement, place)) {
      unwrap(statement, editor);
      return;
    }
    if (needless) {
      editor.replace(source.start(statement), source.start(statement.body), "");
    }
    int previousEnd = source.end(statement.body);
    for (Handler handler : handlers) {
      JCCatch clause = handler.clause();
      List<JCExpression> all = handler.alternatives();
      if (handler.staying().isEmpty()) {
        if (source.text().substring(previousEnd, source.start(clause)).isBlank()) {
          editor.replace(previousEnd, source.end(clause), "");
        } else {
          editor.delete(source.start(clause), source.end(clause));
        }
      } else if (handler.staying().size() < all.size()) {
        String types = handler.staying().stream().map(source::of).collect(joining(" | "));
        editor.replace(source.start(all.get(0)), source.end(all.get(all.size() - 1)), types);
      }
      previousEnd = source.end(clause);
    }
  }

  private static void unwrap(JCTry statement, SourceEditor editor) {
    ParsedSource source = editor.source();
    int open = source.start(statement.body) + 1;
    int close = source.end(statement.body) - 1;
    if (source.text().substring(open, close).isBlank()) {
      editor.delete(source.start(statement), source.end(statement));
      return;
    }
    editor.delete(source.start(statement), open);
    editor.delete(close, source.end(statement));
    int lastLine = source.beginsLine(close) ? source.lineStart(close) : close;
    if (source.nextLineStart(open) < lastLine) {
      editor.surround(source.nextLineStart(open), lastLine, "", "", -1);
    }
  }

  /** Without its braces, what the body declares stays in scope, where it could clash or shadow. */
  private boolean canJoinItsBlock(JCTry statement, Body.Place place) {
    JCTree owner =
        ownersByMember.computeIfAbsent(place.member(), CatchRepair::owners).get(statement);
    if (owner == null) {
      return false;
    }
    Set<String> declared = declaredIn(statement.body);
    if (declared.isEmpty()) {
      return true;
    }
    ParsedSource source = place.editor().source();
    return !(owner instanceof JCCase)
        && source.end(owner) > 0
        && Pattern.compile("\\p{javaJavaIdentifierPart}+")
            .matcher(source.text())
            .region(source.end(statement), source.end(owner))
            .results()
            .noneMatch(word -> declared.contains(word.group()));
  }

  private static Set<String> declaredIn(JCBlock block) {
    Set<String> names = new HashSet<>();
    for (JCStatement statement : block.stats) {
      if (statement instanceof JCVariableDecl variable) {
        names.add(variable.name.toString());
      } else if (statement instanceof JCClassDecl type) {
        names.add(type.name.toString());
      } else if (statement instanceof JCTry nested) {
        names.addAll(declaredIn(nested.body));
      } else {
        TreeWalk.collect(statement, JCBindingPattern.class)
            .forEach(binding -> names.add(binding.var.name.toString()));
      }
    }
    return names;
  }

  private static Map<JCTree, JCTree> owners(JCTree member) {
    Map<JCTree, JCTree> owners = new HashMap<>();
    TreeWalk.where(
        member,
        tree -> {
          if (tree instanceof JCBlock || tree instanceof JCCase) {
            Statements.listOf(tree).forEach(statement -> owners.put(statement, tree));
          }
          return true;
        });
    return owners;
  }
}
