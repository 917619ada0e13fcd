package dev.lenient.internal.compilation;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.deadcode.DeadCodePruner;
import dev.lenient.internal.defer.Deferral;
import dev.lenient.internal.defer.StaleMarks;
import dev.lenient.internal.finding.Announcer;
import dev.lenient.internal.finding.ErrorInterceptor;
import dev.lenient.internal.finding.Finding;
import dev.lenient.internal.finding.Findings;
import dev.lenient.internal.finding.Ledger;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.javac.CompilerAccess;
import dev.lenient.internal.javac.DiagnosticFilter;
import dev.lenient.internal.javac.ObservedAttr;
import dev.lenient.internal.javac.Processing;
import dev.lenient.internal.javac.UnsupportedCompilerException;
import dev.lenient.internal.net.SafetyNet;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.settings.Settings;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.tools.JavaFileManager;
import org.jspecify.annotations.Nullable;

/** Follows javac through one compilation, and calls each part of Lenient at its moment. */
final class Compilation implements TaskListener, ObservedAttr.ClassListener {
  private final Context context;
  private final Settings settings;
  private final Findings findings = new Findings(this::cover);
  private final Messages messages;
  private final ErrorInterceptor interceptor;
  private final Announcer announcer;
  private final Ledger ledger;
  private final Review review;

  /** The top-level classes and modules that have been started and not yet reviewed. */
  private final Set<Env<AttrContext>> unreviewed = new LinkedHashSet<>();

  private @Nullable DiagnosticFilter filter;
  private @Nullable Deferral deferral;
  private @Nullable Outputs outputs;
  private @Nullable Rounds rounds;
  private @Nullable SafetyNet net;
  private boolean intercepting;
  private boolean cutting;
  private boolean listening;
  private int awaitingFlow;

  Compilation(Context context, Settings settings) {
    this.context = context;
    this.settings = settings;
    this.messages = new Messages(context);
    this.interceptor = new ErrorInterceptor(context, settings, findings);
    this.announcer = new Announcer(context, settings, messages, interceptor);
    this.ledger = new Ledger(settings.needsWholeProgram());
    this.review = new Review(settings, findings, messages, announcer, ledger);
  }

  /** Hooks into javac's log and its type checker. Without this, only suppressions are checked. */
  void interceptErrors(boolean processing) {
    intercepting = true;
    filter = new DiagnosticFilter(context, interceptor);
    if (settings.needsWholeProgram()) {
      outputs = new Outputs(context, settings, messages, announcer, ledger);
    }
    if (settings.defer()) {
      deferral = new Deferral(context, findings, interceptor::giveBack);
      interceptor.deferTo(deferral::isFollowOn, deferral::take);
    }
    // With any listener, the parser keeps every comment and end position: so join late if possible.
    if (processing
        || Arguments.instance(context).getPluginOpts().size() > 1
        || outputs != null
        || deferral != null
        || !settings.intercepts(Kind.UNREACHABLE)) {
      listen();
    }
    cutting = settings.intercepts(Kind.UNREACHABLE);
    refuseRival();
    if (cutting) {
      DeadCodePruner pruner =
          new DeadCodePruner(context, deferral == null ? review : review.andThen(deferral::cut));
      ObservedAttr.install(context, pruner, this);
    }
  }

  /** Another plugin may replace the type checker before Lenient does, or at any time after. */
  private void refuseRival() {
    String rival = cutting ? ObservedAttr.rival(context) : null;
    if (rival != null) {
      cutting = false;
      fail(
          "[lenient] cannot remove dead code, because "
              + rival
              + " has replaced javac's type checker; pass unreachable=error, or drop that extension");
    }
  }

  void listen() {
    if (!listening) {
      listening = true;
      MultiTaskListener.instance(context).add(this);
    }
  }

  void fail(String text) {
    announcer.fail(text);
  }

  private void cover(Finding finding) {
    if (net == null) {
      net = new SafetyNet(context, interceptor::giveBack);
    }
    net.cover(finding.file(), finding.error());
  }

  @Override
  public void crashed(Env<AttrContext> env, Throwable failure) {
    if (net == null) {
      throw SafetyNet.rethrown(failure);
    }
    net.crashed(env, failure);
  }

  @Override
  public void memberAttributed(JCTree member, Env<AttrContext> env) {
    if (deferral != null) {
      deferral.memberAttributed(member, env);
    }
  }

  @Override
  public boolean survives(JCTree member, Env<AttrContext> env) {
    return deferral != null && deferral.survives(member, env);
  }

  @Override
  public void failed(Throwable failure) {
    fail(CompilerAccess.explain(failure));
  }

  @Override
  public void started(TaskEvent event) {
    TaskEvent.Kind kind = event.getKind();
    if (kind == TaskEvent.Kind.ANALYZE) {
      refuseRival();
      Env<AttrContext> env = environment(event);
      if (env != null) {
        attributing(env);
      }
    } else if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING && intercepting) {
      rounds = new Rounds(context, interceptor, deferral);
    } else if (rounds != null) {
      rounds.started(event);
    }
  }

  @Override
  public void attributing(Env<AttrContext> env) {
    listen();
    if (unreviewed.add(env)) {
      awaitingFlow++;
    }
  }

  @Override
  public void enteringClass() {
    if (rounds != null) {
      rounds.raiseFilter();
    }
  }

  @Override
  public void leavingClass() {
    if (rounds != null) {
      rounds.lowerFilter();
    }
  }

  @Override
  public void attributed(Env<AttrContext> env) {
    if (deferral != null) {
      deferral.attributed(env);
    }
    // After an error, javac may never announce the end of these classes' analysis.
    if (hasErrors() && Todo.instance(context).isEmpty()) {
      reviewAll(false);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TaskEvent.Kind kind = event.getKind();
    try {
      if (rounds != null) {
        rounds.finished(event);
      }
      if (filter != null) {
        filter.followReplacedLog();
      }
      if (kind == TaskEvent.Kind.PARSE) {
        parsed((JCCompilationUnit) event.getCompilationUnit());
      } else if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
        roundFinished();
      } else if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING) {
        rounds = null;
      } else if (kind == TaskEvent.Kind.ANALYZE) {
        analysed(environment(event));
      } else if (kind == TaskEvent.Kind.COMPILATION) {
        compiled();
      }
    } catch (UnsupportedCompilerException | IncompatibleClassChangeError e) {
      failed(e);
    }
  }

  private void parsed(JCCompilationUnit unit) {
    if (outputs != null) {
      outputs.parsed(unit);
    }
    if (deferral != null) {
      deferral.parsed(unit);
    }
  }

  private void roundFinished() {
    ledger.addGenerated(Processing.generatedSources(context));
    if (Processing.isProcOnly(context)) {
      // No analysis will follow, and javac empties its queue when processing ends.
      Todo.instance(context).forEach(review::announceUnattributed);
    }
  }

  private void analysed(@Nullable Env<AttrContext> env) {
    if (env == null || !unreviewed.contains(env)) {
      return;
    }
    awaitingFlow--;
    if (deferral != null) {
      try {
        deferral.analysed(env);
      } catch (RuntimeException | AssertionError e) {
        crashed(env, e);
      }
    }
    if (outputs == null) {
      unreviewed.remove(env);
      review.announce(env, intercepting && !hasErrors());
    } else if (awaitingFlow == 0) {
      // Only now: an error, or a warning under -Werror, would have stopped the other classes.
      reviewAll(!hasErrors());
    }
  }

  private void compiled() {
    List<JCCompilationUnit> broken = deferral == null ? List.of() : deferral.finish();
    // With no error by now, there was nothing left to analyse.
    reviewAll(!hasErrors());
    review.announceRest();
    for (JCCompilationUnit unit : broken) {
      try {
        StaleMarks.apply(unit, context.get(JavaFileManager.class));
      } catch (IOException e) {
        announcer.tell("[lenient] rebuild " + unit.sourcefile.getName() + " by hand later: " + e);
      }
    }
    if (!hasErrors()) {
      announcer.countDeferred();
    }
  }

  private void reviewAll(boolean complete) {
    for (Env<AttrContext> env : unreviewed) {
      review.announce(env, intercepting && complete);
    }
    unreviewed.clear();
    if (outputs != null) {
      review.announceRest();
      outputs.write(complete && !Processing.isProcOnly(context));
    }
  }

  private boolean hasErrors() {
    return Log.instance(context).nerrors > 0;
  }

  private @Nullable Env<AttrContext> environment(TaskEvent event) {
    Enter enter = Enter.instance(context);
    Env<AttrContext> env = enter.getEnv((TypeSymbol) event.getTypeElement());
    JCCompilationUnit unit = (JCCompilationUnit) event.getCompilationUnit();
    if (env != null || unit == null) {
      return env;
    }
    return enter.getEnv(unit.getModuleDecl() != null ? unit.modle : unit.packge);
  }
}
