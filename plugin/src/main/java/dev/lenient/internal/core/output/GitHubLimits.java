package dev.lenient.internal.core.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** What GitHub's code scanning takes of a report. */
final class GitHubLimits {
  private static final int SHOWN = 5_000;
  private static final int ACCEPTED = 25_000;
  private static final int GZIPPED_BYTES = 10_000_000;

  private GitHubLimits() {}

  /** The limit that a report passes, and the remedy; null if it passes none. */
  static @Nullable String passedBy(int results, byte[] report) throws IOException {
    String remedy = "; repair some, or write a report for each module";
    if (results > ACCEPTED) {
      return "has " + results + " results, and GitHub refuses more than 25,000" + remedy;
    } else if (report.length > GZIPPED_BYTES && gzipped(report) > GZIPPED_BYTES) {
      return "is more than 10 MB gzipped, which GitHub refuses" + remedy;
    }
    return results > SHOWN
        ? "has " + results + " results, and GitHub shows only 5,000" + remedy
        : null;
  }

  private static int gzipped(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.size();
  }
}
