package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.Mutators;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What errors have done to files. Unlike other state, that outlasts a JVM. */
final class Disk {
  private static final String CHANGE = "#file";
  private static final String DELETION = "#deletion";

  private static final Pattern FILE_CALL =
      Pattern.compile(
          "(.*/)?(Files|File|(File|Path)Utils?|File(Input|Output)Stream|File(Reader|Writer|Channel)|RandomAccessFile)\\??\\..*");
  private static final Pattern WRITES =
      Pattern.compile(
          ".*(OutputStream|Writer)\\??\\.<init>.*|.*\\.(\\w+\\?|(write|create|copy|move|mkdir|rename|touch|newOutput|newBufferedWriter).*)");
  private static final Pattern ASKS_WHAT_EXISTS =
      Pattern.compile(
          "java/.*/Files?\\.((not)?[eE]xists|is(Regular)?File|isDirectory|list\\w*|walk\\w*|create(New)?File)");

  private final Map<String, Set<DeferredError>> written = new HashMap<>();
  private final Set<DeferredError> beforeChanges = new LinkedHashSet<>();
  private final Set<DeferredError> beforeDeletions = new LinkedHashSet<>();

  static Stream<String> changedBy(String call) {
    if (!FILE_CALL.matcher(call).matches()) {
      return Stream.of();
    } else if (Mutators.releases(ProjectCode.nameOf(call)) && !call.endsWith(".close")) {
      return Stream.of(CHANGE, DELETION);
    }
    return WRITES.matcher(call).matches() ? Stream.of(CHANGE) : Stream.of();
  }

  static boolean isChange(String state) {
    return state.equals(CHANGE) || state.equals(DELETION);
  }

  boolean isClean() {
    return written.isEmpty() && beforeChanges.isEmpty();
  }

  void lose(String change, Collection<DeferredError> errors) {
    Footprint.addSome(errors, change.equals(DELETION) ? beforeDeletions : beforeChanges);
  }

  void abandon(Footprint own, Set<DeferredError> errors) {
    own.written.forEach(file -> written.put(file, errors));
  }

  /**
   * @param expectsChanges whether the test may have counted on what an earlier one was to write
   */
  Set<DeferredError> metBy(Footprint test, ProjectCode code, boolean expectsChanges) {
    Set<DeferredError> met = new LinkedHashSet<>();
    test.written.forEach(written::remove);
    test.read.forEach(file -> Footprint.addSome(written.getOrDefault(file, Set.of()), met));
    if (expectsChanges
        && !beforeChanges.isEmpty()
        && test.probes.intersects(code.callersOf(FILE_CALL))) {
      Footprint.addSome(beforeChanges, met);
    }
    if (!beforeDeletions.isEmpty() && test.probes.intersects(code.callersOf(ASKS_WHAT_EXISTS))) {
      Footprint.addSome(beforeDeletions, met);
    }
    return met;
  }
}
