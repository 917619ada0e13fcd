package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Runner;
import dev.lenient.tests.support.RunnerReports;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Holds the verdict on valid code against the reports of each runner, under each tool. */
final class Runners {
  private Runners() {}

  /**
   * Takes parts, or else a folder in which a build has just run with {@code verdict=verdict.json}.
   */
  public static void main(String[] words) {
    if (words.length == 1 && words[0].contains("/")) {
      System.exit(agrees(words[0], new TestProject(Path.of(words[0]))) ? 0 : 1);
    }
    Parts parts = new Parts();
    for (String surefire : List.of("2.22.2", "3.5.4", "3.6.1")) {
      parts.add(
          "surefire-" + surefire,
          scratch ->
              all(
                  scratch,
                  (runner, root) -> runner.underMaven(root, surefire),
                  Tools.mavens().get(0),
                  "-B",
                  "test"));
    }
    parts.add("gradle", scratch -> gradle(scratch, Tools.gradles().get(0)));
    parts.add("older-gradle", scratch -> gradle(scratch, Tools.gradles().get(1)));
    parts.run(words);
  }

  private static void gradle(Path scratch, Tools.OnJdk gradle) {
    List<Object> home =
        List.of("--gradle-user-home", Project.TARGET.resolve("gradle-homes/runners"));
    try {
      all(scratch, Runner::underGradle, gradle, home, "test");
    } finally {
      gradle.plain(scratch, home, "--stop").run();
    }
  }

  private static void all(
      Path scratch, BiFunction<Runner, Path, TestProject> make, Tools.OnJdk tool, Object... words) {
    List<Runner> wrong = new ArrayList<>();
    for (Runner runner : Runner.values()) {
      TestProject project = make.apply(runner, scratch.resolve(runner.name()));
      Result run = project.run(tool, "", words);
      Folders.write(project.root().resolve("log"), run.output());
      if (runsNothing(project.root())) {
        Path plain = make.apply(runner, scratch.resolve(runner + "-plain")).root();
        tool.plain(plain, words).run();
        if (runsNothing(plain)) {
          System.out.println(runner + ": a plain build does not run this pair");
          continue;
        }
      }
      if (!agrees(runner.name(), project) || run.status() != 1) {
        wrong.add(runner);
      }
    }
    assertThat(wrong).isEmpty();
  }

  private static boolean runsNothing(Path project) {
    return RunnerReports.in(project).cases().stream()
        .noneMatch(each -> each.state().equals("passed"));
  }

  private static boolean agrees(String name, TestProject project) {
    RunnerReports reports = RunnerReports.in(project.root());
    List<String> differences = reports.differencesFrom(project.verdict());
    System.out.printf(
        "%s: %d cases, %d entries, %d differences%n",
        name, reports.cases().size(), project.states().size(), differences.size());
    differences.stream().limit(10).forEach(each -> System.out.println("  " + each));
    return differences.isEmpty() && !runsNothing(project.root());
  }
}
