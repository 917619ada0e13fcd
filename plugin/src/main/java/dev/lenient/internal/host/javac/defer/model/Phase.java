package dev.lenient.internal.host.javac.defer.model;

/** Where javac is, as far as {@code defer} cares. */
public enum Phase {
  /** It parses sources, reads their declarations and runs processors. */
  READING,
  /** It checks, lowers and writes one class after another. */
  COMPILING,
  /** It type-checks the classes whose turn has not come, so that all are repaired together. */
  LOOKING_AHEAD,
  /** It analyses the flow of a class out of turn, or again after a repair. */
  REANALYSING
}
