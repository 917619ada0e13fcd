package dev.lenient.internal.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the processes of one build leave for its end, a line each: a note, a tab, and its subject.
 * Gradle's init script writes such lines too.
 */
public record Journal(Path file) {
  /** What a line says of its subject. */
  public enum Note {
    /** A compilation has started the plugin, at this time. */
    STARTED,
    /** A sentence for the verdict, about tests that Lenient cannot see. */
    UNSEEN,
    /** The artifact was installed, deployed or published. */
    PUBLISHED,
    /** The class file, or the folder of them, may hold deferred errors. */
    CLASSES,
    /** The folder has been given a class that looks older than it is. */
    STALE,
    /** The folder holds a run of tests. */
    TESTS,
    /** The module or task has tests. */
    EXPECTED,
    /** The build has got as far as those tests. */
    REACHED,
    /** Whether {@code retest} has found tests to run again. */
    RETESTS,
    /** A continuous build has gone round once. */
    ROUND
  }

  /** Takes the value of {@link BuildOptions#JOURNAL}. */
  public static Journal of(String encoded) {
    return new Journal(Path.of(BuildOptions.decode(encoded).get(0)));
  }

  /** The notes of one round of a build. */
  public record Round(List<String> lines) {
    /** The subjects, each once. */
    public Set<String> all(Note note) {
      Set<String> subjects = new LinkedHashSet<>();
      for (String line : lines) {
        if (line.startsWith(note + "\t")) {
          subjects.add(line.substring(line.indexOf('\t') + 1));
        }
      }
      return subjects;
    }
  }

  /** One write a line, so that parallel modules do not mix theirs. */
  public void add(Note note, Object subject) throws IOException {
    Files.write(
        file,
        (note + "\t" + subject + "\n").getBytes(UTF_8),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  /** The last is the one that has not ended, and may be empty. */
  public List<Round> rounds() throws IOException {
    List<Round> rounds = new ArrayList<>(List.of(new Round(new ArrayList<>())));
    String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    for (String line : text.split("\n", -1)) {
      if (line.startsWith(Note.ROUND + "\t")) {
        rounds.add(new Round(new ArrayList<>()));
      } else if (!line.isEmpty()) {
        rounds.get(rounds.size() - 1).lines().add(line);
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
    List<String> lines = new ArrayList<>();
    for (Round round : rounds()) {
      lines.addAll(round.lines());
    }
    return new Round(lines);
  }
}
