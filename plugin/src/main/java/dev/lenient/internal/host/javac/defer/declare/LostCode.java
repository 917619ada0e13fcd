package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCTry;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.Mutators;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Records what code would have done to the program's state, before a repair takes it away. */
public record LostCode(RepairSite site, Symbol type) {
  private static final int MOST_SUBJECTS = 100;
  private static final Pattern STATELESS =
      Pattern.compile(
          "java/(?!sql/|net/|nio/channels/|nio/file/Files\\.|io/\\w*File|lang/(System|Runnable)\\.|util/function/|util/concurrent/Executor).*|org/(junit|testng|assertj|hamcrest|mockito|slf4j(?!/MDC))/.*");

  /** For a member of which a throw is about to cut off some code. */
  public void recordCut(JCTree member, Cause cause) {
    Set<String> subjects = new TreeSet<>();
    Set<JCTree> dropped = new HashSet<>();
    TreeWalk.collect(member, JCExpressionStatement.class).forEach(each -> dropped.add(each.expr));
    ChangeTargets targets = new ChangeTargets(member, type);
    for (JCExpression tree : TreeWalk.collect(member, JCExpression.class)) {
      Call call = Call.of(tree);
      String subject = call == null ? null : call.subject(type);
      if (call != null && subject != null) {
        subjects.add(subject);
        if (dropped.contains(tree) && call.isStaticAndBare() && Mutators.releases(call.written())) {
          subjects.add(subject.replaceFirst("[^.]*$", Mutators.RESET));
        }
      }
      targets.of(tree, !dropped.contains(tree)).forEach(subjects::add);
    }
    for (JCTry attempt : TreeWalk.collect(member, JCTry.class)) {
      attempt.resources.stream()
          .filter(resource -> resource.type != null && resource.type.hasTag(TypeTag.CLASS))
          .forEach(resource -> subjects.add(StateFields.nameOf(resource.type.tsym) + ".close"));
    }
    subjects.removeIf(STATELESS.asMatchPredicate());
    String name =
        member instanceof JCMethodDecl method
            ? method.name.toString()
            : member instanceof JCBlock block && block.isStatic() ? "<clinit>" : "<init>";
    record(name, subjects, cause);
  }

  /** For a method that throws in the place of others, which a runner would have called. */
  void recordUncalled(Symbol standIn, Collection<Symbol> methods, Cause cause) {
    record(
        standIn.name.toString(),
        methods.stream().map(each -> StateFields.nameOf(type) + "." + each.name).toList(),
        cause);
  }

  private void record(String method, Collection<String> subjects, Cause cause) {
    List<String> all =
        Stream.concat(Stream.of(method), subjects.stream().limit(MOST_SUBJECTS)).toList();
    site.ledger().record(type, new ErrorMark(ErrorMark.Role.CUTS, all, cause.error()));
  }
}
