package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Saboteur;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults are put in on purpose, since no input is known that the net catches. */
@Tag("slow")
class SafetyNetTest {
  private static final String VICTIM = "int victim(int n) { return n + 1; }";

  @TempDir Path temp;

  static Stream<Arguments> faults() {
    return Javac.all().stream()
        .flatMap(
            javac ->
                Stream.of("attr", "lower", "gen", "write", "verify")
                    .map(phase -> Arguments.of(javac, phase)));
  }

  private Result compile(Javac javac, String phase, String arguments, Path... sources) {
    Path services = temp.resolve("services");
    Folders.write(
        services.resolve("META-INF/services/com.sun.source.util.Plugin"), Saboteur.class.getName());
    // In a process of its own, where only the processor path has the saboteur.
    return javac.launch(
        temp,
        "-processorpath",
        Project.path(List.of(Project.JAR, services, Project.TARGET.resolve("test-classes"))),
        List.of("-Xplugin:Lenient " + arguments, "-Xplugin:Saboteur " + phase),
        List.of("-d", temp.resolve("classes")),
        List.of(sources));
  }

  private Path source(String name, String members) {
    return Folders.write(temp.resolve(name + ".java"), "class " + name + " {\n" + members + "\n}");
  }

  private List<Path> classes() {
    return Folders.files(temp.resolve("classes"), ".class");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void faultBesideADeferredError_givesThatErrorBack(Javac javac, String phase) {
    Path source = source("A", "void f() { gone(); }\nclass One {}\n" + VICTIM + "\nclass Two {}");

    Result built = compile(javac, phase, "defer", source);

    assertThat(built.output()).contains("A.java:2: error: cannot find symbol");
    assertThat(built.lines().stream().filter(line -> line.contains("please report"))).hasSize(1);
    assertThat(built.output()).doesNotContainMatch("\\tat |deferred to run time");
    assertThat(built.status()).isEqualTo(1);
    assertThat(classes()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void badClassBesideSilencedDeadCode_isNeverWritten(Javac javac) {
    Path source = source("A", "void f() { return; System.gc(); }\n" + VICTIM);

    Result built = compile(javac, "verify", "all=ignore", source);

    assertThat(built.output()).contains("A.java:2: error: unreachable statement");
    assertThat(built.output()).contains("(VerifyError: ");
    assertThat(built.status()).isEqualTo(1);
    assertThat(classes()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#installed")
  void crashOnAnUntouchedSource_staysJavacs(Javac javac) {
    Result built =
        compile(javac, "lower", "defer", source("A", "int a = gone;"), source("B", VICTIM));

    assertThat(built.status()).isEqualTo(4);
    assertThat(built.output()).contains("An exception has occurred in the compiler");
    assertThat(built.output()).doesNotContain("please report this");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#installed")
  void verifying_runsNoCodeOfTheUsers(Javac javac) {
    String loud = "static { System.out.println(\"ran\"); }";
    Path library = temp.resolve("library");
    javac.compile("-d", library, source("Parent", loud)).ok();
    Path child =
        Folders.write(
            temp.resolve("Child.java"),
            "class Child extends Parent {" + loud + " Parent f() { return this; new Child(); } }");

    Result built =
        javac.compile(Project.lenient("all=ignore"), "-cp", library, "-d", library, child);

    assertThat(built).isEqualTo(new Result(0, ""));
  }
}
