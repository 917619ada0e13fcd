package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Generator;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.WorkTree;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code file-name} kind, whose repair makes and renames files. */
class FileNameTest {
  private static final Javac JAVAC = Javac.installed().get(0);

  @TempDir Path temp;

  private void patched(String tool, Path... sources) {
    WorkTree tree = WorkTree.at(temp);
    JAVAC.compile(tree.fixing(), "-d", temp.resolve("lenient"), List.of(sources)).ok();
    new Command(List.of(tool.split(" ")), tree.patch()).in(temp).run().ok();
  }

  private Path source(String name, String text) {
    return Folders.write(temp.resolve("my src/p").resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"git apply", "patch -p1 -i"})
  void onlyPublicClass_hasItsFileRenamed(String tool) {
    String edited = "package p;\n\npublic class Edited {\n  void f() { Thread.sleep(1); }\n}\n";
    Path plain = source("Old.java", "package p;\n\npublic class Plain {}\n");
    Path older = source("Older.java", edited);
    Path sound = source("Z.java", "package p;\n\nclass Z {\n  void f() { Thread.sleep(1); }\n}\n");

    patched(tool, plain, older, sound);

    assertThat(Folders.files(temp, ".java"))
        .containsExactly(
            sound, sound.resolveSibling("Plain.java"), sound.resolveSibling("Edited.java"));
    JAVAC.compile("-d", temp.resolve("strict"), Folders.files(temp, ".java")).ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"git apply", "patch -p1 -i"})
  void pastedClass_movesOutWithItsImportsAndItsRepairs(String tool) {
    Path file =
        source(
            "Shop.java",
            """
            package p;

            import java.util.List;
            import java.util.Map;
            import java.util.Set;

            /** Pasted above. */
            public class Reader {
              List<Integer> read() { return List.of(System.in.read()); }
            }

            public class Shop {
              Set<String> names;
            }
            """);

    patched(tool, file);

    assertThat(Folders.read(file))
        .isEqualTo(
            """
            package p;

            import java.util.Map;
            import java.util.Set;

            public class Shop {
              Set<String> names;
            }
            """);
    assertThat(Folders.read(file.resolveSibling("Reader.java")))
        .isEqualTo(
            """
            package p;

            import java.io.IOException;
            import java.util.List;

            /** Pasted above. */
            public class Reader {
              List<Integer> read() throws IOException { return List.of(System.in.read()); }
            }
            """);
  }

  @Test
  void fileOfThatName_isNeverOverwritten() {
    WorkTree tree = WorkTree.at(temp);
    source("Taken.java", "// Notes.\n");

    JAVAC
        .compile(
            tree.fixing(), "-d", temp.resolve("lenient"), source("A.java", "public class Taken {}"))
        .ok();

    assertThat(Folders.read(tree.patch())).endsWith("(file-name): Taken.java exists already\n");
  }

  @Test
  void annotation_silencesIt_alsoBesideProcessors() {
    Path file =
        source(
            "A.java", "@SuppressWarnings(\"lenient:file-name\") public class B { Generated g; }");
    String path = Project.path(List.of(Project.JAR, Project.TARGET.resolve("test-classes")));

    Result built =
        JAVAC.compile(
            List.of("-processorpath", path, "-processor", Generator.class.getName()),
            List.of("-Xplugin:Lenient unreported=ignore unreachable=ignore"),
            List.of("-d", temp.resolve("classes"), file));

    assertThat(built).isEqualTo(new Result(0, ""));
  }
}
