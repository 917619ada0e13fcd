package dev.lenient.internal.core.fixrun;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.protocol.BuildOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Where the compilations of a {@code fix} run leave their facts and their parts of the patch.
 *
 * @param base the folder that the paths in the patch are relative to
 * @param pass how many times the build has run before
 */
public record FixFolder(Path folder, Path base, int pass) {
  /** A wish can lead to another. Once none is heard, a rethrow serves instead. */
  private static final int PASSES_WITH_WISHES = 4;

  private static final String FACTS = ".facts";
  private static final String PATCH = ".patch";

  /** A fact about a class or a method. */
  public record Line(Fact fact, String subject, String value) {
    @Override
    public String toString() {
      return fact + "\t" + subject + "\t" + value;
    }
  }

  public static FixFolder decode(String encoded) {
    List<String> words = BuildOptions.decode(encoded);
    return new FixFolder(
        Path.of(words.get(0)), Path.of(words.get(1)), Integer.parseInt(words.get(2)));
  }

  public String encode() {
    return BuildOptions.encode(List.of(folder.toString(), base.toString(), String.valueOf(pass)));
  }

  /** Its base holds every source that was seen. */
  public FixFolder nextPass() throws IOException {
    Path wider = base;
    for (Line line : all(Fact.NEEDS_BASE)) {
      wider = wider.startsWith(line.value()) ? Path.of(line.value()) : wider;
    }
    return new FixFolder(folder, wider, pass + 1);
  }

  boolean takesWishes() {
    return pass < PASSES_WITH_WISHES;
  }

  /** What all compilations have said of one kind. */
  public List<Line> all(Fact fact) throws IOException {
    return facts().values().stream()
        .flatMap(List::stream)
        .filter(line -> line.fact() == fact)
        .toList();
  }

  /**
   * The facts that an earlier module would have acted on. While they grow, the build runs again.
   */
  public Set<Line> feedback() throws IOException {
    Set<Line> lines = new HashSet<>(all(Fact.NEEDS_BASE));
    if (files(FACTS).size() > 1) {
      lines.addAll(all(Fact.WISHES));
      lines.addAll(all(Fact.OBJECTS));
      lines.addAll(all(Fact.REMOVES_CATCH).isEmpty() ? List.of() : all(Fact.LEAKS_INTO));
    }
    return lines;
  }

  public List<byte[]> patches() throws IOException {
    List<byte[]> patches = new ArrayList<>();
    for (Path file : files(PATCH)) {
      patches.add(Files.readAllBytes(file));
    }
    return patches;
  }

  /** By the name of their compilation. */
  Map<String, List<Line>> facts() throws IOException {
    Map<String, List<Line>> facts = new TreeMap<>();
    for (Path file : files(FACTS)) {
      facts.put(
          String.valueOf(file.getFileName()).replace(FACTS, ""),
          Files.readAllLines(file, UTF_8).stream()
              .map(line -> line.split("\t", 3))
              .map(words -> new Line(Fact.valueOf(words[0]), words[1], words[2]))
              .toList());
    }
    return facts;
  }

  void save(String name, Collection<String> facts, byte[] patch) throws IOException {
    Files.write(folder.resolve(name + PATCH), patch);
    // A parallel module may be reading.
    Path draft = Files.write(folder.resolve(name), facts, UTF_8);
    Files.move(draft, folder.resolve(name + FACTS), StandardCopyOption.ATOMIC_MOVE);
  }

  private List<Path> files(String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
