package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Mishap;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Holds the verdict of a real build to what JFR sees in a second run, which Lenient does not
 * observe.
 */
final class VerdictCheck {
  private static final int EDITS = Integer.parseInt(System.getenv().getOrDefault("EDITS", "16"));
  private static final Javac JAVAC = Javac.installed().get(0);
  private static final List<Mishap> IN_TESTS =
      List.of(
          Mishap.DROP_IMPORT, Mishap.DROP_BRACE, Mishap.DROP_PARENTHESIS, Mishap.DROP_SEMICOLON);

  private final Checkout checkout;
  private final Path intact;
  private final Set<String> names;

  /** Those that fail unedited in the second run, which has another order than the build. */
  private final Set<String> unsteady;

  private final Map<String, Integer> totals = new TreeMap<>();

  VerdictCheck(Checkout checkout) {
    this.checkout = checkout;
    this.intact = checkout.newFolder();
    JAVAC.compile(checkout.arguments("main", intact)).ok();
    this.names = verdict().keySet();
    this.unsteady =
        secondRun().stream()
            .filter(run -> !run.passed())
            .map(Checkout.Run::name)
            .collect(Collectors.toSet());
  }

  /** Every fourth edit is to a test, and every fourth has a real bug beside it. */
  void measure() {
    Random random = new Random(24);
    for (int i = 0; i < EDITS; i++) {
      Map<Path, String> originals = new HashMap<>();
      boolean inTest = i % 4 == 3;
      if (i % 4 == 1) {
        plantBug(random, originals);
      }
      Mishap mishap =
          inTest
              ? IN_TESTS.get(i / 4 % IN_TESTS.size())
              : List.of(Mishap.values()).get((i - i / 4) % Mishap.values().length);
      Path file = breakOne(mishap, inTest ? "test" : "main", random, originals);
      compare(mishap + " in " + file.getFileName());
      restore(originals);
    }
    System.out.println(
        checkout
            + ", "
            + EDITS
            + " edits, "
            + names.size()
            + " test methods, of which "
            + unsteady.size()
            + " fail unedited in the second run: "
            + totals);
    assertThat(
            totals.get("passed, but reached an error")
                + totals.get("missing")
                + totals.get("really failed, but called passed"))
        .isEqualTo(0);
  }

  private void plantBug(Random random, Map<Path, String> originals) {
    Path file =
        checkout.sources("main").stream()
            .sorted(Comparator.comparingInt(each -> -Folders.bytes(each).length))
            .toList()
            .get(random.nextInt(3));
    originals.put(file, Folders.read(file));
    Folders.write(
        file,
        Folders.read(file)
            .replace("    return true;", "    return Boolean.FALSE;")
            .replace("    return this;", "    return null;"));
  }

  private Path breakOne(Mishap mishap, String set, Random random, Map<Path, String> originals) {
    while (true) {
      List<Path> files = checkout.sources(set);
      Path file = files.get(random.nextInt(files.size()));
      Map<Path, String> edited = originals.containsKey(file) ? null : mishap.apply(file, random);
      if (edited != null) {
        Map<Path, String> undo = new HashMap<>();
        edited.keySet().forEach(each -> undo.put(each, null));
        undo.put(file, Folders.read(file));
        Folders.delete(file);
        edited.forEach(Folders::write);
        Path[] before = set.equals("test") ? new Path[] {intact} : new Path[0];
        if (JAVAC.compile(checkout.arguments(set, checkout.newFolder(), before)).status() != 0) {
          originals.putAll(undo);
          return file;
        }
        restore(undo);
      }
    }
  }

  /** Null stands for a file that was not there. */
  private static void restore(Map<Path, String> originals) {
    originals.forEach(
        (file, text) -> {
          if (text == null) {
            Folders.delete(file);
          } else {
            Folders.write(file, text);
          }
        });
  }

  private List<Checkout.Run> secondRun() {
    return checkout.runTests(
        checkout.root.resolve("target/classes"),
        checkout.root.resolve("target/test-classes"),
        true);
  }

  private void compare(String edit) {
    Map<String, List<String>> states = verdict();
    Map<String, List<Checkout.Run>> seen =
        secondRun().stream().collect(Collectors.groupingBy(Checkout.Run::name));
    Map<String, List<String>> faults = new TreeMap<>();
    faults.put("missing", names.stream().filter(name -> !states.containsKey(name)).toList());
    faults.put(
        "passed, but reached an error", passedBeyond(states, seen, run -> !run.reachedAnError()));
    faults.put(
        "really failed, but called passed",
        passedBeyond(states, seen, run -> run.passed() || unsteady.contains(run.name())));
    faults.put(
        "blocked, but passes without reaching an error",
        seen.keySet().stream()
            .filter(name -> states.getOrDefault(name, List.of()).contains("blocked"))
            .filter(
                name ->
                    seen.get(name).stream().allMatch(run -> run.passed() && !run.reachedAnError()))
            .toList());
    faults.forEach((kind, tests) -> totals.merge(kind, tests.size(), Integer::sum));
    states
        .values()
        .forEach(runs -> runs.forEach(state -> totals.merge("runs " + state, 1, Integer::sum)));
    totals.merge(
        "runs that JFR saw reach an error",
        (int)
            seen.values().stream()
                .flatMap(List::stream)
                .filter(Checkout.Run::reachedAnError)
                .count(),
        Integer::sum);
    faults.values().removeIf(List::isEmpty);
    faults.replaceAll((kind, tests) -> tests.stream().limit(3).toList());
    System.out.println(
        "  "
            + edit
            + " "
            + states.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(state -> state, TreeMap::new, Collectors.counting()))
            + " "
            + faults);
  }

  /** The tests of which more runs are called passed than the second run allows. */
  private static List<String> passedBeyond(
      Map<String, List<String>> states,
      Map<String, List<Checkout.Run>> seen,
      Predicate<Checkout.Run> mayPass) {
    return seen.keySet().stream()
        .filter(
            name ->
                Collections.frequency(states.getOrDefault(name, List.of()), "passed")
                    > seen.get(name).stream().filter(mayPass).count())
        .toList();
  }

  /** The states of each test method's runs, from the project's own build. */
  private Map<String, List<String>> verdict() {
    TestProject project = new TestProject(checkout.root);
    Result run = project.run(Tools.mavens().get(0), "", "-B", "-q", "test");
    JsonNode tests = project.verdict().get("tests");
    assertWithMessage(run.output()).that(tests.size()).isGreaterThan(0);
    Map<String, List<String>> states = new TreeMap<>();
    tests.forEach(
        test ->
            states
                .computeIfAbsent(
                    test.get("class").asText() + "." + test.get("name").asText(),
                    key -> new ArrayList<>())
                .add(test.get("state").asText()));
    return states;
  }
}
