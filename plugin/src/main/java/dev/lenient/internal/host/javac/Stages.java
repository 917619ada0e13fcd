package dev.lenient.internal.host.javac;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.defer.DeferStages;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.log.ToleratedErrors;
import dev.lenient.internal.host.javac.net.SafetyNet;
import java.util.ArrayList;
import java.util.List;

/** Chooses the stages of a compilation, once. */
final class Stages {
  private Stages() {}

  /** In the order in which a diagnostic meets them. What none takes goes on to javac's log. */
  static List<Stage> forPlugin(
      Context context, Settings settings, LogWriter log, PendingFindings findings, SafetyNet net) {
    List<Stage> stages = new ArrayList<>();
    ImportAdvisor advisor =
        settings.defer() || settings.imports() ? new ImportAdvisor(context, log) : null;
    DeferStages defer =
        advisor != null && settings.defer()
            ? DeferStages.of(context, settings, log, findings, net, advisor::adviceOn)
            : null;
    if (defer != null) {
      stages.addAll(defer.first());
    }
    boolean underBuild = Options.instance(context).isSet(BuildOptions.ARGUMENTS);
    if (underBuild) {
      stages.add(new ToleratedErrors(context));
    }
    StaleMarker marker =
        defer != null || underBuild ? new StaleMarker(context, log, findings) : null;
    stages.add(new KindExcuser(context, settings, findings));
    if (defer != null) {
      stages.add(defer.deferrer());
    }
    if (advisor != null) {
      stages.add(advisor);
      if (settings.imports()) {
        stages.add(
            new ForgottenImports(
                context,
                log,
                findings,
                advisor.finder(),
                type -> defer != null && defer.hasLostSupertype(type)));
      }
    }
    stages.add(
        settings.needsWholeProgram()
            ? new WholeProgramAnnouncer(context, settings, log, findings)
            : new FindingAnnouncer(context, settings, log, findings, true));
    if (defer != null && marker != null) {
      stages.addAll(
          List.of(defer.summary(), marker, new ClasslessSources(context, log, defer, marker)));
      if (!underBuild) {
        stages.add(new GradleNeighbours(context, log, defer));
        stages.add(new GradleRetries(context, defer));
      }
    } else if (marker != null) {
      stages.add(marker);
    }
    if (marker != null && Options.instance(context).isSet(BuildOptions.GATES)) {
      stages.add(new CompilerGates(log, settings, marker));
    }
    return stages;
  }

  /** Without the plugin, only suppressions are checked. */
  static List<Stage> forProcessor(
      Context context, Settings settings, LogWriter log, PendingFindings findings) {
    return List.of(new FindingAnnouncer(context, settings, log, findings, false));
  }
}
