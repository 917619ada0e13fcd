package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What {@code build} adds to a command that compiles one valid file. */
final class Launcher {
  private static final String POM =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>one</artifactId><version>1</version>
        <build><plugins>
          <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
            <configuration><release>17</release></configuration></plugin>
        </plugins></build>
      </project>
      """;

  private Launcher() {}

  static void measure(Path scratch, int rounds) {
    Jdk jdk = Jdk.installed().get(0);
    Path source = scratch.resolve("src/main/java/A.java");
    Folders.write(scratch.resolve("pom.xml"), POM);
    Folders.write(scratch.resolve("settings.gradle"), "");
    Folders.write(scratch.resolve("build.gradle"), "plugins { id 'java' }");
    race(new Tools.OnJdk(jdk.tool("javac"), jdk), scratch, rounds, "-d", "out", source);
    race(Tools.mavens().get(0), scratch, rounds, "-B", "-q", "compile");
    Tools.gradle()
        .map(gradle -> new Tools.OnJdk(gradle, jdk))
        .ifPresent(
            gradle -> {
              race(gradle, scratch, rounds, "--offline", "-q", "classes");
              gradle.plain(scratch, "--stop").run();
            });
  }

  /** The first rounds warm the caches and the daemon, and do not count. */
  private static void race(Tools.OnJdk tool, Path project, int rounds, Object... arguments) {
    Command plain = tool.plain(project, arguments);
    Command lenient =
        new Command(
                tool.jdk().tool("java"),
                "-jar",
                Project.JAR,
                "build",
                tool.program(),
                List.of(arguments))
            .in(project)
            .with("JAVA_HOME", tool.jdk().home());
    double[] base = new double[rounds];
    double[] added = new double[rounds];
    for (int round = -rounds / 4; round < rounds; round++) {
      boolean plainFirst = round % 2 == 0;
      double first = millis(plainFirst ? plain : lenient, project);
      double second = millis(plainFirst ? lenient : plain, project);
      if (round >= 0) {
        base[round] = plainFirst ? first : second;
        added[round] = plainFirst ? second - first : first - second;
      }
    }
    Arrays.sort(added);
    System.out.printf(
        "%s, %s, %d rounds: plain takes %.0f ms, build adds %.0f ms (quartiles %.0f to %.0f)%n",
        tool.program().getFileName(),
        tool.jdk(),
        rounds,
        Sample.median(base),
        Sample.median(added),
        added[rounds / 4],
        added[rounds * 3 / 4]);
  }

  /** Each run has an edit to compile. */
  private static double millis(Command command, Path project) {
    Folders.write(
        project.resolve("src/main/java/A.java"),
        "class A { long n = " + System.nanoTime() + "L; }");
    long start = System.nanoTime();
    command.run().ok();
    return (System.nanoTime() - start) / 1e6;
  }
}
