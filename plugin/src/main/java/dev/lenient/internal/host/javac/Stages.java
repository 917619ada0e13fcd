package dev.lenient.internal.host.javac;

import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.defer.DeferredSummary;
import dev.lenient.internal.host.javac.defer.ErrorDeferrer;
import dev.lenient.internal.host.javac.defer.FollowOnDropper;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.ArrayList;
import java.util.List;

/** Chooses the stages of a compilation, once. */
final class Stages {
  private Stages() {}

  /** In the order in which a diagnostic meets them. What none takes goes on to javac's log. */
  static List<Stage> forPlugin(
      Context context, Settings settings, LogWriter log, PendingFindings findings) {
    List<Stage> stages = new ArrayList<>();
    ErrorDeferrer deferrer = settings.defer() ? new ErrorDeferrer(context, findings, log) : null;
    if (deferrer != null) {
      stages.add(new FollowOnDropper(deferrer));
    }
    stages.add(new KindExcuser(settings, findings));
    if (deferrer != null) {
      stages.add(deferrer);
    }
    stages.add(
        settings.needsWholeProgram()
            ? new WholeProgramAnnouncer(context, settings, log, findings)
            : new FindingAnnouncer(context, settings, log, findings, true));
    if (deferrer != null) {
      stages.add(new DeferredSummary(context, log, deferrer));
    }
    return stages;
  }

  /** Without the plugin, only suppressions are checked. */
  static List<Stage> forProcessor(
      Context context, Settings settings, LogWriter log, PendingFindings findings) {
    return List.of(new FindingAnnouncer(context, settings, log, findings, false));
  }
}
