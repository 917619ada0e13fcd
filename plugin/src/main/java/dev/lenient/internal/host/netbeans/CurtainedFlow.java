package dev.lenient.internal.host.netbeans;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Flow;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import dev.lenient.internal.compiler.access.Replacements;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Flow analysis that does not see dead code. Once it has, it answers wrongly about all the rest.
 */
final class CurtainedFlow extends Flow {
  private final Context context;
  private final Flow stock;
  private final Consumer<Curtain.Hidden> deadStatements;
  private final Consumer<JCTree> analysedClasses;

  CurtainedFlow(
      Context context,
      Flow stock,
      Consumer<Curtain.Hidden> deadStatements,
      Consumer<JCTree> analysedClasses) {
    super(context);
    this.context = context;
    this.stock = stock;
    this.deadStatements = deadStatements;
    this.analysedClasses = analysedClasses;
  }

  @Override
  public void analyzeTree(Env<AttrContext> env, TreeMaker make) {
    Curtain curtain = new Curtain(env.tree, context);
    java.util.List<Curtain.Hidden> dead = curtain.draw();
    try {
      stock.analyzeTree(env, make);
    } finally {
      curtain.open();
    }
    dead.forEach(deadStatements);
    if (!dead.isEmpty()) {
      analysedClasses.accept(env.tree);
    }
  }

  @Override
  public void analyzeLambda(
      Env<AttrContext> env, JCLambda lambda, TreeMaker make, boolean speculative) {
    behindCurtain(
        lambda,
        () -> {
          stock.analyzeLambda(env, lambda, make, speculative);
          return lambda;
        });
  }

  @Override
  public List<Type> analyzeLambdaThrownTypes(
      Env<AttrContext> env, JCLambda lambda, TreeMaker make) {
    return behindCurtain(lambda, () -> stock.analyzeLambdaThrownTypes(env, lambda, make));
  }

  @Override
  public boolean aliveAfter(Env<AttrContext> env, JCTree tree, TreeMaker make) {
    return behindCurtain(tree, () -> stock.aliveAfter(env, tree, make));
  }

  /** Until javac 22. */
  @SuppressWarnings("MissingOverride")
  public boolean breaksOutOf(Env<AttrContext> env, JCTree loop, JCTree body, TreeMaker make) {
    return behindCurtain(
        body, () -> Replacements.askForBreaks(stock, "breaksOutOf", env, loop, body, make));
  }

  /** From then on. */
  @SuppressWarnings({"MissingOverride", "unused"})
  public boolean breaksToTree(Env<AttrContext> env, JCTree target, JCTree body, TreeMaker make) {
    return behindCurtain(
        body, () -> Replacements.askForBreaks(stock, "breaksToTree", env, target, body, make));
  }

  private <T> T behindCurtain(JCTree tree, Supplier<T> question) {
    Curtain curtain = new Curtain(tree, context);
    curtain.draw();
    try {
      return question.get();
    } finally {
      curtain.open();
    }
  }
}
