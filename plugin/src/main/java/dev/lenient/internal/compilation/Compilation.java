package dev.lenient.internal.compilation;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.deadcode.DeadCodePruner;
import dev.lenient.internal.finding.Announcer;
import dev.lenient.internal.finding.ErrorInterceptor;
import dev.lenient.internal.finding.Findings;
import dev.lenient.internal.finding.Ledger;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.javac.CompilerAccess;
import dev.lenient.internal.javac.DiagnosticFilter;
import dev.lenient.internal.javac.ObservedAttr;
import dev.lenient.internal.javac.Processing;
import dev.lenient.internal.javac.UnsupportedCompilerException;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.settings.Settings;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows javac through one compilation, and calls each part of Lenient at its moment. */
final class Compilation implements TaskListener, ObservedAttr.ClassListener {
  private final Context context;
  private final Log log;
  private final Settings settings;
  private final ErrorInterceptor interceptor;
  private final Messages messages;
  private final Announcer announcer;
  private final Review review;
  private final Ledger ledger;

  /** False where the processor runs without the plugin. */
  private final boolean intercepting;

  /** The top-level classes and modules that have been started and not yet reviewed. */
  private final Set<Env<AttrContext>> unreviewed = new LinkedHashSet<>();

  private @Nullable DiagnosticFilter roundFilter;
  private @Nullable Outputs outputs;
  private int rounds;
  private int awaitingFlow;

  Compilation(Context context, Settings settings, boolean intercepting) {
    this.intercepting = intercepting;
    this.context = context;
    this.log = Log.instance(context);
    this.settings = settings;
    Findings findings = new Findings();
    this.messages = new Messages(context);
    this.interceptor = new ErrorInterceptor(log, settings, findings);
    this.announcer = new Announcer(settings, messages, interceptor);
    this.ledger = new Ledger(settings.needsWholeProgram());
    this.review = new Review(settings, findings, messages, announcer, ledger);
  }

  /** Hooks into javac's log and its type checker. */
  void interceptErrors(CompilerAccess access) {

    new DiagnosticFilter(log, interceptor);
    if (settings.needsWholeProgram()) {
      outputs = new Outputs(context, settings, messages, announcer, ledger);
    }
    if (!settings.intercepts(Kind.UNREACHABLE)) {
      return;
    }
    String rival = ObservedAttr.rival(context);
    if (rival == null) {
      ObservedAttr.install(context, access, new DeadCodePruner(context, review), this);
    } else {
      fail(
          "[lenient] cannot remove dead code, because "
              + rival
              + " has replaced javac's type checker; pass unreachable=error, or drop that"
              + " extension");
    }
  }

  void fail(String text) {
    announcer.fail(text);
  }

  @Override
  public void failed(Throwable failure) {
    fail(CompilerAccess.explain(failure));
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      Env<AttrContext> env = environment(event);
      if (env != null && unreviewed.add(env)) {
        awaitingFlow++;
      }
    } else if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND && intercepting) {
      // A processor can have a class attributed, and the round's own handler would count its
      // errors.
      roundFilter = new DiagnosticFilter(log, interceptor);
    }
  }

  @Override
  public void attributed(Env<AttrContext> env) {
    // After an error, javac may never announce the end of these classes' analysis.
    if (log.nerrors > 0 && Todo.instance(context).isEmpty()) {
      reviewAll(false);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TaskEvent.Kind kind = event.getKind();
    try {
      if (kind == TaskEvent.Kind.ANALYZE) {
        analysed(environment(event));
      } else if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
        roundFinished();
      } else if (kind == TaskEvent.Kind.PARSE && outputs != null) {
        outputs.parsed((JCCompilationUnit) event.getCompilationUnit());
      } else if (kind == TaskEvent.Kind.COMPILATION) {
        // With no error by now, there was nothing to analyse.
        reviewAll(log.nerrors == 0);
        review.announceRest();
      }
    } catch (UnsupportedCompilerException | IncompatibleClassChangeError e) {
      failed(e);
    }
  }

  private void roundFinished() {
    ledger.addGenerated(Processing.generatedSources(context));
    if (roundFilter != null) {
      roundFilter.remove();
      roundFilter = null;
    }
    // No analysis will follow, and each later round would bring the same classes again.
    if (rounds++ == 0 && Processing.isProcOnly(context)) {
      Todo.instance(context).forEach(env -> review.announce(env, false));
    }
  }

  private void analysed(@Nullable Env<AttrContext> env) {
    if (env == null || !unreviewed.contains(env)) {
      return;
    }
    awaitingFlow--;
    if (outputs == null) {
      unreviewed.remove(env);
      review.announce(env, intercepting && log.nerrors == 0);
    } else if (awaitingFlow == 0) {
      // Only now: an error, or a warning under -Werror, would have stopped the other classes.
      reviewAll(log.nerrors == 0);
    }
  }

  private void reviewAll(boolean complete) {
    for (Env<AttrContext> env : unreviewed) {
      review.announce(env, intercepting && complete);
    }
    unreviewed.clear();
    if (outputs != null) {
      outputs.write(complete && !Processing.isProcOnly(context));
    }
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
