package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Breaks commons-io again and again, and holds {@code defer} against stock javac each time. */
public final class BreakageRun {
  private static final Pattern PLACE =
      Pattern.compile("(?m)^(\\S+\\.java:\\d+): (?:error: |warning: \\[lenient:[a-z-]+] )(.*)");

  private final Javac javac;
  private final Path scratch;
  private final Path sources;
  private final Path intact;
  private final Map<Path, String> texts = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private int edits;

  public BreakageRun(Javac javac, Path scratch) {
    this.javac = javac;
    this.scratch = scratch;
    this.sources = Library.COMMONS_IO.unpack(scratch);
    this.intact = Folders.fresh(scratch);
    javac.compile(Library.COMMONS_IO.arguments(sources, intact)).ok();
    Folders.files(sources, ".java").forEach(file -> texts.put(file, Folders.read(file)));
  }

  /** Goes on until {@code count} edits have made stock javac fail. */
  public BreakageRun run(int count, long seed) {
    Random random = new Random(seed);
    List<Path> files = List.copyOf(texts.keySet());
    while (edits < count) {
      Path file = files.get(random.nextInt(files.size()));
      String broken = Refactoring.apply(Sources.parse(file), random);
      if (broken != null) {
        Folders.write(file, broken);
        check(file);
        Folders.write(file, texts.get(file));
      }
    }
    return this;
  }

  /** Crashes, classes that the verifier rejects, and errors that went unmentioned. */
  public List<String> faults() {
    return faults;
  }

  /** The first error of each edit that did not compile. */
  public List<String> refusals() {
    return refusals;
  }

  /** Compiles the file and all that name its class, against the intact classes of the rest. */
  private void check(Path file) {
    Pattern name =
        Pattern.compile("\\b" + file.getFileName().toString().replace(".java", "") + "\\b");
    List<Path> affected =
        texts.keySet().stream()
            .filter(other -> other.equals(file) || name.matcher(texts.get(other)).find())
            .toList();
    Path out = Folders.fresh(scratch);
    List<Object> flags =
        List.of("-encoding", "UTF-8", "-Xmaxwarns", "100000", "-cp", intact, affected);
    Result stock = javac.compile("-d", out.resolve("stock"), flags);
    if (stock.status() != 0) {
      edits++;
      Path classes = Folders.fresh(out);
      Result lenient = javac.compile(Project.lenient("defer"), "-d", classes, flags);
      List<String> unmentioned = new ArrayList<>(places(stock));
      unmentioned.removeAll(places(lenient));
      String rejected = javac.verify(classes, intact).output();
      if (lenient.status() > 1
          || lenient.output().contains("\tat ")
          || !unmentioned.isEmpty()
          || !rejected.isEmpty()) {
        Path kept = Folders.write(out.resolve(file.getFileName()), Folders.read(file));
        faults.add(kept + ": " + unmentioned + rejected + lenient.output());
        return;
      }
      if (lenient.status() != 0) {
        refusals.add(
            lenient.lines().stream()
                .filter(line -> line.contains("error: "))
                .findFirst()
                .orElseThrow());
      }
    }
    Folders.delete(out);
  }

  private static List<String> places(Result result) {
    return PLACE
        .matcher(result.output())
        .results()
        .map(m -> m.group(1) + " " + m.group(2))
        .toList();
  }
}
