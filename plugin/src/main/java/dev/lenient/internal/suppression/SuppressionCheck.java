package dev.lenient.internal.suppression;

import dev.lenient.internal.finding.Finding;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Finds the mistaken and the stale values among those of one top-level class. */
public final class SuppressionCheck {
  private final ValueJudge judge;
  private final Messages messages;

  public SuppressionCheck(Settings settings, Messages messages) {
    this.judge = new ValueJudge(settings);
    this.messages = messages;
  }

  public List<Finding> mistakes(List<Suppression> suppressions, JavaFileObject file) {
    List<Finding> found = new ArrayList<>();
    for (Suppression suppression : Suppression.distinct(suppressions)) {
      Mistake mistake = judge.judge(suppression.value());
      if (mistake != null && suppression.isWrittenIn(file)) {
        found.add(finding(suppression, file, mistake.message()));
      }
    }
    return found;
  }

  /** The finding for a {@code lenient} value that has silenced nothing so far, or null. */
  public @Nullable Finding stale(
      Suppression suppression, Silencers silencers, JavaFileObject file) {
    if (silencers.wasUsed(suppression) || judge.judge(suppression.value()) != null) {
      return null;
    }
    String value = Mistake.quote(suppression.value());
    return finding(suppression, file, value + " silences nothing here any more; remove it");
  }

  private Finding finding(Suppression suppression, JavaFileObject file, String message) {
    return new Finding(
        Kind.SUPPRESSION, messages.errorText(file, suppression.expression(), message));
  }
}
