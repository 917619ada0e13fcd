package dev.lenient.internal.suppression;

import dev.lenient.internal.finding.Finding;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;

/** Finds the mistaken and the stale values among those of one top-level class. */
public final class SuppressionCheck {
  private final ValueJudge judge;
  private final Messages messages;

  public SuppressionCheck(Settings settings, Messages messages) {
    this.judge = new ValueJudge(settings);
    this.messages = messages;
  }

  public List<Finding> mistakes(
      List<Suppression> suppressions, JavaFileObject file, Mentions mentions) {
    List<Finding> found = new ArrayList<>();
    for (Suppression suppression : Suppression.distinct(suppressions)) {
      Mistake mistake = judge.judge(suppression.value());
      if (mistake != null && suppression.isWrittenIn(mentions)) {
        found.add(finding(suppression, file, mistake.message()));
      }
    }
    return found;
  }

  /** The {@code lenient} values that have silenced nothing, now that all else has been offered. */
  public List<Finding> stale(
      List<Suppression> suppressions, Silencers silencers, JavaFileObject file) {
    List<Finding> found = new ArrayList<>();
    for (Suppression suppression : Silencers.inOrderOfJudgement(suppressions)) {
      if (!silencers.wasUsed(suppression) && judge.judge(suppression.value()) == null) {
        String value = Mistake.quote(suppression.value());
        found.add(finding(suppression, file, value + " silences nothing here any more; remove it"));
        silencers.cover(Kind.SUPPRESSION, suppression.position());
      }
    }
    return found;
  }

  private Finding finding(Suppression suppression, JavaFileObject file, String message) {
    return new Finding(
        Kind.SUPPRESSION, messages.errorText(file, suppression.expression(), message));
  }
}
