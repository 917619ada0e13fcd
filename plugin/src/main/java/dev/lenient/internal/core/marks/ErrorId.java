package dev.lenient.internal.core.marks;

/** Where a deferred error is, which tells it from another with the same words. */
public record ErrorId(String path, int offset) {
  /** Ends a thrown message. A path without a folder would add nothing to the first line. */
  public String lastLine() {
    return path.contains("/") ? "\n(at offset " + offset + " of " + path + ")" : "";
  }
}
