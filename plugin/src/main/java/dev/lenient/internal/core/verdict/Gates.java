package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the checks of style that have failed, within a compiler or in steps of their own. */
public final class Gates {
  private Gates() {}

  /** For a build that is under way. */
  public static boolean anyFailed(Journal.Round round) throws IOException {
    return !of(round, round.compiled().tolerated().stream()).isEmpty();
  }

  /** Each check once, whatever modules it fails in. */
  static List<Note.Gate> of(Journal.Round round, Stream<ErrorMark> marks) {
    Map<String, Set<String>> messages = new LinkedHashMap<>();
    Stream.concat(
            round.all(Note.Gate.class).stream()
                .map(
                    gate ->
                        new Note.Gate(
                            gate.name(), round.withComplaint(gate.name(), gate.message()))),
            marks.filter(mark -> mark.role() == ErrorMark.Role.FAILS_GATE).map(Gates::asGate))
        .forEach(
            gate ->
                messages
                    .computeIfAbsent(gate.name(), any -> new LinkedHashSet<>())
                    .add(gate.message()));
    return messages.entrySet().stream()
        .map(each -> new Note.Gate(each.getKey(), String.join("\n", each.getValue())))
        .toList();
  }

  private static Note.Gate asGate(ErrorMark mark) {
    DeferredError finding = mark.error();
    return new Note.Gate(
        mark.subjects().get(0),
        (finding.line() > 0 ? finding.place() + ": " : "") + finding.message());
  }
}
