package dev.lenient.internal.host.javac.fix;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Type;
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
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.fix.exceptions.Handler;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Takes out the catches that nothing reaches, and a try that has nothing left to do. Makes legal
 * those that something undeclared may reach.
 */
final class CatchRepair {
  /** What an editor writes into a new catch, without its white space. */
  private static final String BOILERPLATE =
      "\\{(//TODO(Auto-generatedcatchblock|:handleexception)?|;|%1$s\\.printStackTrace\\(\\);"
          + "|Thread\\.currentThread\\(\\)\\.interrupt\\(\\);|throw(%1$s|new[\\w.]+\\(%1$s\\));)*}";

  private final RepairContext shared;
  private final Map<JCTree, Map<JCTree, JCTree>> ownersByMember = new HashMap<>();

  CatchRepair(RepairContext shared) {
    this.shared = shared;
  }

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
    announce(statement, handlers);
    List<JCCatch> worthKeeping = new ArrayList<>();
    for (Handler handler : handlers) {
      if (handler.losesAType()) {
        shared.patch.count(Change.CATCH_REMOVED);
      }
      if (handler.staying().isEmpty() && !isBoilerplate(handler.clause(), source)) {
        worthKeeping.add(handler.clause());
        shared.patch.remark(
            editor, handler.clause().pos, "nothing reaches this catch, so it is now a comment");
      }
    }
    if (needless && canJoinItsBlock(statement, place)) {
      unwrap(statement, worthKeeping, editor);
      return;
    }
    if (needless) {
      editor.replace(source.start(statement), source.start(statement.body), "");
    }
    int previousEnd = source.end(statement.body);
    for (Handler handler : handlers) {
      JCCatch clause = handler.clause();
      List<JCExpression> all = handler.alternatives();
      if (worthKeeping.contains(clause)) {
        Comments.commentOutClause(editor, source.start(clause), source.end(clause));
      } else if (handler.staying().isEmpty()) {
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

  /** Has the try block say that it throws what its catches are kept for. */
  private void announce(JCTry statement, List<Handler> handlers) {
    Body.Place place = handlers.get(0).body().place();
    SourceEditor editor = place.editor();
    List<Type> types = new ArrayList<>();
    for (Handler handler : handlers) {
      for (JCExpression type :
          handler.isWritten() ? handler.unannounced() : List.<JCExpression>of()) {
        shared.exceptions.add(types, type.type);
        shared.patch.count(Change.CATCH_KEPT);
        shared.patch.remark(
            editor,
            handler.clause().pos,
            "keeps this catch, as an undeclared " + type.type.tsym.name + " may reach it");
      }
    }
    shared.helpers.announce(types, statement.body, place);
  }

  private static boolean isBoilerplate(JCCatch clause, ParsedSource source) {
    return source
        .of(clause.body)
        .replaceAll("\\s", "")
        .matches(BOILERPLATE.formatted(Pattern.quote(clause.param.name.toString())));
  }

  private static void unwrap(JCTry statement, List<JCCatch> worthKeeping, SourceEditor editor) {
    ParsedSource source = editor.source();
    int open = source.start(statement.body) + 1;
    int close = source.end(statement.body) - 1;
    boolean empty = source.text().substring(open, close).isBlank();
    int tail = empty ? source.start(statement) : close;
    if (worthKeeping.isEmpty()) {
      editor.delete(tail, source.end(statement));
    } else {
      int first = source.start(worthKeeping.get(0));
      editor.replace(tail, first, "");
      Comments.commentOut(editor, first, source.end(statement), "");
    }
    if (empty) {
      return;
    }
    editor.delete(source.start(statement), open);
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
