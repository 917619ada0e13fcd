package dev.lenient.internal.core.retest;

import dev.lenient.internal.core.footprint.Keys;
import dev.lenient.internal.core.footprint.Reliance;
import dev.lenient.internal.core.protocol.Alteration;
import dev.lenient.internal.core.protocol.ProbeSet;
import dev.lenient.internal.core.protocol.RecordFile;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.verdict.TestResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the carried tests of a run have relied on, when they last ran.
 *
 * @param keys as {@link Keys} has numbered them
 */
public record Memory(List<String> keys, List<Memory.Entry> entries) {
  static final Memory NONE = new Memory(List.of(), List.of());

  /** One test. Its keys are as {@link ProbeSet} writes them. */
  public record Entry(TestId id, String keys, Set<String> companies, List<Leftover> alters) {}

  /** Something that a test has changed, and the keys that have decided it. */
  public record Leftover(Alteration what, String value, String occasion) {
    Reliance.Decision decision() {
      return new Reliance.Decision(ProbeSet.decode(value), ProbeSet.decode(occasion));
    }
  }

  /** Keeps only the keys that are still in use. */
  static Memory of(Map<TestId, Reliance.Use> uses, Keys known) {
    Keys kept = new Keys();
    List<Entry> entries = new ArrayList<>();
    BitSet all = new BitSet();
    for (Reliance.Use use : uses.values()) {
      all.or(use.keys());
      for (Reliance.Decision each : use.alters().values()) {
        all.or(each.value());
        all.or(each.occasion());
      }
    }
    int[] numbers = new int[known.all().size()];
    all.stream().forEach(key -> numbers[key] = kept.numberOf(known.all().get(key)));
    uses.forEach(
        (id, use) -> {
          List<Leftover> alters = new ArrayList<>();
          use.alters()
              .forEach(
                  (what, keys) ->
                      alters.add(
                          new Leftover(
                              what,
                              textOf(keys.value(), numbers),
                              textOf(keys.occasion(), numbers))));
          entries.add(new Entry(id, textOf(use.keys(), numbers), use.companies(), alters));
        });
    return new Memory(kept.all(), entries);
  }

  private static String textOf(BitSet keys, int[] numbers) {
    BitSet own = new BitSet();
    keys.stream().forEach(key -> own.set(numbers[key]));
    return ProbeSet.encode(own);
  }

  Memory onlyOf(List<TestResult> tests) {
    Set<TestId> ids = tests.stream().map(test -> test.test().id()).collect(Collectors.toSet());
    return new Memory(keys, entries.stream().filter(entry -> ids.contains(entry.id())).toList());
  }

  /** Takes keys that are still empty. */
  Map<TestId, Reliance.Use> uses(Keys empty) {
    keys.forEach(empty::numberOf);
    Map<TestId, Reliance.Use> uses = new HashMap<>();
    entries.forEach(
        entry ->
            uses.put(
                entry.id(),
                new Reliance.Use(
                    ProbeSet.decode(entry.keys()),
                    entry.companies(),
                    entry.alters().stream()
                        .collect(Collectors.toMap(Leftover::what, Leftover::decision)))));
    return uses;
  }

  static Memory in(TestRun run) throws IOException {
    return fileOf(run).read().stream().findFirst().orElse(NONE);
  }

  void keepIn(TestRun run) throws IOException {
    fileOf(run).add(this);
  }

  private static RecordFile<Memory> fileOf(TestRun run) {
    return new RecordFile<>(run.folder().resolve("memory"), Memory.class);
  }
}
