package dev.lenient.internal.compilation;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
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
import dev.lenient.internal.suppression.Mentions;
import dev.lenient.internal.suppression.Silencers;
import dev.lenient.internal.suppression.Suppression;
import dev.lenient.internal.suppression.SuppressionCheck;
import dev.lenient.internal.suppression.SuppressionScanner;
import dev.lenient.internal.tree.Extent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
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
  private final Map<JavaFileObject, NavigableMap<Integer, Suppression>> cutSuppressions =
      new HashMap<>();

  private final Map<JavaFileObject, Mentions> mentions = new HashMap<>();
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
    for (Suppression inside : suppressionsIn(code, file)) {
      cutSuppressions.computeIfAbsent(file, key -> new TreeMap<>()).put(inside.position(), inside);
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
    List<Suppression> live = suppressionsIn(List.of(env.tree), file);
    if (live.isEmpty() && !findings.hasAny(file)) {
      return;
    }
    List<Suppression> all = new ArrayList<>(live);
    List<Finding> found = new ArrayList<>();
    if (findings.hasAny(file)) {
      Extent extent = Extent.of(env.tree);
      found.addAll(takeFindings(env.toplevel, extent));
      all.addAll(takeCutSuppressions(file, extent));
    }
    if (checks && !all.isEmpty()) {
      found.addAll(check().mistakes(all, file, mentionsIn(file)));
    }
    if (found.isEmpty() && !Suppression.anyIsLenients(live)) {
      return;
    }
    Silencers silencers = new Silencers(all);
    boolean judgesStale = checks && complete;
    for (Finding finding : found) {
      silencers.cover(finding.kind(), finding.position());
      // Code with a deferred error was never analysed.
      judgesStale &= finding.kind() != Kind.DEFERRED;
    }
    if (judgesStale && !live.isEmpty()) {
      found.addAll(check().stale(live, silencers, file));
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(Finding::position));
    }
    for (Finding finding : found) {
      boolean annotated = silencers.cover(finding.kind(), finding.position());
      ledger.record(finding, announcer.announce(finding, annotated));
    }
  }

  /** A file's imports go with the first of its classes. */
  private List<Finding> takeFindings(JCCompilationUnit unit, Extent type) {
    List<Finding> taken = findings.take(unit.sourcefile, type);
    for (JCTree tree : unit.defs) {
      if (tree instanceof JCClassDecl) {
        break;
      }
      if (tree instanceof JCImport && findings.hasAny(unit.sourcefile)) {
        taken.addAll(findings.take(unit.sourcefile, Extent.of(tree)));
      }
    }
    return taken;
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

  private List<Suppression> suppressionsIn(List<? extends JCTree> trees, JavaFileObject file) {
    Mentions inFile = mentionsIn(file);
    return inFile.any() ? SuppressionScanner.collect(trees, inFile) : List.of();
  }

  private Mentions mentionsIn(JavaFileObject file) {
    Mentions inFile = mentions.get(file);
    if (inFile == null) {
      inFile = new Mentions(file);
      mentions.put(file, inFile);
    }
    return inFile;
  }

  private SuppressionCheck check() {
    if (check == null) {
      check = new SuppressionCheck(settings, messages);
    }
    return check;
  }

  private List<Suppression> takeCutSuppressions(JavaFileObject file, Extent extent) {
    NavigableMap<Integer, Suppression> inFile = cutSuppressions.get(file);
    if (inFile == null) {
      return List.of();
    }
    Map<Integer, Suppression> inExtent = inFile.subMap(extent.first(), true, extent.last(), true);
    List<Suppression> taken = new ArrayList<>(inExtent.values());
    inExtent.clear();
    return taken;
  }
}
