package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.WorkTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files a patch and a report may replace, and what they keep. */
class OutputFileTest {
  private static final Javac JAVAC = Javac.installed().get(0);
  private static final String SLEEPS = "class %s { void f() { Thread.sleep(1); } }\n";

  @TempDir Path temp;
  private Path first;
  private Path second;

  @BeforeEach
  void layOut() {
    WorkTree.at(temp);
    first = Folders.write(temp.resolve("src/A.java"), SLEEPS.formatted("A"));
    second = Folders.write(temp.resolve("src/B.java"), SLEEPS.formatted("B"));
  }

  private Result write(String option, Path file, Path... sources) {
    return JAVAC.compile(
        Project.lenient(option + "='" + file + "'"), "-d", temp.resolve("out"), List.of(sources));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fix", "report"})
  void fileWithoutTheMark_isKept_unlessEmpty(String option) {
    for (String text :
        List.of("<project/>", "See lenient-sources=src in the manual.", "{}", "\n")) {
      Path file = Folders.write(temp.resolve("pom.xml"), text);

      Result refused = write(option, file, first);

      assertThat(refused.status()).isEqualTo(1);
      assertThat(refused.output()).contains("will not overwrite");
      assertThat(Folders.read(file)).isEqualTo(text);
    }
    Path empty = Folders.write(temp.resolve("empty"), "");
    write(option, empty, first).ok();
    assertThat(Folders.read(empty)).contains("src/A.java");
  }

  @ParameterizedTest
  @CsvSource({"fix,format-1.patch", "report,format-1.sarif"})
  void fileOfTheFirstFormat_isContinued(String option, String name) {
    byte[] released = Folders.bytes(Project.CASES.resolveSibling("released").resolve(name));
    Path file = Folders.write(temp.resolve(name), released);

    write(option, file, second).ok();

    assertThat(Folders.read(file)).containsMatch("(?s)src/A.java.*src/B.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fix", "report"})
  void compilingSomeSources_keepsWhatStillHoldsOfTheOthers(String option) throws IOException {
    Path file = temp.resolve("result");
    write(option, file, first, second).ok();
    String whole = Folders.read(file);

    write(option, file, second).ok();
    assertThat(Folders.read(file)).isEqualTo(whole);

    Files.delete(first);
    write(option, file, second).ok();
    assertThat(Folders.read(file)).doesNotContain("A.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fix", "report"})
  void symbolicLink_staysOne_andItsTargetIsCurrent(String option) throws IOException {
    Path target = temp.resolve("target");
    Path link = Files.createSymbolicLink(temp.resolve("link"), target);

    write(option, link, first).ok();
    write(option, link, first, second).ok();

    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertThat(Folders.read(target)).contains("src/B.java");
  }

  @Test
  void sourcesAboveTheWorkingFolder_getNoDotsInTheirPaths() throws IOException {
    Folders.delete(temp.resolve(".git"));
    Path below = Files.createDirectory(temp.resolve("build"));

    Result built = JAVAC.launch(below, Project.lenient("fix=a.patch"), "-d", ".", "../src/A.java");

    assertThat(built.ok().output()).contains("a.patch in " + temp.toRealPath());
    assertThat(Folders.read(below.resolve("a.patch"))).doesNotContain("../");
  }
}
