package dev.lenient.tests.measure;

import static java.util.stream.Collectors.joining;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The time from one edit to the result of the tests. The edit is to a new class with three tests,
 * which are blocked whenever Lenient has an error to defer.
 */
final class EditLoop {
  private static final String VALID = "Math.abs(%dL)";
  private static final String UNFINISHED = "Prices.of(%dL)";
  private static final String GRADLE_BUILD =
      """
      plugins { id 'java' }
      sourceSets.main.java { srcDirs file('target/generated-sources').listFiles() ?: []; exclude 'module-info.java' }
      dependencies { implementation files('%s'.split(File.pathSeparator)) }
      test { useJUnitPlatform(); include '**/*Test.class' }
      """;

  private final Checkout checkout;

  EditLoop(Checkout checkout) {
    this.checkout = checkout;
    boolean isJUnit4 =
        checkout.dependencies.stream().anyMatch(jar -> jar.toString().contains("junit-4"));
    String test = isJUnit4 ? "org.junit.Test" : "org.junit.jupiter.api.Test";
    Folders.write(
        checkout.root.resolve("src/test/java/draft/DraftTest.java"),
        Stream.of("a", "b", "c")
            .map(name -> "@" + test + " public void " + name + "() { Draft.total(); }\n")
            .collect(joining("", "package draft;\npublic class DraftTest {\n", "}\n")));
  }

  void measureLoop() {
    List<Object> lenient = List.of(Launcher.COMMAND, "blocked=skip");
    new Race(checkout + ", mvn test", "plain", () -> maven(VALID, "mvn", "test"))
        .add("lenient", Race.FOR_THE_REST, () -> maven(UNFINISHED, lenient, "mvn", "test"))
        .add("plain, no tests run", Race.FOR_THE_REST, () -> maven(VALID, "mvn", "test-compile"))
        .run(1);
    Tools.gradle().ifPresent(this::measureContinuous);
  }

  private Sample maven(String expression, Object... command) {
    edit(expression);
    return Sample.ofWaiting(
        () -> new Command(List.of(command), "-B", "-q", "-Drat.skip").in(checkout.root).run().ok());
  }

  private void edit(String expression) {
    Folders.write(
        checkout.root.resolve("src/main/java/draft/Draft.java"),
        "package draft;\nfinal class Draft { private Draft() {} static void total() { System.out.println(%s); } }\n"
            .formatted(expression.formatted(System.nanoTime())));
  }

  private void measureContinuous(Path gradle) {
    Folders.write(checkout.root.resolve("settings.gradle"), "");
    Folders.write(
        checkout.root.resolve("build.gradle"),
        GRADLE_BUILD.formatted(Project.path(checkout.dependencies)));
    for (List<String> words : List.of(List.<String>of(), List.of("retest"))) {
      try {
        edit(UNFINISHED);
        timeRounds(
            words,
            new Command(Launcher.COMMAND, words, gradle, "--offline", "--continuous", "test")
                .in(checkout.root)
                .start());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    new Command(gradle, "--stop").run();
  }

  /** The first three rounds warm the daemon. */
  private void timeRounds(List<String> words, Process build) {
    Iterator<String> output = build.inputReader().lines().iterator();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    String verdict = "";
    for (int round = 0; round < 8; round++) {
      long start = System.nanoTime();
      verdict = "";
      for (boolean waits = false; !waits || verdict.isEmpty(); ) {
        String line = output.next();
        waits |= line.contains("Waiting for changes");
        verdict = line.startsWith("lenient: ") ? line : verdict;
      }
      if (round >= 3) {
        seconds.accept((System.nanoTime() - start) / 1e9);
      }
      edit(UNFINISHED);
    }
    build.destroy();
    build.onExit().join();
    System.out.printf(
        "%s, %s gradle --continuous, %d rounds: %.2f s (%.2f to %.2f); %s%n",
        checkout,
        words,
        seconds.getCount(),
        seconds.getAverage(),
        seconds.getMin(),
        seconds.getMax(),
        verdict);
  }
}
