package dev.lenient.internal.host.javac;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.compiler.access.ObservedAttr;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.deadcode.DeadCodePruner;
import dev.lenient.internal.host.javac.deadcode.RivalCheck;
import dev.lenient.internal.host.javac.defer.code.MistypedLabels;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.net.SafetyNet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.util.Elements;

/** Attaches Lenient to a compilation. All state hangs off that compilation's context. */
public final class Wiring {
  /** Kept among javac's options, since plugin and processor may have different class loaders. */
  private static final String ATTACHED = "lenient.attached";

  private static final String WHOLE_PROGRAM = "lenient.whole";

  private final Context context;
  private final LogWriter log;
  private final SafetyNet net;
  private final PendingFindings findings;

  private Wiring(Context context) {
    this.context = context;
    this.log = new LogWriter(context);
    this.net = new SafetyNet(context, log);
    this.findings = new PendingFindings(net);
  }

  public static void startPlugin(JavacTask task, List<String> arguments) {
    Context context = ((BasicJavacTask) task).getContext();
    String fromBuild = Options.instance(context).get(BuildOptions.ARGUMENTS);
    if (fromBuild == null
        && Boolean.getBoolean(BuildOptions.AUTO_START)
        && countPlugins(context, true) == 0) {
      // Some other part of the build has a compiler of its own in this JVM.
      return;
    }
    List<String> words =
        new ArrayList<>(fromBuild == null ? List.of() : BuildOptions.decode(fromBuild));
    words.addAll(ArgumentParser.wordsOf(Processing.options(context)));
    words.addAll(arguments);
    ArgumentParser parser = new ArgumentParser(words);
    parser.rejectTestOptions(arguments);
    String fixRun = Options.instance(context).get(BuildOptions.FIX);
    if (fixRun != null) {
      parser.joinFixRun(fixRun);
    }
    boolean processing = !Processing.skipIfAlone(context, task);
    Wiring wiring = new Wiring(context);
    wiring.noteStart();
    if (wiring.claim(parser)) {
      wiring.startPlugin(parser.settings(), processing);
    }
  }

  private void startPlugin(Settings settings, boolean processing) {
    if (settings.needsWholeProgram()) {
      Options.instance(context).put(WHOLE_PROGRAM, "true");
    }
    List<Stage> stages = Stages.forPlugin(context, settings, log, findings, net);
    Compilation compilation = new Compilation(context, log, net, stages);
    compilation.filterLog(settings.defer());
    boolean cutsDeadCode = settings.intercepts(Kind.UNREACHABLE);
    // With any listener, the parser keeps every comment and end position: so join late if possible.
    if (processing
        || countPlugins(context, false) > 0
        || settings.needsWholeProgram()
        || settings.defer()
        || !cutsDeadCode) {
      compilation.listen();
    }
    RivalCheck rivals = new RivalCheck(context, log);
    if (cutsDeadCode && rivals.passes()) {
      stages.add(rivals);
      ObservedAttr.install(
          context,
          new DeadCodePruner(context, findings, new MistypedLabels(context, settings.defer())),
          compilation);
    }
  }

  private void noteStart() {
    String journal = Options.instance(context).get(BuildOptions.JOURNAL);
    try {
      if (journal != null) {
        Journal.of(journal).add(new Note.Started());
      }
    } catch (IOException e) {
      log.tell("[lenient] there will be no verdict, as its folder is gone: " + e);
    }
  }

  /** How many {@code -Xplugin} flags name Lenient, or how many name others. */
  private static int countPlugins(Context context, boolean lenient) {
    int count = 0;
    for (List<String> flag : Arguments.instance(context).getPluginOpts()) {
      count += flag.get(0).equals("Lenient") == lenient ? 1 : 0;
    }
    return count;
  }

  /** Whether the plugin writes a patch or a report, which needs all sources each time. */
  public static boolean needsWholeProgram(Elements elements) {
    return Options.instance(Processing.contextOf(elements)).isSet(WHOLE_PROGRAM);
  }

  /** Returns whether the processor is the only one, and so may claim every annotation. */
  public static boolean startProcessor(Elements elements, Map<String, String> options) {
    Context context = Processing.contextOf(elements);
    boolean alone = Processing.hideIfAlone(context, elements);
    ArgumentParser parser = ArgumentParser.forProcessor(options);
    Wiring wiring = new Wiring(context);
    if (wiring.claim(parser)) {
      wiring.startProcessor(parser.settings());
    }
    return alone;
  }

  /** Where an editor has read the project's own arguments. */
  public static void startProcessor(Elements elements, Settings settings) {
    new Wiring(Processing.contextOf(elements)).startProcessor(settings);
  }

  private void startProcessor(Settings settings) {
    new Compilation(context, log, net, Stages.forProcessor(context, settings, log, findings))
        .listen();
  }

  /** False if Lenient is attached already, or has had to reject its arguments. */
  private boolean claim(ArgumentParser arguments) {
    Options options = Options.instance(context);
    if (options.isSet(ATTACHED)) {
      return false;
    }
    options.put(ATTACHED, "true");
    if (!arguments.problems().isEmpty()) {
      log.fail(arguments.complaint());
    }
    return arguments.problems().isEmpty();
  }
}
