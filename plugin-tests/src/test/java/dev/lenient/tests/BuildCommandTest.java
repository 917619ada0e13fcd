package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code build} does for any tool, and for javac. */
@Tag("slow")
class BuildCommandTest {
  private static final Jdk JDK = Jdk.installed().get(0);
  private static final String UNFINISHED =
      "class A {\n int n = gone;\n void f() { Thread.sleep(1); }\n}";

  @TempDir Path temp;

  private Command build(Object... words) {
    return JDK.java("-jar", Project.JAR, "build", List.of(words)).in(temp);
  }

  private Result javac(String... arguments) {
    Folders.write(temp.resolve("A.java"), UNFINISHED);
    return build(List.of(arguments), JDK.tool("javac"), "-d", "out", "A.java").run();
  }

  private Path script(String name, String text) {
    Path file = Folders.write(temp.resolve("my tools").resolve(name), "#!/bin/sh\n" + text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Jdk#installed")
  void javac_keepsTheProcessorsOnItsClassPath_andOverlooksWerror(Jdk jdk) {
    Folders.write(
        temp.resolve("A.java"),
        "@lombok.Getter class A { int n = 3; public static void main(String[] a) { Thread.sleep(1); System.out.println(new A().getN()); } }");
    List<String> discovery = jdk.version() < 21 ? List.of() : List.of("-proc:full");

    Result built =
        build(
                jdk.tool("javac"),
                discovery,
                "-Werror",
                "-cp",
                Project.libraries("lombok-.*"),
                "-d",
                "out",
                "A.java")
            .run();

    assertThat(built.ok().warnings()).containsExactly("1 unreported");
    assertThat(jdk.java("-cp", temp.resolve("out"), "A").run().lines()).containsExactly("3");
  }

  @Test
  void arguments_comeFromTheFile_thenTheCommandLine_thenTheBuild() {
    Folders.write(
        temp.resolve(".lenient"),
        "\ufeff# Mine.\r\n\r\ndefer  unreported=ignore # quiet\r\nreport='my #1.sarif'\r\n");
    Folders.write(temp.resolve("flags"), "\"-Xplugin:Lenient all=error\"");

    assertThat(javac().ok().warnings()).containsExactly("2 deferred");
    assertThat(Files.exists(temp.resolve("my #1.sarif"))).isTrue();
    assertThat(javac("unreported=warn").ok().warnings())
        .containsExactly("2 deferred", "3 unreported");
    assertThat(build("defer", JDK.tool("javac"), "@flags", "A.java").run().output())
        .contains("A.java:2: error: cannot find symbol");
  }

  @Test
  void projectFile_isFoundFromASubfolder_andInUtf16_butNotByPlainJavac() {
    Folders.write(temp.resolve(".lenient"), "defer\r\n".getBytes(UTF_16));
    Path source = Folders.write(temp.resolve("module/A.java"), UNFINISHED);

    assertThat(build(JDK.tool("javac"), source).in(source.getParent()).run().ok().warnings())
        .hasSize(2);
    assertThat(JDK.javac(Project.lenient(), source).in(temp).run().status()).isEqualTo(1);
  }

  @Test
  void mistakeInTheProjectFile_namesTheFileAndTheLine() {
    Folders.write(temp.resolve(".lenient"), "defer\n\nunreachabel=warn\nfix='open\n");

    Result refused = javac();

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output())
        .contains(".lenient:3: unknown argument \"unreachabel\"; did you mean \"unreachable\"?");
    assertThat(refused.output()).contains(".lenient:4: the quote");
    assertThat(Files.exists(temp.resolve("out"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          make test         | does not know "make". It runs mvn, mvnw, gradle, gradlew, ant or javac
          defer             | build needs a command
          all=loud mvn test | unknown level "loud"
          ./gradlew run     | cannot find ./gradlew
          """)
  void wrongCommand_getsOneLine(String words, String message) {
    Result refused = build(List.of(words.split(" "))).run();

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.lines()).hasSize(1);
    assertThat(refused.output()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mvnw", "mvn.cmd", "gradlew", "GRADLEW.BAT"})
  void inputOutputAndStatus_passThrough(String name) {
    Path tool =
        script(
            name,
            "for last; do :; done; read line; printf '\\033[1m%s|%s' \"$line\" \"$last\"; exit 7");

    assertThat(build("defer", tool, "two words").reading("typed\n").run())
        .isEqualTo(new Result(7, "\033[1mtyped|two words"));
  }

  @Test
  void signalToTheLauncher_endsTheTool_andLeavesNoTemporaryFile() {
    Path tool =
        script(
            "gradlew",
            "trap 'echo ended; exit 1' TERM; kill -TERM $PPID; for i in $(seq 200); do sleep 0.1; done");
    Path scratch = Folders.fresh(temp);

    Result ended =
        JDK.java("-Djava.io.tmpdir=" + scratch, "-jar", Project.JAR, "build", tool).in(temp).run();

    assertThat(ended.lines()).containsExactly("ended");
    assertThat(ended.status()).isNotEqualTo(0);
    assertThat(scratch.toFile().list()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-J-cp -Jother", "-J-Djava.class.path=other", "--processor-module-path ."})
  void javacOptionThatHidesTheJar_getsItAdded(String options) {
    Folders.write(temp.resolve("A.java"), UNFINISHED);

    Result built = build("defer", JDK.tool("javac"), List.of(options.split(" ")), "A.java").run();

    assertThat(built.ok().warnings()).containsExactly("2 deferred", "3 unreported");
  }

  @Test
  void compilationThatStaysStrict_saysSo() {
    Folders.write(temp.resolve("A.java"), UNFINISHED);
    Folders.write(temp.resolve("flags"), "--processor-module-path .");

    assertThat(build("defer", JDK.tool("javac"), "@flags", "A.java").run().output())
        .contains("lenient: this compilation stayed strict");
    assertThat(javac().output()).doesNotContain("stayed strict");
  }

  @Test
  void folderOfAKilledRun_isRemovedByTheNext_andThatOfALiveOneIsNot() {
    Path scratch = Folders.fresh(temp);
    List<Object> launcher = List.of("-Djava.io.tmpdir=" + scratch, "-jar", Project.JAR);
    JDK.java(launcher, script("gradlew", "kill -9 $PPID")).in(temp).run();
    assertThat(scratch.toFile().list()).hasLength(1);
    Path inner = script("inner/gradlew", "sleep 0.5; ls '" + scratch + "' | wc -l");
    String nested = String.join("' '", Command.flatten(JDK.tool("java"), launcher, inner));

    Result run = JDK.java(launcher, script("mvn", "'" + nested + "'")).in(temp).run();

    assertThat(run.ok().output().strip()).isEqualTo("2");
    assertThat(scratch.toFile().list()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes", "{\"format\": 1}", "[]"})
  void verdictFile_neverReplacesAnotherFile(String text) {
    Path file = Folders.write(temp.resolve("mine.json"), text);
    Path source = Folders.write(temp.resolve("V.java"), "class V { Gone gone; }");
    Command lenient =
        Jdk.newest().java("-jar", Project.JAR, "verdict=" + file, "javac", source).in(temp);

    Result refused = lenient.run();

    assertThat(refused.status()).isNotEqualTo(0);
    assertThat(refused.lines()).hasSize(1);
    assertThat(refused.output()).contains("mine.json");
    assertThat(Folders.read(file)).isEqualTo(text);

    Folders.delete(file);
    lenient.run().ok();
    lenient.run().ok();
    assertThat(Folders.read(file)).contains("cannot find symbol: Gone");
  }

  @Test
  void oldJdk_isNamed() {
    Folders.write(temp.resolve("my tools/release"), "JAVA_VERSION=\"1.8.0_402\"\n");

    assertThat(build(script("bin/javac", "exit 0")).run().output())
        .containsMatch("needs JDK 17 or later.* is JDK 1.8.0_402");
  }
}
