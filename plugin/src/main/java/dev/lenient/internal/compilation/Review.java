package dev.lenient.internal.compilation;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.deadcode.DeadRegion;
import dev.lenient.internal.finding.Announcer;
import dev.lenient.internal.finding.Finding;
import dev.lenient.internal.finding.Findings;
import dev.lenient.internal.finding.Ledger;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.settings.Level;
import dev.lenient.internal.settings.Settings;
import dev.lenient.internal.suppression.Silencers;
import dev.lenient.internal.suppression.Suppression;
import dev.lenient.internal.suppression.SuppressionCheck;
import dev.lenient.internal.suppression.SuppressionScanner;
import dev.lenient.internal.tree.Extent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Settles the findings of each top-level class once javac has analysed it. */
final class Review implements BiConsumer<DeadRegion, Env<AttrContext>> {
  private final Findings findings;
  private final Messages messages;
  private final Announcer announcer;
  private final Ledger ledger;
  private final Settings settings;
  private @Nullable SuppressionCheck check;

  /** The annotations that went with dead code, and so are no longer in any tree. */
  private final Map<JavaFileObject, List<Suppression>> cutSuppressions = new HashMap<>();

  private final Set<JCTree> seenInRounds = new HashSet<>();

  Review(
      Settings settings, Findings findings, Messages messages, Announcer announcer, Ledger ledger) {
    this.settings = settings;
    this.findings = findings;
    this.messages = messages;
    this.announcer = announcer;
    this.ledger = ledger;
  }

  @Override
  public void accept(DeadRegion region, Env<AttrContext> env) {
    JavaFileObject file = env.toplevel.sourcefile;
    var code = region.code();
    if (code.isEmpty()) {
      String key = "initializer.must.be.able.to.complete.normally";
      findings.add(
          new Finding(Kind.UNREACHABLE, messages.error(file, region.place(), key), region));
      return;
    }
    JCDiagnostic error = messages.error(file, region.place(), "unreachable.stmt");
    findings.add(new Finding(Kind.UNREACHABLE, error, region));
    List<Suppression> inside = SuppressionScanner.collect(code);
    if (!inside.isEmpty()) {
      cutSuppressions.computeIfAbsent(file, key -> new ArrayList<>()).addAll(inside);
    }
  }

  /**
   * Announces a class's findings in source order.
   *
   * @param complete whether all findings are known, so that a value which silences none is stale
   */
  void announce(Env<AttrContext> env, boolean complete) {
    JavaFileObject file = env.toplevel.sourcefile;
    boolean checks =
        (settings.level(Kind.SUPPRESSION) != Level.IGNORE || settings.needsWholeProgram())
            && !ledger.isGenerated(file);
    if (!checks && !findings.hasAny(file)) {
      return;
    }
    List<Suppression> live = SuppressionScanner.collect(List.of(env.tree));
    if (live.isEmpty() && !findings.hasAny(file)) {
      return;
    }
    List<Suppression> all = new ArrayList<>(live);
    List<Finding> found = new ArrayList<>();
    if (findings.hasAny(file)) {
      Extent extent = Extent.of(env.tree);
      for (JCTree tree : env.toplevel.defs) {
        if (tree instanceof JCImport) {
          found.addAll(findings.take(file, Extent.of(tree)));
        }
      }
      found.addAll(findings.take(file, extent));
      all.addAll(cutWithin(file, extent));
    }
    if (checks && !all.isEmpty()) {
      found.addAll(check().mistakes(all, file));
    }
    Silencers silencers = new Silencers(all);
    Set<Finding> silenced = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Finding finding : found) {
      complete &= finding.kind() != Kind.DEFERRED;
      if (silencers.cover(finding.kind(), finding.position())) {
        silenced.add(finding);
      }
    }
    for (Suppression value :
        checks && complete ? Silencers.inOrderOfJudgement(live) : List.<Suppression>of()) {
      Finding stale = check().stale(value, silencers, file);
      if (stale != null) {
        found.add(stale);
        if (silencers.cover(Kind.SUPPRESSION, stale.position())) {
          silenced.add(stale);
        }
      }
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(Finding::position));
    }
    for (Finding finding : found) {
      ledger.record(finding, announcer.announce(finding, silenced.contains(finding)));
    }
  }

  /** For {@code -proc:only}, where every round brings the same classes again. */
  void announceUnattributed(Env<AttrContext> env) {
    if (seenInRounds.add(env.tree)) {
      announce(env, false);
    }
  }

  /** Announces what belongs to classes that javac never came to analyse. */
  void announceRest() {
    for (Finding finding : findings.takeRest()) {
      ledger.record(finding, announcer.announce(finding, false));
    }
  }

  private SuppressionCheck check() {
    if (check == null) {
      check = new SuppressionCheck(settings, messages);
    }
    return check;
  }

  private List<Suppression> cutWithin(JavaFileObject file, Extent extent) {
    return cutSuppressions.getOrDefault(file, List.of()).stream()
        .filter(suppression -> extent.contains(suppression.position()))
        .toList();
  }
}
