package dev.lenient.internal.compilation;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.deadcode.DeadRegion;
import dev.lenient.internal.finding.Announcer;
import dev.lenient.internal.finding.Finding;
import dev.lenient.internal.finding.Findings;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.suppression.Silencers;
import dev.lenient.internal.suppression.Suppression;
import dev.lenient.internal.suppression.SuppressionScanner;
import dev.lenient.internal.tree.Extent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.tools.JavaFileObject;

/** Settles the findings of each top-level class once javac has analysed it. */
final class Review implements BiConsumer<DeadRegion, Env<AttrContext>> {
  private final Findings findings;
  private final Messages messages;
  private final Announcer announcer;

  /** The annotations that went with dead code, and so are no longer in any tree. */
  private final Map<JavaFileObject, List<Suppression>> cutSuppressions = new HashMap<>();

  Review(Findings findings, Messages messages, Announcer announcer) {
    this.findings = findings;
    this.messages = messages;
    this.announcer = announcer;
  }

  @Override
  public void accept(DeadRegion region, Env<AttrContext> env) {
    JavaFileObject file = env.toplevel.sourcefile;
    var code = region.code();
    if (code.isEmpty()) {
      String key = "initializer.must.be.able.to.complete.normally";
      findings.add(new Finding(Kind.UNREACHABLE, messages.error(file, region.place(), key)));
      return;
    }
    JCDiagnostic error = messages.error(file, region.place(), "unreachable.stmt");
    Extent extent = Extent.between(code.head, code.last());
    findings.add(new Finding(Kind.UNREACHABLE, error, extent));
    List<Suppression> inside = SuppressionScanner.collect(code);
    if (!inside.isEmpty()) {
      cutSuppressions.computeIfAbsent(file, key -> new ArrayList<>()).addAll(inside);
    }
  }

  void announce(Env<AttrContext> env) {
    JavaFileObject file = env.toplevel.sourcefile;
    if (!findings.hasAny(file)) {
      return;
    }
    List<Suppression> suppressions = SuppressionScanner.collect(List.of(env.tree));
    suppressions.addAll(cutSuppressions.getOrDefault(file, List.of()));
    Silencers silencers = new Silencers(suppressions);
    for (Finding finding : findings.take(file, Extent.of(env.tree))) {
      announcer.announce(finding, silencers.cover(finding.kind(), finding.position()));
    }
  }

  /** Announces what belongs to classes that javac never came to analyse. */
  void announceRest() {
    for (Finding finding : findings.takeRest()) {
      announcer.announce(finding, false);
    }
  }
}
