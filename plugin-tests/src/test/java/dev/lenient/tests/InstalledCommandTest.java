package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code bin/lenient}, as the build lays it out. */
class InstalledCommandTest {
  private static final Jdk JDK = Jdk.installed().get(0);

  @TempDir Path temp;
  private Path command;

  @BeforeEach
  void installFromTheArchive() throws IOException {
    Path tools = Files.createDirectories(temp.resolve("my tools"));
    new Command("tar", "xf", Project.JAR.resolveSibling("lenient-0.1.0-bin.tar.gz"))
        .in(tools)
        .run()
        .ok();
    command = Files.createDirectories(temp.resolve("my bin")).resolve("lenient");
    Files.createSymbolicLink(command, Path.of("../my tools/lenient-0.1.0/bin/lenient"));
    Folders.write(temp.resolve("A.java"), "class A {\n int n = gone;\n}");
  }

  private Command lenient(Object... words) {
    return new Command(command, List.of(words)).in(temp).with("JAVA_HOME", JDK.home());
  }

  private Result javac(String... arguments) {
    return lenient(List.of(arguments), JDK.tool("javac"), "-d", "my classes", "A.java").run();
  }

  @Test
  void shortForm_defers_unlessALaterArgumentSaysOtherwise() {
    assertThat(javac().ok().warnings()).containsExactly("2 deferred");
    assertThat(javac("all=error").status()).isEqualTo(1);
    assertThat(javac("build").status()).isEqualTo(1);
    Folders.write(temp.resolve(".lenient"), "all=error");
    assertThat(javac().status()).isEqualTo(1);
    assertThat(javac("defer").ok().warnings()).containsExactly("2 deferred");
  }

  @Test
  void javaHome_choosesTheJava_unlessItIsTooOld() {
    Folders.write(
        temp.resolve("V.java"),
        "class V { public static void main(String[] a) { System.out.println(Runtime.version().feature()); } }");
    Path old = Folders.write(temp.resolve("old/bin/java"), "#!/bin/sh\nexit 9");
    assertThat(old.toFile().setExecutable(true)).isTrue();
    Folders.write(temp.resolve("old/release"), "JAVA_VERSION=\"11.0.2\"\n");

    assertThat(lenient("run", "V.java").with("JAVA_HOME", Jdk.newest().home()).run().ok().lines())
        .containsExactly("" + Jdk.newest().version());
    lenient("--version").with("JAVA_HOME", temp.resolve("old")).run().ok();
    Result refused = lenient("--version").with("JAVA_HOME", temp).run();
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output()).contains("which has no bin/java");
  }

  @Test
  void classDataArchive_isMadeOnce_andABadCacheChangesNothing() {
    Path maven = Folders.write(temp.resolve("mvn"), "#!/bin/sh\necho built; exit 3");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    Path cache = temp.resolve("my cache");
    Result expected = lenient(maven, "test").with("XDG_CACHE_HOME", temp.resolve("A.java")).run();
    assertThat(expected.status()).isEqualTo(3);
    assertThat(expected.output()).isEqualTo("built\n");

    for (int run = 0; run < 3; run++) {
      Result result = lenient(maven, "test").with("XDG_CACHE_HOME", cache).run();
      assertThat(result.output()).isEqualTo(expected.output());
      assertThat(result.status()).isEqualTo(3);
      List<Path> files = Folders.files(cache, "");
      assertThat(files).hasSize(1);
      assertThat(files.get(0).toFile().length()).isGreaterThan(0);
      if (run == 1) {
        Folders.delete(files.get(0));
        Folders.write(files.get(0), "damaged");
      }
    }
  }

  @Test
  void eachCommand_hasItsOwnHelp() {
    Set<String> texts = new HashSet<>();
    for (String name : List.of("build", "fix", "check", "run", "explain", "completion")) {
      String help = lenient(name, "--help").run().ok().output();
      assertThat(help).startsWith("Usage: lenient " + name);
      assertThat(lenient("help", name).run().ok().output()).isEqualTo(help);
      texts.add(help);
    }
    assertThat(texts).hasSize(6);

    String valid = javac("nonsense=1").output().replaceFirst("(?s).*Valid arguments: ", "").strip();
    String help = lenient("--help").run().ok().output();
    for (String argument : valid.split(", ", -1)) {
      assertThat(help).containsMatch("(?m)^ +" + argument + "\\b");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lenient ch                | check
          lenient ret               | retest
          lenient defer blocked=    | fail skip
          lenient fix k             | keep-api
          lenient imports gr        | gradle
          lenient completion z      | zsh
          lenient mvn de            |
          """)
  void bash_completes(String line, String offers) {
    String script =
        "eval \"$(\"$0\" completion bash)\"; COMP_LINE=$1 COMP_POINT=${#1}; _lenient; echo ${COMPREPLY[*]}";

    assertThat(new Command("bash", "-c", script, command, line).run().ok().output().strip())
        .isEqualTo(offers == null ? "" : offers);
  }

  @Test
  void zsh_completes() {
    assumeTrue(Project.IN_CI || Files.exists(Path.of("/bin/zsh")), "needs zsh");
    String script =
        """
        zmodload zsh/zpty
        zpty shell zsh -f -i
        zpty -w shell "autoload compinit; compinit -u -D; eval \\"\\$('$0' completion zsh)\\"; lenient() { echo got: \\$*:; }"
        zpty -w shell $'lenient rete\\tblocked=s\\tgradl\\t'
        zpty -r shell line '*got: r*:*'
        echo $line
        """;

    assertThat(new Command("zsh", "-f", "-c", script, command).run().ok().output())
        .contains("got: retest blocked=skip gradle:");
  }
}
