package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A build's daemon loads Lenient once, until its jar is replaced. */
class KeptClassesTest {
  private static final String DAEMON =
      """
      public class Daemon {
        public static void main(String[] unused) {
          for (int i = 0; i < 4; i++) {
            if (i == 3) { new java.io.File("lenient.jar").setLastModified(1_000_000); }
            int status = javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-processorpath", "lenient.jar", "-Xplugin:Lenient", "-d", "out", "A.java");
            System.out.println("status " + status);
          }
        }
      }""";

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Jdk#installed")
  void laterCompilations_loadNothingAgain(Jdk jdk, @TempDir Path temp) {
    Folders.write(temp.resolve("lenient.jar"), Folders.bytes(Project.JAR));
    Folders.write(temp.resolve("A.java"), "class A { void f() { return; f(); } }");
    Folders.write(temp.resolve("Daemon.java"), DAEMON);

    Result run = jdk.java("-verbose:class", "Daemon.java").in(temp).run().ok();

    assertThat(
            run.lines().stream()
                .filter(line -> line.startsWith("status ") || line.contains(".Wiring source"))
                .map(line -> line.startsWith("status ") ? line : "loaded"))
        .containsExactly("loaded", "status 0", "status 0", "status 0", "loaded", "status 0")
        .inOrder();
  }
}
