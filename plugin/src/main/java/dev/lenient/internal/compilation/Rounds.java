package dev.lenient.internal.compilation;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.defer.Deferral;
import dev.lenient.internal.finding.ErrorInterceptor;
import dev.lenient.internal.javac.DiagnosticFilter;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * While processors run, javac puts a handler of its own above Lenient's, and ends processing on any
 * error that arrives there. This keeps a second filter above that one.
 */
final class Rounds implements TaskListener, Predicate<JCDiagnostic> {
  private final Log log;
  private final ErrorInterceptor interceptor;
  private final @Nullable Deferral deferral;
  private @Nullable DiagnosticFilter filter;
  private int open;

  Rounds(Log log, ErrorInterceptor interceptor, @Nullable Deferral deferral) {
    this.log = log;
    this.interceptor = interceptor;
    this.deferral = deferral;
  }

  @Override
  public void started(TaskEvent event) {
    if (deferral != null && event.getKind() == TaskEvent.Kind.ENTER) {
      deferral.entering(event.getSourceFile());
    }
    if (needsFilter(event) && open++ == 0) {
      filter = new DiagnosticFilter(log, this);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (needsFilter(event) && --open == 0 && filter != null) {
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

  /** A processor can have a class attributed; entering a source resolves its imports. */
  private boolean needsFilter(TaskEvent event) {
    return event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND
        || (deferral != null && event.getKind() == TaskEvent.Kind.ENTER);
  }
}
