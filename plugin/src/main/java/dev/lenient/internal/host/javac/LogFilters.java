package dev.lenient.internal.host.javac;

import com.sun.source.util.TaskEvent;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.access.DiagnosticFilter;
import dev.lenient.internal.compiler.access.UndeferrableErrors;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Lenient first in line for javac's diagnostics.
 *
 * <p>While processors run, javac puts a handler of its own above Lenient's, and ends processing on
 * any error that arrives there. A second filter then goes above that one, but only while javac
 * reads sources or attributes a class: Lombok expects javac's handler on top when it mutes it.
 */
final class LogFilters implements Predicate<JCDiagnostic> {
  private final Context context;
  private final Compilation compilation;
  private @Nullable DiagnosticFilter lasting;
  private @Nullable DiagnosticFilter raised;
  private boolean processing;
  private int open;

  LogFilters(Context context, Compilation compilation) {
    this.context = context;
    this.compilation = compilation;
  }

  void install() {
    lasting = new DiagnosticFilter(context, this);
  }

  /** For {@code defer}, which alone has a use for those. */
  void includeUndeferrable() {
    UndeferrableErrors.offerTo(context, this);
  }

  @Override
  public boolean test(JCDiagnostic diagnostic) {
    boolean isFromRound = processing && diagnostic.getCode().equals(UndeferrableErrors.CODE);
    return isFromRound
        ? compilation.takesDuringProcessing(diagnostic)
        : compilation.test(diagnostic);
  }

  void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
      processing = lasting != null;
    } else if (readsSources(event)) {
      raise();
    }
  }

  void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
      processing = false;
    } else if (readsSources(event)) {
      lower();
    }
    if (lasting != null) {
      lasting.followReplacedLog();
    }
  }

  void raise() {
    if (processing && open++ == 0) {
      raised = new DiagnosticFilter(context, compilation::takesDuringProcessing);
    }
  }

  void lower() {
    if (processing && --open == 0 && raised != null) {
      raised.remove();
    }
  }

  private static boolean readsSources(TaskEvent event) {
    return event.getKind() == TaskEvent.Kind.PARSE || event.getKind() == TaskEvent.Kind.ENTER;
  }
}
