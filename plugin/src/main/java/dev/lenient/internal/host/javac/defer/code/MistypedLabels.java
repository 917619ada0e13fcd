package dev.lenient.internal.host.javac.defer.code;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.function.BiConsumer;

/**
 * Java takes {@code defualt:} or {@code case2:} for a label, and what follows for dead code. To
 * leave that out would send its value elsewhere, so under {@code defer} it is an error of the whole
 * switch.
 */
public record MistypedLabels(Context context, boolean isOn)
    implements BiConsumer<JCStatement, Env<AttrContext>> {
  @Override
  public void accept(JCStatement dead, Env<AttrContext> env) {
    if (isOn
        && env.tree instanceof JCCase
        && dead instanceof JCLabeledStatement labelled
        && TreeWalk.collect(labelled, JCTree.class).stream()
            .noneMatch(jump -> namesLabel(jump, labelled))) {
      String what = "label " + labelled.label + ", which may be a mistyped case";
      Log.instance(context)
          .report(
              new Messages(context)
                  .error(env.toplevel.sourcefile, env.next.tree, "orphaned", what));
    }
  }

  private static boolean namesLabel(JCTree tree, JCLabeledStatement labelled) {
    return tree instanceof JCBreak exit
        ? exit.label == labelled.label
        : tree instanceof JCContinue next && next.label == labelled.label;
  }
}
