package dev.lenient.internal.host.javac.defer.report;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.host.javac.defer.declare.GeneratedCode;
import dev.lenient.internal.host.javac.defer.declare.SilentDamage;
import dev.lenient.internal.host.javac.defer.emit.MarkWriter;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.emit.WaitingTrees;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import dev.lenient.internal.host.javac.log.GeneratedSources;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.log.ToleratedErrors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Accounts for the deferred errors: marks their classes, and counts them by cause. */
public final class DeferredSummary implements Stage {
  private final Context context;
  private final LogWriter log;
  private final Ledger ledger;
  private final GeneratedSources generated;
  private List<String> processors = List.of();

  public DeferredSummary(
      Context context, LogWriter log, Ledger ledger, GeneratedSources generated) {
    this.generated = generated;
    this.context = context;
    this.log = log;
    this.ledger = ledger;
  }

  /** javac forgets its processors after the last round. */
  @Override
  public void roundFinished() {
    processors = Processing.otherProcessors(context);
    generated.addAll(Processing.generatedSources(context));
  }

  @Override
  public void analysed(Env<AttrContext> env) {
    if (!(env.tree instanceof JCClassDecl root)) {
      return;
    }
    if (generated.contains(env.toplevel.sourcefile)
        && ledger.defects().any()
        && Declarations.isEntered(root)) {
      new GeneratedCode(Types.instance(context), ledger, env.toplevel).record(root);
    }
    // A sound class may inherit a lost test.
    if ((ledger.touches(env.toplevel.sourcefile) || SilentDamage.concernsHeirs(ledger))
        && Declarations.isEntered(root)) {
      new SilentDamage(context, ledger, env.toplevel, processors).record(root);
      Extent share = TopLevel.of(env.toplevel, context).shareOf(root);
      new MarkWriter(context, ledger, env.toplevel).mark(root, share);
      ToleratedErrors notes = ToleratedErrors.of(context);
      if (notes != null) {
        new CauseNotes(new RepairSite(context, env.toplevel, ledger, new WaitingTrees()), notes)
            .record(share);
      }
    }
  }

  @Override
  public void compiled() {
    if (ledger.errors().any() && !log.hasErrors()) {
      List<JCDiagnostic> all = ledger.errors().all();
      log.tell("[lenient] " + count(all.size(), "error") + " deferred to run time" + byCause(all));
    }
  }

  /** A line for each cause that has more than one error, the largest first. */
  private String byCause(List<JCDiagnostic> all) {
    Map<String, List<JCDiagnostic>> groups = new TreeMap<>();
    all.forEach(
        error -> groups.computeIfAbsent(causeOf(error), key -> new ArrayList<>()).add(error));
    return groups.entrySet().stream()
        .filter(group -> group.getValue().size() > 1)
        .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
        .map(
            group -> {
              long files =
                  group.getValue().stream().map(JCDiagnostic::getSource).distinct().count();
              return "\n"
                  + group.getValue().size()
                  + " in "
                  + count(files, "file")
                  + ": "
                  + group.getKey();
            })
        .collect(joining());
  }

  private String causeOf(JCDiagnostic error) {
    Name unknown = JavacErrors.unknownName(error);
    if (unknown != null) {
      return "cannot find " + unknown;
    }
    String text = log.messages().text(error).lines().findFirst().orElse("");
    return text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
