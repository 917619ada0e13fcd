package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.protocol.RecordFile;
import dev.lenient.internal.core.protocol.Recording;
import dev.lenient.internal.core.protocol.TestRun;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * A build tool must judge a run before it goes on, and keeps that verdict for the end of the build.
 */
public record KeptVerdict(TestRun run) {
  /** For a run that is over. */
  public RunVerdict keep() throws IOException {
    RunVerdict verdict = get(false);
    if (!Files.exists(file().path())) {
      file().add(verdict);
    }
    return verdict;
  }

  /** Takes whether a signal has ended the build. */
  public RunVerdict get(boolean wasInterrupted) throws IOException {
    List<RunVerdict> kept = file().read();
    return kept.isEmpty()
        ? RunVerdict.of(run.read(), Carried.in(run), wasInterrupted)
        : kept.get(0);
  }

  private RecordFile<RunVerdict> file() {
    return new RecordFile<>(run.folder().resolve("verdict"), RunVerdict.class);
  }

  /** For a caller that has read the recording already. */
  public RunVerdict of(Recording recording) throws IOException {
    List<RunVerdict> kept = file().read();
    return kept.isEmpty() ? RunVerdict.of(recording, Carried.in(run), false) : kept.get(0);
  }
}
