package dev.lenient.internal.core.protocol;

import dev.lenient.internal.core.marks.MarkedClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the processes of one build leave for each other, and for its end. */
public record Journal(Path file) {
  /** Takes the value of {@link BuildOptions#JOURNAL}. */
  public static Journal of(String encoded) {
    return new Journal(Path.of(BuildOptions.decode(encoded).get(0)));
  }

  /** The notes of one round of a build. */
  public record Round(List<Note> notes) {
    public <N extends Note> List<N> all(Class<N> kind) {
      List<N> found = new ArrayList<>();
      for (Note note : notes) {
        if (kind.isInstance(note)) {
          found.add(kind.cast(note));
        }
      }
      return found;
    }

    public boolean has(Class<? extends Note> kind) {
      return !all(kind).isEmpty();
    }

    /** The marks in what the build has compiled. */
    public MarkedClasses compiled() throws IOException {
      Set<Path> classes = new LinkedHashSet<>();
      for (Note.Compiled note : all(Note.Compiled.class)) {
        classes.add(note.classes());
      }
      return MarkedClasses.in(classes);
    }

    /**
     * Puts what a step has printed about its error before the message of its failure, unless that
     * begins with a place.
     */
    public String withComplaint(String step, String message) {
      for (Note.Complained note : all(Note.Complained.class)) {
        if (note.step().equals(step) && !message.matches("(?s)[^\\n]*\\.\\w+:\\d+.*")) {
          return note.line() + "\n" + message;
        }
      }
      return message;
    }

    /** Each once. */
    public List<TestRun> runs() {
      Map<Path, TestRun> runs = new LinkedHashMap<>();
      for (Note.Tested note : all(Note.Tested.class)) {
        runs.put(note.folder(), new TestRun(note.folder()));
      }
      return List.copyOf(runs.values());
    }
  }

  public void add(Note note) throws IOException {
    new RecordFile<>(file, Note.class).add(note);
  }

  /** The last is the one that has not ended, and may be empty. */
  public List<Round> rounds() throws IOException {
    List<Round> rounds = new ArrayList<>(List.of(new Round(new ArrayList<>())));
    for (Note note : whole().notes()) {
      if (note instanceof Note.RoundEnded) {
        rounds.add(new Round(new ArrayList<>()));
      } else {
        rounds.get(rounds.size() - 1).notes().add(note);
      }
    }
    return rounds;
  }

  public Round current() throws IOException {
    List<Round> rounds = rounds();
    return rounds.get(rounds.size() - 1);
  }

  /** All rounds as one. */
  public Round whole() throws IOException {
    return new Round(new RecordFile<>(file, Note.class).read());
  }
}
