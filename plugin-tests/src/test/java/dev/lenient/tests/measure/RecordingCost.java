package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What it costs to record footprints, and to judge by them. */
final class RecordingCost {
  private static final int CLASSES = 500;
  private static final int TESTS_EACH = 100;
  private static final int ERRORS_EACH = 10;

  private RecordingCost() {}

  /** Only Surefire runs. The base has nothing in the test JVM. */
  static void ofTestPhase(Path module, Path scratch) {
    Path valid = new Checkout(module, scratch).root;
    Path unfinished = new Checkout(module, scratch).root;
    Folders.write(
        unfinished.resolve("src/main/java/draft/Draft.java"),
        "package draft;\nfinal class Draft { @Timed Prices prices = Prices.all(); }\n");
    for (Path root : List.of(valid, unfinished)) {
      maven(root, List.of(), "process-test-classes");
    }
    new Race(
            valid.getFileName() + ", surefire:test",
            "valid code",
            () -> maven(valid, List.of(), "surefire:test"))
        .add(
            "verdict=FILE",
            Race.FOR_THE_REST,
            () -> maven(valid, List.of("verdict=verdict.json"), "surefire:test"))
        .add(
            "silent damage", Race.FOR_THE_REST, () -> maven(unfinished, List.of(), "surefire:test"))
        .run(0);
  }

  private static Sample maven(Path root, List<String> words, String goal) {
    Command command =
        new Command(
            Launcher.COMMAND, words, "mvn", "-B", "-q", "-Dmaven.test.failure.ignore", goal);
    return Sample.ofWaiting(() -> command.in(root).run().ok());
  }

  /** The launcher, Maven and the test JVM each get 512 MB. */
  static void atScale(Path scratch) {
    TestProject project =
        new TestProject(scratch)
            .with(
                "pom.xml",
                TestProject.pom(
                    "large", "", List.of("org.junit.jupiter:junit-jupiter:5.13.4"), ""));
    for (int i = 0; i < CLASSES; i++) {
      project.with(
          "src/main/java/p/Part" + i + ".java",
          "package p; class Part" + i + " { int calls;\n" + each(RecordingCost::method) + "}");
      String test =
          "@org.junit.jupiter.api.Test void test%1$d() { new Part" + i + "().run%1$d(); }";
      project.with(
          "src/test/java/p/Part" + i + "Test.java",
          "package p; class Part" + i + "Test {\n" + each(test::formatted) + "}");
    }
    long start = System.nanoTime();

    Result run =
        new Command(Launcher.COMMAND, "verdict=verdict.json", "mvn", "-B", "-q", "test")
            .with("JAVA_TOOL_OPTIONS", "-Xmx512m")
            .in(scratch)
            .run();

    String counts =
        "%d tests: %d passed, 0 failed, %d blocked"
            .formatted(
                CLASSES * TESTS_EACH, CLASSES * (TESTS_EACH - ERRORS_EACH), CLASSES * ERRORS_EACH);
    assertThat(
            run.lines().stream()
                .filter(line -> line.matches("lenient: .*|.*OutOfMemory.*"))
                .toList()
                .toString())
        .contains(counts);
    System.out.printf("%s, in 512 MB and %.0f s%n", counts, (System.nanoTime() - start) / 1e9);
  }

  private static String method(int number) {
    return "void run%d() { calls++; %s}"
        .formatted(number, number < ERRORS_EACH ? "missing(); " : "");
  }

  private static String each(IntFunction<String> member) {
    return IntStream.range(0, TESTS_EACH).mapToObj(member).collect(joining("\n", "", "\n"));
  }
}
