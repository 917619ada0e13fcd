package dev.lenient.internal.compilation;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.defer.Deferral;
import dev.lenient.internal.finding.ErrorInterceptor;
import dev.lenient.internal.javac.DiagnosticFilter;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * While processors run, javac puts a handler of its own above Lenient's, and ends processing on any
 * error that arrives there. This puts a second filter above that one, but only while javac enters
 * sources or attributes a class: Lombok expects to find javac's handler on top when it mutes it.
 */
final class Rounds implements TaskListener, Predicate<JCDiagnostic> {
  private final Context context;
  private final ErrorInterceptor interceptor;
  private final @Nullable Deferral deferral;
  private @Nullable DiagnosticFilter filter;
  private int open;

  Rounds(Context context, ErrorInterceptor interceptor, @Nullable Deferral deferral) {
    this.context = context;
    this.interceptor = interceptor;
    this.deferral = deferral;
  }

  @Override
  public void started(TaskEvent event) {
    if (deferral != null && event.getKind() == TaskEvent.Kind.ENTER) {
      deferral.entering(event.getSourceFile());
      raiseFilter();
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (deferral != null && event.getKind() == TaskEvent.Kind.ENTER) {
      lowerFilter();
    }
  }

  void raiseFilter() {
    if (open++ == 0) {
      filter = new DiagnosticFilter(context, this);
    }
  }

  void lowerFilter() {
    if (--open == 0 && filter != null) {
      filter.remove();
    }
  }

  @Override
  public boolean test(JCDiagnostic diagnostic) {
    if (deferral != null) {
      deferral.excuseDuringProcessing(diagnostic);
    }
    return interceptor.excuses(diagnostic);
  }
}
