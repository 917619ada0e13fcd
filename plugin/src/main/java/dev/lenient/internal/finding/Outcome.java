package dev.lenient.internal.finding;

/** What became of a finding. */
public enum Outcome {
  ERROR,
  WARNING,
  /** By a {@code @SuppressWarnings}. */
  SILENCED,
  /** By its kind's level. */
  IGNORED
}
