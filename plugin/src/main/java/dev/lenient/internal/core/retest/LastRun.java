package dev.lenient.internal.core.retest;

import dev.lenient.internal.core.footprint.Build;
import dev.lenient.internal.core.footprint.Keys;
import dev.lenient.internal.core.footprint.Reliance;
import dev.lenient.internal.core.protocol.Recording;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.verdict.KeptVerdict;
import dev.lenient.internal.core.verdict.RunVerdict;
import dev.lenient.internal.core.verdict.TestResult;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the last run in a folder has found, and what each of its results has relied on. To work that
 * out takes a while, and needs nothing of the next run.
 */
public record LastRun(
    Snapshot.Inventory inventory,
    RunVerdict verdict,
    Keys keys,
    Map<TestId, Reliance.Use> uses,
    Memory memory,
    Build build,
    Couplings couplings) {
  /** Nothing if that folder has no recording. */
  public static Optional<LastRun> in(TestRun folder) throws IOException {
    Optional<Snapshot> snapshot = Snapshot.in(folder);
    if (snapshot.isEmpty()) {
      return Optional.empty();
    }
    Recording recording = folder.read();
    RunVerdict verdict = new KeptVerdict(folder).of(recording);
    Keys keys = new Keys();
    Map<TestId, Reliance.Use> carried = Memory.in(folder).uses(keys);
    Map<TestId, Reliance.Use> fresh =
        verdict.doubts().isEmpty() ? Reliance.in(recording, keys) : Map.of();
    Map<TestId, Reliance.Use> uses = new HashMap<>();
    for (TestResult test : verdict.results()) {
      Reliance.Use use = (test.isCarried() ? carried : fresh).get(test.test().id());
      if (use != null) {
        uses.put(test.test().id(), use);
      }
    }
    Build build = new Build(snapshot.get().classes());
    return Optional.of(
        new LastRun(
            snapshot.get().inventory(),
            verdict,
            keys,
            uses,
            Memory.of(uses, keys),
            build,
            new Couplings(uses, field -> keys.numbersOf(build.readersOf(field)))));
  }
}
