package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.protocol.RecordFile;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.protocol.TestRun;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The results that a run takes over from earlier ones. */
public record Carried(List<TestResult> results) {
  public static final Carried NONE = new Carried(List.of());

  static Carried in(TestRun run) throws IOException {
    return fileOf(run).read().stream().findFirst().orElse(NONE);
  }

  public void keepIn(TestRun run) throws IOException {
    fileOf(run).add(this);
  }

  private static RecordFile<Carried> fileOf(TestRun run) {
    return new RecordFile<>(run.folder().resolve("carried"), Carried.class);
  }

  /** A runner cannot leave out every kind of test, and need not give a row the same id again. */
  List<TestResult> besides(List<TestResult> fresh) {
    Set<TestId> ids = new HashSet<>();
    Map<TestName, Integer> missing = new HashMap<>();
    results.forEach(test -> missing.merge(test.name(), 1, Integer::sum));
    for (TestResult test : fresh) {
      ids.add(test.test().id());
      missing.merge(test.name(), -1, Integer::sum);
    }
    return results.stream()
        .filter(test -> !ids.contains(test.test().id()) && missing.getOrDefault(test.name(), 0) > 0)
        .toList();
  }
}
