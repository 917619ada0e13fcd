package dev.lenient.internal.host.javac.suppression;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.finding.Verdict;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Level;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.values.Mistake;
import dev.lenient.internal.core.values.ValueJudge;
import dev.lenient.internal.host.javac.log.GeneratedSources;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.Messages;
import dev.lenient.internal.host.javac.log.PendingFindings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Applies the suppressions of one top-level class, and finds the mistaken and the stale ones. */
public final class SuppressionCheck {
  /** A finding, and what becomes of it. */
  public record Judged(JavacFinding finding, Verdict verdict) {}

  private final Context context;
  private final Settings settings;
  private final Messages messages;
  private final GeneratedSources generated;
  private final Map<JavaFileObject, Mentions> mentions = new HashMap<>();
  private @Nullable ValueJudge judge;

  public SuppressionCheck(
      Context context, Settings settings, Messages messages, GeneratedSources generated) {
    this.context = context;
    this.settings = settings;
    this.messages = messages;
    this.generated = generated;
  }

  /**
   * Returns the class's live findings with those about its suppressions, in source order.
   *
   * @param complete whether all findings are known, so that a value which silences none is stale
   */
  public List<Judged> judge(Env<AttrContext> env, List<JavacFinding> taken, boolean complete) {
    JavaFileObject file = env.toplevel.sourcefile;
    boolean checks =
        (settings.level(Kind.SUPPRESSION) != Level.IGNORE || settings.needsWholeProgram())
            && !generated.contains(file);
    if (!checks && taken.isEmpty()) {
      return List.of();
    }
    List<Suppression> live = suppressionsIn(List.of(env.tree), file);
    List<Suppression> all = new ArrayList<>(live);
    for (JavacFinding finding : taken) {
      // These went with the dead code, and so are no longer in the tree.
      all.addAll(
          finding.region() == null ? List.of() : suppressionsIn(finding.region().code(), file));
    }
    List<JavacFinding> found = PendingFindings.outsideDeadCode(taken);
    if (checks && !all.isEmpty()) {
      addMistakes(all, file, found);
      if (settings.stale()) {
        addStaleOfJavac(all, file, found);
      }
    }
    if (found.isEmpty() && !Suppression.anyIsLenients(live)) {
      return List.of();
    }
    Silencers silencers = new Silencers(all);
    boolean judgesStale = checks && complete;
    for (JavacFinding finding : found) {
      silencers.cover(finding.kind(), finding.position());
      // Code with a deferred error was never analysed.
      judgesStale &= finding.kind() != Kind.DEFERRED;
    }
    if (judgesStale) {
      addStale(live, silencers, file, found);
    }
    return verdicts(found, silencers);
  }

  private List<Judged> verdicts(List<JavacFinding> found, Silencers silencers) {
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(JavacFinding::position));
    }
    List<Judged> judged = new ArrayList<>();
    for (JavacFinding finding : found) {
      boolean annotated = silencers.cover(finding.kind(), finding.position());
      judged.add(new Judged(finding, Verdict.of(finding.kind(), settings, annotated)));
    }
    return judged;
  }

  private void addMistakes(List<Suppression> all, JavaFileObject file, List<JavacFinding> found) {
    for (Suppression suppression : Suppression.distinct(all)) {
      Mistake mistake = mistakeIn(suppression);
      if (mistake != null && suppression.isWrittenIn(mentionsIn(file))) {
        found.add(finding(suppression, file, mistake.message()));
      }
    }
  }

  private void addStaleOfJavac(
      List<Suppression> all, JavaFileObject file, List<JavacFinding> found) {
    for (Suppression stale : StaleValues.instance(context).among(all, file, valueJudge())) {
      if (stale.isWrittenIn(mentionsIn(file))) {
        found.add(
            finding(
                stale,
                file,
                Mistake.quote(stale.value()) + " silences no warning of javac's here; remove it"));
      }
    }
  }

  /** The {@code lenient} values that have silenced nothing, now that all else has been offered. */
  private void addStale(
      List<Suppression> live, Silencers silencers, JavaFileObject file, List<JavacFinding> found) {
    for (Suppression suppression : Silencers.inOrderOfJudgement(live)) {
      if (!silencers.wasUsed(suppression) && mistakeIn(suppression) == null) {
        String value = Mistake.quote(suppression.value());
        found.add(finding(suppression, file, value + " silences nothing here any more; remove it"));
        silencers.cover(Kind.SUPPRESSION, suppression.position());
      }
    }
  }

  private @Nullable Mistake mistakeIn(Suppression suppression) {
    return valueJudge().judge(suppression.value());
  }

  private ValueJudge valueJudge() {
    judge = judge == null ? new ValueJudge(settings) : judge;
    return judge;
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

  private JavacFinding finding(Suppression suppression, JavaFileObject file, String message) {
    return new JavacFinding(
        Kind.SUPPRESSION, messages.errorText(file, suppression.expression(), message));
  }
}
