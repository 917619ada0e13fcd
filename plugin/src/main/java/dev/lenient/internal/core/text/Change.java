package dev.lenient.internal.core.text;

/** What a patch does, as its summary counts it. */
public enum Change {
  THROWS("throws clause changed", "throws clauses changed"),
  RETHROW("rethrow added", "rethrows added"),
  CATCH_KEPT("catch made legal", "catches made legal"),
  CATCH_REMOVED("catch removed", "catches removed"),
  DEAD_CODE("piece of dead code taken out", "pieces of dead code taken out"),
  CAPTURE("captured variable copied", "captured variables copied"),
  IMPORT("forgotten import added", "forgotten imports added"),
  FILE("class given its own file name", "classes given their own file names"),
  SUPPRESSION("@SuppressWarnings value changed", "@SuppressWarnings values changed");

  private final String one;
  private final String many;

  Change(String one, String many) {
    this.one = one;
    this.many = many;
  }

  public String times(int count) {
    return count + " " + (count == 1 ? one : many);
  }
}
