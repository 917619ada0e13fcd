package dev.lenient.internal.core.finding;

import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Level;
import dev.lenient.internal.core.settings.Settings;

/** What became of a finding. */
public enum Verdict {
  ERROR,
  WARNING,
  /** By a {@code @SuppressWarnings}. */
  SILENCED,
  /** By its kind's level. */
  IGNORED;

  /** An annotation cannot silence a lenient kind whose level is {@code error}. */
  public static Verdict of(Kind kind, Settings settings, boolean annotated) {
    Level level = settings.level(kind);
    if (annotated && !(level == Level.ERROR && kind.isLeniency())) {
      return SILENCED;
    }
    return level == Level.ERROR ? ERROR : level == Level.WARN ? WARNING : IGNORED;
  }
}
