package dev.lenient.internal.core.retest;

import dev.lenient.internal.core.footprint.Build;
import dev.lenient.internal.core.footprint.Impact;
import dev.lenient.internal.core.footprint.Keys;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Input;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What differs between two runs, as far as a test can have relied on it. */
final class Changes {
  /** Such damage reaches tests that never touch the damaged class. */
  private static final Set<ErrorMark.Role> FAR_REACHING =
      Set.of(
          ErrorMark.Role.LOSES_EFFECTS, ErrorMark.Role.STOPS_GENERATION, ErrorMark.Role.LACKS_BEAN);

  private static final String CHANGED = " has changed";

  private final Set<String> entries = new HashSet<>();
  private final Impact impact;
  private final Keys keys;
  private final MarkedClasses marks;
  private @Nullable String boundless;

  Changes(LastRun before, Snapshot now, StandingErrors errors) {
    this.keys = before.keys();
    this.marks = errors.marks();
    this.impact = new Impact(before.build(), new Build(now.classes()), Set.copyOf(keys.all()));
    errors
        .newDamage()
        .forEach(
            (type, roles) -> {
              impact.reshape(type);
              if (!Collections.disjoint(roles, FAR_REACHING)) {
                boundless = "a new error in " + type.replace('/', '.') + " may concern any test";
              }
            });
    if (impact.boundless() != null) {
      boundless = "the annotation " + impact.boundless().replace('/', '.') + " has changed";
    }
    differences(before.inventory().entries(), now.inventory().entries())
        .forEach(
            (name, how) -> {
              entries.add(name);
              // A search of a jar in vain leaves no trace.
              if (!how.equals(CHANGED) || name.endsWith(".class")) {
                boundless = name + how;
              }
            });
    differences(before.inventory().conditions(), now.inventory().conditions())
        .forEach((subject, how) -> boundless = subject + how);
  }

  /** What has come, gone or changed, each with the words that say which. */
  private static Map<String, String> differences(
      List<Conditions.Part> before, List<Conditions.Part> now) {
    Map<String, String> old = new HashMap<>();
    before.forEach(part -> old.put(part.subject(), part.hash()));
    Map<String, String> differences = new TreeMap<>();
    for (Conditions.Part part : now) {
      String hash = old.remove(part.subject());
      if (!part.hash().equals(hash)) {
        differences.put(part.subject(), hash == null ? " is new" : CHANGED);
      }
    }
    old.keySet().forEach(subject -> differences.put(subject, " is gone"));
    return differences;
  }

  /** Why any test may be affected; null if only those are whose keys are {@link #touched}. */
  @Nullable String boundless() {
    return boundless;
  }

  /** The static fields that changed code may come to read. */
  Set<String> newlyRead() {
    return impact.newlyRead();
  }

  /** The keys of the methods in which a test will now meet an error. */
  BitSet interrupting() {
    return keys.numbersOf(impact.throwing());
  }

  /** The keys of the code that reads what the given code may leave half changed. */
  BitSet readersAfter(BitSet interrupted) {
    Set<String> methods =
        interrupted.stream()
            .mapToObj(keys.all()::get)
            .filter(key -> Keys.inputOf(key) == null && key.contains("("))
            .collect(Collectors.toSet());
    return methods.isEmpty() ? new BitSet() : keys.numbersOf(impact.readersAfter(methods, marks));
  }

  BitSet touched() {
    Set<String> byCode = impact.touched();
    BitSet touched = new BitSet();
    for (String key : keys.all()) {
      Input input = Keys.inputOf(key);
      touched.set(keys.numberOf(key), byCode.contains(key) || (input != null && hasChanged(input)));
    }
    return touched;
  }

  private boolean hasChanged(Input input) {
    return switch (input.kind()) {
      case ENTRY -> entries.contains(input.name());
      case FILE, FOLDER -> !input.stamp().equals(Input.stampOf(input.kind(), input.name()));
      case CLASSES -> false;
      case OUTSIDE -> true;
    };
  }
}
