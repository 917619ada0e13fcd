package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Sources;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class RealCodeTest {
  private static final String COMPILERS = "dev.lenient.tests.support.Javac#oldestAndNewest";
  private static final Library IO = Library.COMMONS_IO;

  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource(COMPILERS)
  void unchanged_givesTheSameClassesAndDiagnostics(Javac javac) {
    Path sources = IO.unpack(temp);
    List<String> flags = List.of("-g", "-Xlint:all");

    Result stock = javac.compile(flags, IO.arguments(sources, temp.resolve("stock"))).ok();
    Result lenient =
        javac.compile(Project.lenient(), flags, IO.arguments(sources, temp.resolve("lenient")));

    assertThat(lenient).isEqualTo(stock);
    assertThat(Folders.differingClasses(temp.resolve("stock"), temp.resolve("lenient"))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(COMPILERS)
  void deadLoopAfterEveryJump_givesTheSameClassesAndOneWarningEach(Javac javac) {
    Path sources = IO.unpack(temp);
    javac.compile("-g:none", IO.arguments(sources, temp.resolve("stock"))).ok();
    int places = Sources.addDeadLoops(sources);

    Result lenient =
        javac.compile(Project.lenient(), "-g:none", IO.arguments(sources, temp.resolve("lenient")));

    assertThat(places).isGreaterThan(2400);
    assertThat(lenient.ok().warnings()).hasSize(places);
    assertThat(Folders.differingClasses(temp.resolve("stock"), temp.resolve("lenient"))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(COMPILERS)
  void withoutThrowsClauses_verifiesAndThrowsUnwrapped(Javac javac) {
    Path sources = IO.unpack(temp);
    Path classes = temp.resolve("classes");
    assertThat(Sources.removeThrows(sources)).isGreaterThan(900);
    Folders.write(
        sources.resolve("Caller.java"),
        """
        public class Caller {
          public static void main(String[] args) {
            try {
              org.apache.commons.io.FileUtils.readFileToString(new java.io.File("absent"), "UTF-8");
            } catch (java.io.IOException e) {
              System.out.println(e.getClass().getName() + " " + e.getCause());
            }
          }
        }
        """);

    javac.compile(Project.lenient(), IO.arguments(sources, classes)).ok();

    assertThat(javac.verify(classes).output()).isEmpty();
    assertThat(javac.run(classes, "Caller").lines())
        .containsExactly("java.nio.file.NoSuchFileException null");
  }
}
