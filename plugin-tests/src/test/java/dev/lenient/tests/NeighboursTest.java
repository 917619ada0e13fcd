package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lenient.tests.support.ErrorProne;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Generator;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Other extensions in the same compilation, before Lenient on the path and after it. */
@Tag("slow")
class NeighboursTest {
  private static final String ORDERS = "orders";
  private static final String UNFINISHED =
      """
      public class App {
        public static void main(String[] args) {
          try { System.out.println("ran"); } catch (java.io.IOException e) {}
          return;
          System.gc();
        }
      }
      """;

  @TempDir Path temp;

  static Stream<Arguments> orders() {
    return Jdk.installed().stream()
        .flatMap(jdk -> Stream.of(Arguments.of(jdk, true), Arguments.of(jdk, false)));
  }

  private Result compile(
      Jdk jdk, boolean lenientFirst, List<Path> others, String source, Object... flags) {
    List<Path> processors = new ArrayList<>(others);
    processors.add(lenientFirst ? 0 : others.size(), Project.JAR);
    return jdk.javac(
            List.of("-cp", Project.path(others), "-processorpath", Project.path(processors)),
            List.of("-Xplugin:Lenient", "-d", temp.resolve("classes")),
            List.of(flags),
            Folders.write(temp.resolve("App.java"), source))
        .run();
  }

  private List<String> run(Jdk jdk) {
    return jdk.java("-cp", temp.resolve("classes"), "App").run().ok().lines();
  }

  @ParameterizedTest
  @MethodSource(ORDERS)
  void lombokErrorProneAndAutoValue_allDoTheirWork(Jdk jdk, boolean lenientFirst) {
    List<String> errorProne =
        ErrorProne.flags(
            "-XepDisableAllChecks -Xep:SelfAssignment:WARN -Xep:UnusedVariable:WARN -Xep:Finally:WARN");

    Result built =
        compile(
            jdk,
            lenientFirst,
            Project.libraries("(lombok|auto-value|error_prone_core|dataflow-errorprone)-.*"),
            """
            public class App {
              @lombok.Data static class Point { private int x = 3; }
              @com.google.auto.value.AutoValue abstract static class Name { abstract String text(); }
              static class Stub { { throw new Error(); } }
              public static void main(String[] args) {
                Thread.sleep(1);
                args = args;
                lombok.val x = java.util.Optional.of(new Point()).map(point -> {
                  return point.getX();
                  System.gc();
                });
                System.out.println(x.get() + new AutoValue_App_Name("a").text());
                return;
                System.gc();
              }
            }
            """,
            errorProne);

    assertThat(built.ok().warnings())
        .containsExactly("4 unreachable", "6 unreported", "10 unreachable", "14 unreachable");
    assertThat(built.output()).contains("App.java:7: warning: [SelfAssignment]");
    assertThat(run(jdk)).containsExactly("3a");
  }

  @ParameterizedTest
  @MethodSource(ORDERS)
  void generatedSource_isLenientToo(Jdk jdk, boolean lenientFirst) {
    Result built =
        compile(
            jdk,
            lenientFirst,
            generator(),
            """
            public class App {
              static Generated field = new Generated();
              public static void main(String[] args) {
                Runnable early = System.in::available;
                field.run();
              }
            }
            """);

    assertThat(built.ok().warnings())
        .containsExactly("4 unreported", "1 unreported", "1 unreachable");
    assertThat(run(jdk)).containsExactly("generated");
  }

  @ParameterizedTest
  @MethodSource(ORDERS)
  void errorsBetweenRounds_areReportedOnce(Jdk jdk, boolean lenientFirst) {
    String source = "public class App { Generated known; Missing unknown; }";

    Result unresolved = compile(jdk, lenientFirst, generator(), source);
    Result raised = compile(jdk, lenientFirst, generator(), "class App {}", "-Acomplain");

    assertThat(unresolved.lines().stream().filter(line -> line.contains("error:"))).hasSize(1);
    assertThat(unresolved.output()).contains("class Missing");
    assertThat(raised.lines()).containsExactly("error: a complaint", "1 error");
  }

  @ParameterizedTest
  @MethodSource(ORDERS)
  void errorsThatLombokMutes_stayMuted(Jdk jdk, boolean lenientFirst) {
    String source =
        """
        @lombok.experimental.ExtensionMethod(java.util.Arrays.class)
        public class App {
          @lombok.RequiredArgsConstructor static class Box { final int size; }
          public static void main(String[] args) {
            lombok.val numbers = new int[] {2, 1};
            numbers.sort();
            lombok.val text = numbers.copyOf(1).toString();
            System.out.println(new Box(numbers[0]).size);
          }
        }
        """;

    assertThat(compile(jdk, lenientFirst, Project.libraries("lombok-.*"), source).ok().warnings())
        .isEmpty();
    assertThat(run(jdk)).containsExactly("1");
  }

  @ParameterizedTest
  @MethodSource(ORDERS)
  void manifoldReplacesTheLog_andErrorsStillCount(Jdk jdk, boolean lenientFirst) {
    for (String members :
        List.of("int wrong = \"text\";", "Missing field;", "void f() { return; missing(); }")) {
      Result built = withManifold(jdk, lenientFirst, "exceptions", "class App {" + members + "}");

      assertThat(built.status()).isEqualTo(1);
      assertThat(built.lines()).contains("1 error");
      assertThat(Folders.files(temp.resolve("classes"), ".class")).isEmpty();
    }

    assertThat(withManifold(jdk, lenientFirst, "exceptions", UNFINISHED).ok().warnings())
        .containsExactly("3 never-thrown", "5 unreachable");
    assertThat(run(jdk)).containsExactly("ran");
  }

  @ParameterizedTest
  @MethodSource(ORDERS)
  void manifoldReplacesTheTypeChecker_andTheErrorNamesTheRemedy(Jdk jdk, boolean lenientFirst) {
    assumeTrue(jdk.version() < 25, "this manifold-ext crashes javac 25 on its own");
    String extensions = "ext|ext-rt";
    Result refused = withManifold(jdk, lenientFirst, extensions, UNFINISHED);

    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.output())
        .contains("has replaced javac's type checker; pass unreachable=error");

    String live = UNFINISHED.replace("System.gc();", "");
    assertThat(
            withManifold(jdk, lenientFirst, extensions, live, "unreachable=error").ok().warnings())
        .containsExactly("3 never-thrown");
    assertThat(run(jdk)).containsExactly("ran");
  }

  private Result withManifold(
      Jdk jdk, boolean lenientFirst, String modules, String source, String... arguments) {
    List<Path> jars =
        new ArrayList<>(Project.libraries("manifold(-(rt|util|" + modules + "))?-[0-9].*"));
    List<String> plugins = new ArrayList<>(List.of("-Xplugin:Manifold no-bootstrap"));
    jars.add(lenientFirst ? 0 : jars.size(), Project.JAR);
    plugins.add(lenientFirst ? 0 : 1, "-Xplugin:Lenient " + String.join(" ", arguments));
    return jdk.javac(
            List.of("-cp", Project.path(jars), "-processorpath", Project.path(jars)),
            List.of(plugins, "-d", temp.resolve("classes")),
            Folders.write(temp.resolve("App.java"), source))
        .run();
  }

  private List<Path> generator() {
    Path services = temp.resolve("services");
    Folders.write(
        services.resolve("META-INF/services/" + Processor.class.getName()),
        Generator.class.getName());
    return List.of(services, Project.TARGET.resolve("test-classes"));
  }
}
