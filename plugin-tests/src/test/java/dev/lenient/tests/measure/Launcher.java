package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.List;

/** What {@code lenient} adds to a command that compiles one valid file. */
final class Launcher {
  static final Path COMMAND = Project.ROOT.resolve("plugin/target/dist/bin/lenient");

  private Launcher() {}

  static void measure(Path project) {
    Folders.write(project.resolve("pom.xml"), TestProject.pom("one", "", List.of(), ""));
    Folders.write(project.resolve("settings.gradle"), "");
    Folders.write(project.resolve("build.gradle"), "plugins { id 'java' }");
    race(project, 1, "mvn", "-B", "-q", "compile");
    Tools.gradle()
        .ifPresent(
            gradle -> {
              race(project, 10, gradle, "--offline", "-q", "classes");
              new Command(gradle, "--stop").run();
            });
  }

  private static void race(Path project, int warmUpRounds, Object... command) {
    new Race(
            String.join(" ", Command.flatten(command)),
            "plain",
            () -> afterAnEdit(project, command))
        .add("lenient", Race.FOR_VALID_CODE, () -> afterAnEdit(project, COMMAND, List.of(command)))
        .run(warmUpRounds);
  }

  private static Sample afterAnEdit(Path project, Object... command) {
    Folders.write(
        project.resolve("src/main/java/A.java"),
        "class A { long n = " + System.nanoTime() + "L; }");
    return Sample.ofWaiting(() -> new Command(command).in(project).run().ok());
  }
}
