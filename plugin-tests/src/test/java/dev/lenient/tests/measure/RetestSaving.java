package dev.lenient.tests.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What {@code retest} saves after an edit of one method, which changes no result. */
final class RetestSaving {
  private static final Pattern METHOD =
      Pattern.compile(
          "(?m)^ +(?!new |else |return |(?:public|protected|private) \\w+\\()[\\w<][\\w<>\\[\\]?,.@ ]* \\w+\\([^;{}]*\\)(?: throws [\\w, ]+)? \\{$");
  private static final Pattern CASE =
      Pattern.compile(
          "<testcase name=\"(.[^\"(\\[]*)[^\"]*\" classname=\"([^\"]*)\" time=\"([^\"]*)\"");
  private static final int EDITS_FOR_EACH_PLAIN_RUN = 4;

  private final Retested copy;
  private final Retested plainCopy;
  private final Map<String, Double> secondsByTest = new HashMap<>();

  RetestSaving(Path module, Path scratch) {
    copy = new Retested(module, scratch);
    plainCopy = new Retested(module, scratch);
  }

  void measure() {
    Random random = new Random(Long.getLong("seed", 1));
    List<Double> plain = new ArrayList<>();
    List<Double> retest = new ArrayList<>();
    List<Set<String>> chosen = new ArrayList<>();
    runPlain();
    copy.testsOf("retest");
    for (int round = 0; round < Integer.getInteger("edits", 31); round++) {
      editAMethod(random);
      Map<String, JsonNode> tests = new HashMap<>();
      retest.add(Sample.ofWaiting(() -> tests.putAll(copy.testsOf("retest"))).wall());
      chosen.add(
          tests.values().stream()
              .filter(test -> !test.has("carried"))
              .map(test -> test.get("class").asText() + "." + test.get("name").asText())
              .collect(Collectors.toSet()));
      if (round % EDITS_FOR_EACH_PLAIN_RUN == 0) {
        plain.add(Sample.ofWaiting(this::runPlain).wall());
        readTimes();
      }
    }
    double all = secondsOf(secondsByTest.keySet());
    double base = percentile(plain, 50);
    System.out.printf(
        "%d edits; plain mvn test takes %.1f s, and its tests %.1f s%n",
        retest.size(), base, all / plain.size());
    print("share of the test time", chosen.stream().map(tests -> secondsOf(tests) / all).toList());
    print("whole command, against plain", retest.stream().map(seconds -> seconds / base).toList());
  }

  /** Each method is as likely as any other, whether or not a test runs it. The edits add up. */
  private void editAMethod(Random random) {
    List<Map.Entry<Path, Integer>> places = new ArrayList<>();
    for (Path file : Folders.files(copy.root.resolve("src/main/java"), ".java")) {
      METHOD
          .matcher(Folders.read(file))
          .results()
          .forEach(method -> places.add(Map.entry(file, method.end())));
    }
    Map.Entry<Path, Integer> place = places.get(random.nextInt(places.size()));
    String text =
        new StringBuilder(Folders.read(place.getKey()))
            .insert(place.getValue(), " System.identityHashCode(null);")
            .toString();
    for (Retested each : List.of(copy, plainCopy)) {
      each.write(copy.root.relativize(place.getKey()).toString(), text.getBytes(UTF_8));
    }
  }

  private void runPlain() {
    new Command("mvn", "-B", "-q", "test").in(plainCopy.root).run().ok();
  }

  private void readTimes() {
    for (Path report : Folders.files(plainCopy.root.resolve("target/surefire-reports"), ".xml")) {
      CASE.matcher(Folders.read(report))
          .results()
          .forEach(
              test ->
                  secondsByTest.merge(
                      test.group(2) + "." + test.group(1),
                      Double.valueOf(test.group(3)),
                      Double::sum));
    }
  }

  private double secondsOf(Set<String> tests) {
    return tests.stream().mapToDouble(test -> secondsByTest.getOrDefault(test, 0.0)).sum();
  }

  private static void print(String name, List<Double> figures) {
    System.out.printf(
        "  %s: least %.3f, median %.3f, 90th percentile %.3f%n",
        name, percentile(figures, 0), percentile(figures, 50), percentile(figures, 90));
  }

  private static double percentile(List<Double> figures, int percent) {
    return figures.stream().sorted().toList().get(figures.size() * percent / 100);
  }
}
