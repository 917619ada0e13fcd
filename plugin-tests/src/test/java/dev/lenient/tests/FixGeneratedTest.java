package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.WorkTree;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The patch leaves generated code alone, and that code must still compile afterwards. */
class FixGeneratedTest {
  private static final Javac JAVAC = Javac.installed().get(0);

  @TempDir Path temp;

  /** Patches {@code Main}, and returns its new text once it prints the same on stock javac. */
  private String patched(String libraries, String source, String prints) {
    WorkTree tree = WorkTree.at(temp);
    Path file = Folders.write(temp.resolve("src/Main.java"), source);
    String path = Project.path(Project.libraries(libraries));
    Path lenient = Folders.fresh(temp);
    Path strict = Folders.fresh(temp);

    JAVAC
        .compile(
            List.of("-cp", path, "-processorpath", path + File.pathSeparator + Project.JAR),
            List.of("-Xplugin:Lenient fix='" + tree.patch() + "'", "-d", lenient, file))
        .ok();
    tree.apply();
    JAVAC.compile("-cp", path, "-processorpath", path, "-d", strict, file).ok();

    assertThat(JAVAC.run(lenient, "Main").lines()).containsExactly(prints);
    assertThat(JAVAC.run(strict, "Main").lines()).containsExactly(prints);
    return Folders.read(file);
  }

  @Test
  void lombok_keepsCompiling_andANeedlessSneakyThrowsGoes() {
    String source =
        """
        import java.io.IOException;
        import lombok.Builder;
        import lombok.Data;
        import lombok.SneakyThrows;

        @Data
        public class Main {
          private String name;

          @Builder
          Main(int size) {
            Thread.sleep(size);
          }

          public String getName() {
            throw new IOException("from a getter");
          }

          @SneakyThrows(IOException.class)
          static void needless() { System.out.flush(); }

          @SneakyThrows
          static void needed() {
            throw new IOException("sneaky");
          }

          public static void main(String[] args) {
            needless();
            try {
              needed();
            } catch (IOException e) {
              System.out.print(e.getMessage() + ", ");
            }
            try {
              Main.builder().size(1).build().toString();
            } catch (IOException e) {
              System.out.println(e.getMessage());
            }
          }
        }
        """;

    String patched = patched("lombok-.*", source, "sneaky, from a getter");

    assertThat(patched).doesNotContain("@SneakyThrows(IOException.class)");
    assertThat(patched).contains("@SneakyThrows\n  static void needed() {");
  }

  @Test
  void mapStruct_keepsCompiling() {
    String source =
        """
        import java.io.IOException;

        public class Main {
          public static class From {
            public String getName() {
              throw new IOException("from a getter");
            }
          }

          public static class To {
            public String name;
          }

          @org.mapstruct.Mapper
          public interface Mapping {
            To map(From from);
          }

          public static void main(String[] args) {
            Mapping mapping = (Mapping) Class.forName("Main$MappingImpl").getConstructor().newInstance();
            try {
              mapping.map(new From());
            } catch (IOException e) {
              System.out.println(e.getMessage());
            }
          }
        }
        """;

    assertThat(patched("mapstruct-.*", source, "from a getter")).contains("throw rethrow(");
  }
}
