package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code java -jar lenient.jar run}. */
@Tag("slow")
class ScriptTest {
  private static final String JDKS = "dev.lenient.tests.support.Jdk#installed";

  @TempDir Path temp;

  private Command lenient(Jdk jdk, Object... words) {
    return jdk.java("-jar", Project.JAR, List.of(words)).in(temp);
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void passesOnInputArgumentsAndStatus_andLeavesNoFiles(Jdk jdk) {
    Path script =
        Folders.write(
            temp.resolve("echo-it"),
            """
            #!/usr/bin/env -S java -jar lenient.jar run
            public class Echo {
              public static void main(String[] args) {
                System.out.println(new String(System.in.readAllBytes()) + java.util.List.of(args));
                System.exit(7);
              }
            }
            """);

    Result result = lenient(jdk, "run", "echo-it", "a b", "--help", "x=y").reading("in").run();

    assertThat(result.status()).isEqualTo(7);
    assertThat(result.output()).startsWith("echo-it:4: warning: [lenient:unreported]");
    assertThat(result.output()).endsWith("in[a b, --help, x=y]\n");
    assertThat(Folders.files(temp, "")).containsExactly(script);
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void takesAClassPathPluginArgumentsAndSourcesBesideIt(Jdk jdk) {
    Path library =
        Folders.write(temp.resolve("x/Lib.java"), "public class Lib { public static int n = 4; }");
    jdk.javac("-d", "lib", library).in(temp).run().ok();
    Folders.write(temp.resolve("Near.java"), "class Near { static int n() { return 2; ; } }");
    Folders.write(
        temp.resolve("S.java"),
        """
        class S {
          public static void main(String[] args) {
            new Thread(() -> { Thread.sleep(50); System.out.println(Lib.n + "" + Near.n()); }).start();
          }
        }
        """);

    assertThat(lenient(jdk, "run", "-cp", "lib", "all=ignore", "S.java").run())
        .isEqualTo(new Result(0, "42\n"));
    assertThat(lenient(jdk, "run", "--class-path=lib", "all=error", "S.java").run().status())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void uncaughtException_looksAsUnderJava(Jdk jdk) {
    Folders.write(
        temp.resolve("S.java"),
        "class S { public static void main(String[] a) { throw new IllegalStateException(\"x\"); } }");

    assertThat(lenient(jdk, "run", "S.java").run()).isEqualTo(jdk.java("S.java").in(temp).run());
  }

  @Test
  void compactSourceFile_runs() {
    assumeTrue(Jdk.newest().version() >= 25, "needs JDK 25");
    Folders.write(temp.resolve("S.java"), "void main() { Thread.sleep(1); IO.println(\"hi\"); }");

    assertThat(lenient(Jdk.newest(), "run", "all=ignore", "S.java").run())
        .isEqualTo(new Result(0, "hi\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run Absent.java | 1 | lenient: file not found: Absent.java
          run .           | 1 | lenient: . is a directory; name a file
          run Empty.java  | 1 | lenient: Empty.java has no class with a main method
          run             | 2 | lenient: run needs a source file, as in: run Script.java
          run -x S.java   | 2 | lenient: unknown option -x; see --help
          walk            | 2 | lenient: unknown command "walk". Lenient runs mvn, gradle, ant and javac, and --help lists its own commands
          --version       | 0 | lenient 0.1.0
          """)
  void answersInOneLine(String words, int status, String line) {
    Folders.write(temp.resolve("Empty.java"), "");

    assertThat(lenient(Jdk.newest(), List.of(words.split(" "))).run())
        .isEqualTo(new Result(status, line + "\n"));
  }

  @Test
  void withoutACompiler_saysSoAndStillHelps() {
    List<Object> jre = List.of("--limit-modules", "java.base", "-jar", Project.JAR);

    Result result = Jdk.newest().java(jre, "run", "S.java").run();

    assertThat(result.output()).matches("lenient: .* has no compiler; run with a JDK\n");
    assertThat(Jdk.newest().java(jre, "--help").run().ok().output()).contains("run [-cp PATH]");
  }
}
