package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real {@code javac} processes, where a JVM warning or a missing flag would show. */
class CommandLineTest {
  private static final String JDKS = "dev.lenient.tests.support.Jdk#installed";
  private static final Path DEMO = Project.ROOT.resolve("samples/demo/Demo.java");
  private static final List<String> WARNINGS =
      List.of("6 unreported", "10 never-thrown", "15 unreachable");

  @TempDir Path classes;

  @ParameterizedTest
  @MethodSource(JDKS)
  void demo_warnsThriceAndRunsWithoutTheJar(Jdk jdk) {
    Result built = jdk.javac(Project.lenient(), "-d", classes, DEMO).run().ok();

    assertThat(built.warnings()).isEqualTo(WARNINGS);
    assertThat(built.lines()).hasSize(3 * 3 + 1);
    assertThat(built.lines().get(0))
        .endsWith(
            "Demo.java:6: warning: [lenient:unreported] unreported exception InterruptedException;"
                + " must be caught or declared to be thrown");
    assertThat(jdk.java("-cp", classes, "Demo").run().lines()).containsExactly("It runs.");
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void onTheClassPath_worksToo(Jdk jdk) {
    Result built = jdk.javac("-cp", Project.JAR, "-Xplugin:Lenient", "-d", classes, DEMO).run();

    assertThat(built.ok().warnings()).isEqualTo(WARNINGS);
    assertThat(built.lines()).hasSize(3 * 3 + 1);
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void badArgument_writesNoClass(Jdk jdk) {
    Result built = jdk.javac(Project.lenient("al=warn"), "-d", classes, DEMO).run();

    assertThat(built.status()).isEqualTo(1);
    assertThat(built.output()).endsWith("\n1 error\n");
    assertThat(Folders.files(classes, "")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void closedCompiler_namesFlagsThatWork(Jdk jdk) {
    List<Object> closed =
        List.of("-J--limit-modules=jdk.compiler,jdk.zipfs", Project.lenient(), "-d", classes, DEMO);

    Result refused = jdk.javac(closed).run();

    assertThat(refused.output()).contains("cannot work with the javac of JDK " + jdk.version());
    assertThat(refused.output()).endsWith("\n1 error\n");
    List<String> flags =
        refused.lines().stream().map(String::strip).filter(line -> line.startsWith("-J")).toList();
    assertThat(jdk.javac(flags, closed).run().ok().warnings()).isEqualTo(WARNINGS);
  }
}
