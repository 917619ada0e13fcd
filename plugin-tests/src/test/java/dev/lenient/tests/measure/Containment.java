package dev.lenient.tests.measure;

import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * How many of a library's own tests an unfinished edit costs, under {@code defer} and under ecj.
 */
final class Containment {
  private static final int ROUNDS = Integer.parseInt(System.getenv().getOrDefault("ROUNDS", "2"));
  private static final Javac JAVAC = Javac.installed().get(0);

  /** The numbers of tests: those that pass unedited, and those that cover the broken place. */
  private record Row(
      Unfinished edit,
      int all,
      int covering,
      int lost,
      int beyond,
      int lostByEcj,
      int beyondByEcj) {}

  private final Checkout checkout;
  private final Coverage coverage;
  private final List<Checkout.Run> passing;

  Containment(Checkout checkout) {
    this.checkout = checkout;
    Path classes = checkout.newFolder();
    Path tests = checkout.newFolder();
    JAVAC.compile(checkout.arguments("main", classes)).ok();
    JAVAC.compile(checkout.arguments("test", tests, classes)).ok();
    this.coverage = new Coverage(classes);
    this.passing =
        checkout.runTests(classes, tests, false).stream().filter(Checkout.Run::passed).toList();
  }

  void measure() {
    Random random = new Random(25);
    List<Row> rows = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Unfinished edit : Unfinished.values()) {
        rows.add(next(edit, random));
      }
    }
    for (boolean unused : List.of(true, false)) {
      List<Row> chosen =
          rows.stream().filter(row -> row.edit().addsOnlyUnusedCode() == unused).toList();
      double all = sum(chosen, Row::all) / 100.0;
      System.out.printf(
          "%s, %d tests, %d edits that %s: %.2f%% cover the place; Lenient keeps %.2f%% and loses %.2f%% beyond those; ecj keeps %.2f%% and loses %.2f%% beyond%n",
          checkout,
          passing.size(),
          chosen.size(),
          unused ? "add unused code" : "break used code",
          sum(chosen, Row::covering) / all,
          100 - sum(chosen, Row::lost) / all,
          sum(chosen, Row::beyond) / all,
          100 - sum(chosen, Row::lostByEcj) / all,
          sum(chosen, Row::beyondByEcj) / all);
    }
  }

  private static int sum(List<Row> rows, ToIntFunction<Row> figure) {
    return rows.stream().mapToInt(figure).sum();
  }

  /** A larger file is drawn more often, and a place that no test covers is drawn again. */
  private Row next(Unfinished edit, Random random) {
    List<Path> files = checkout.sources("main");
    int largest = files.stream().mapToInt(file -> Folders.bytes(file).length).max().orElseThrow();
    while (true) {
      Path file = files.get(random.nextInt(files.size()));
      String text = Folders.read(file);
      Unfinished.Edited edited =
          random.nextInt(largest) < text.length() ? edit.apply(Sources.parse(file), random) : null;
      BitSet broken = edited == null ? new BitSet() : coverage.probesAt(edited.places());
      List<Checkout.Run> apart =
          passing.stream().filter(run -> !run.hits().intersects(broken)).toList();
      if (edited != null && (edit.addsOnlyUnusedCode() || apart.size() < passing.size())) {
        Folders.write(file, edited.text());
        List<Checkout.Run> lenient =
            runAfter(arguments -> JAVAC.compile(Project.lenient("defer"), arguments).ok());
        List<Checkout.Run> ecj =
            runAfter(
                arguments ->
                    JAVAC
                        .jdk()
                        .java("-jar", Ecj.newest().jar(), "-17", "-proceedOnError", arguments)
                        .run());
        Folders.write(file, text);
        Row row =
            new Row(
                edit,
                passing.size(),
                passing.size() - apart.size(),
                lostOf(passing, lenient),
                lostOf(apart, lenient),
                lostOf(passing, ecj),
                lostOf(apart, ecj));
        System.out.println("  " + file.getFileName() + " " + row);
        return row;
      }
    }
  }

  private List<Checkout.Run> runAfter(Consumer<List<String>> compiler) {
    Path classes = checkout.newFolder();
    Path tests = checkout.newFolder();
    compiler.accept(checkout.arguments("main", classes));
    compiler.accept(checkout.arguments("test", tests, classes));
    return checkout.runTests(classes, tests, false);
  }

  /** The runs of a parameterized test are told apart by their number alone. */
  private static int lostOf(List<Checkout.Run> expected, List<Checkout.Run> runs) {
    Map<String, Integer> missing = new HashMap<>();
    expected.forEach(run -> missing.merge(run.name(), 1, Integer::sum));
    runs.stream()
        .filter(Checkout.Run::passed)
        .forEach(run -> missing.merge(run.name(), -1, Integer::sum));
    return missing.values().stream().mapToInt(count -> Math.max(0, count)).sum();
  }
}
