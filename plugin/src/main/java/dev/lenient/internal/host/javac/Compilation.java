package dev.lenient.internal.host.javac;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.access.CompilerAccess;
import dev.lenient.internal.compiler.access.ObservedAttr;
import dev.lenient.internal.compiler.access.UnsupportedCompilerException;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.net.SafetyNet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows javac through one compilation, and hands each diagnostic and event to the stages. */
final class Compilation
    implements TaskListener, ObservedAttr.ClassListener, Predicate<JCDiagnostic> {
  private final Context context;
  private final LogWriter log;
  private final SafetyNet net;
  private final List<Stage> stages;
  private final LogFilters filters;
  private boolean listening;

  Compilation(Context context, LogWriter log, SafetyNet net, List<Stage> stages) {
    this.context = context;
    this.log = log;
    this.net = net;
    this.stages = stages;
    this.filters = new LogFilters(context, this);
  }

  void filterLog(boolean defers) {
    filters.install();
    if (defers) {
      filters.includeUndeferrable();
    }
  }

  void listen() {
    if (!listening) {
      listening = true;
      MultiTaskListener.instance(context).add(this);
    }
  }

  /** Returns whether the diagnostic is kept from javac's log. */
  @Override
  public boolean test(JCDiagnostic diagnostic) {
    for (int i = 0; i < stages.size() && !log.isWriting(); i++) {
      if (stages.get(i).takes(diagnostic)) {
        return true;
      }
    }
    return false;
  }

  boolean takesDuringProcessing(JCDiagnostic diagnostic) {
    return !log.isWriting()
        && stages.stream().anyMatch(stage -> stage.takesDuringProcessing(diagnostic));
  }

  @Override
  public void started(TaskEvent event) {
    TaskEvent.Kind kind = event.getKind();
    filters.started(event);
    Env<AttrContext> env = kind == TaskEvent.Kind.ANALYZE ? environment(event) : null;
    if (env != null) {
      attributing(env);
    }
    for (Stage stage : stages) {
      if (kind == TaskEvent.Kind.PARSE) {
        stage.parsing(event.getSourceFile());
      } else if (kind == TaskEvent.Kind.ENTER) {
        stage.entering(event.getSourceFile());
      } else if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
        stage.roundStarting();
      } else if (kind == TaskEvent.Kind.GENERATE) {
        stage.generating((ClassSymbol) event.getTypeElement());
      }
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TaskEvent.Kind kind = event.getKind();
    Env<AttrContext> env = kind == TaskEvent.Kind.ANALYZE ? environment(event) : null;
    try {
      filters.finished(event);
      for (Stage stage : stages) {
        if (kind == TaskEvent.Kind.PARSE) {
          stage.parsed((JCCompilationUnit) event.getCompilationUnit());
        } else if (kind == TaskEvent.Kind.ENTER) {
          stage.entered();
        } else if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
          stage.roundFinished();
        } else if (env != null) {
          stage.analysed(env);
        } else if (kind == TaskEvent.Kind.GENERATE) {
          stage.generated((ClassSymbol) event.getTypeElement());
        } else if (kind == TaskEvent.Kind.COMPILATION) {
          stage.compiled();
        }
      }
    } catch (RuntimeException | AssertionError | IncompatibleClassChangeError e) {
      crashed(env, e);
    }
  }

  @Override
  public void attributing(Env<AttrContext> env) {
    listen();
    for (Stage stage : stages) {
      stage.attributing(env);
    }
  }

  @Override
  public void enteringClass() {
    filters.raise();
  }

  @Override
  public void leavingClass() {
    filters.lower();
  }

  @Override
  public void memberAttributed(JCTree member, Env<AttrContext> env) {
    for (Stage stage : stages) {
      stage.memberAttributed(member, env);
    }
  }

  @Override
  public boolean survives(JCTree member, Env<AttrContext> env) {
    return stages.stream().anyMatch(stage -> stage.survives(member, env));
  }

  @Override
  public void attributed(Env<AttrContext> env) {
    for (Stage stage : stages) {
      stage.attributed(env);
    }
  }

  @Override
  public void crashed(@Nullable Env<AttrContext> env, Throwable failure) {
    if (failure instanceof UnsupportedCompilerException
        || failure instanceof IncompatibleClassChangeError) {
      log.fail(CompilerAccess.explain(failure));
    } else {
      net.crashed(env, failure);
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
