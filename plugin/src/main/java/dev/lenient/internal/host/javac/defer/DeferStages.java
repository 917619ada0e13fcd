package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;

/** The stages that {@code defer} adds, which share what they have found and changed. */
public record DeferStages(Stage followOns, Stage syntax, Stage deferrer, Stage summary) {
  public static DeferStages of(
      Context context, Settings settings, LogWriter log, PendingFindings findings) {
    DeferredErrors errors = new DeferredErrors(context, log, findings);
    Doubts doubts = new Doubts(context);
    SyntaxRepair syntax = new SyntaxRepair(context, errors, doubts);
    ErrorDeferrer deferrer = new ErrorDeferrer(context, errors, doubts, syntax);
    return new DeferStages(
        new FollowOnDropper(settings, log, errors, deferrer),
        syntax,
        deferrer,
        new DeferredSummary(context, log, errors));
  }
}
