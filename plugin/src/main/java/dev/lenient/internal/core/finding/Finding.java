package dev.lenient.internal.core.finding;

import dev.lenient.internal.core.settings.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One thing that Lenient has said or kept quiet about, free of any compiler.
 *
 * @param region null if the place is not known
 * @param line the text of the line on which it starts
 */
public record Finding(
    Kind kind,
    Verdict verdict,
    SourceFile file,
    @Nullable Region region,
    String message,
    String line) {

  /** Lines and columns count from 1; the end column is the one after the last character. */
  public record Region(int startLine, int startColumn, int endLine, int endColumn) {}
}
