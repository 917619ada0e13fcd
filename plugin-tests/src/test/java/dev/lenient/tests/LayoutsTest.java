package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class LayoutsTest {
  private static final String JDKS = "dev.lenient.tests.support.Jdk#installed";
  private static final String APP =
      """
      package app;
      public class App {
        public static void main(String[] args) {
          Thread.sleep(1);
          System.out.println("ran");
          return;
          System.gc();
        }
      }
      """;

  @TempDir Path temp;
  private Path app;
  private Path classes;

  @BeforeEach
  void layOut() {
    app = Folders.write(temp.resolve("src/app/App.java"), APP);
    classes = temp.resolve("classes");
  }

  private void assertBuilds(Jdk jdk, Object... arguments) {
    Result built = jdk.javac("-d", classes, List.of(arguments)).run().ok();
    assertThat(built.warnings()).containsExactly("4 unreported", "7 unreachable");
    assertThat(built.output()).endsWith("\n2 warnings\n");
  }

  private void assertRuns(Jdk jdk, Object... arguments) {
    assertThat(jdk.java(arguments).run().lines()).containsExactly("ran");
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void moduleWithTheJarOnTheProcessorModulePath(Jdk jdk) {
    Path module = Folders.write(temp.resolve("src/module-info.java"), "module app {}");
    Path info =
        Folders.write(temp.resolve("src/app/package-info.java"), "@Deprecated package app;");

    assertBuilds(
        jdk, "--processor-module-path", Project.JAR, "-Xplugin:Lenient", module, info, app);
    assertBuilds(jdk, Project.lenient(), module, info, app);

    assertRuns(jdk, "-p", classes, "-m", "app/app.App");
  }

  /** Maven always passes a source path. */
  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void fileOnTheSourcePath_thatLacksItsClass_isReadOnce(Javac javac) {
    Folders.write(app, "package app; public class Renamed { public App() {} }");
    Folders.write(temp.resolve("src/app/Emptied.java"), "// public class Emptied {}");
    Folders.write(temp.resolve("src/app/Moved.java"), "package other; public class Moved {}");
    Folders.write(
        temp.resolve("src/app/Near.java"),
        "package app; class Near extends App { Moved a; App b; }");
    Folders.write(
        temp.resolve("src/Main.java"),
        """
        import app.*;
        import app.Emptied;
        public class Main {
          App a() { return new App(); }
          Object b() { return new Emptied(); }
          Object c() { return new app.Moved(); }
          public static void main(String[] args) { System.out.println("ran"); }
        }
        """);
    List<Object> flags =
        List.of(Project.lenient("defer"), Folders.files(temp.resolve("src"), ".java"));

    Result built = javac.compile(flags, "-d", classes, "-sourcepath", temp.resolve("src")).ok();

    assertThat(built.warnings())
        .containsExactlyElementsIn(
            javac.compile(flags, "-d", temp.resolve("other")).ok().warnings());
    assertThat(javac.run(classes, "Main").ok().lines()).containsExactly("ran");
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void release8(Jdk jdk) {
    assertBuilds(jdk, Project.lenient(), "--release", "8", "-Xlint:-options", app);

    assertThat(Folders.bytes(classes.resolve("app/App.class"))[7]).isEqualTo(52);
    assertRuns(jdk, "-cp", classes, "app.App");
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void sourcesFoundThroughTheSourcePath(Jdk jdk) {
    Path start = Folders.write(temp.resolve("Start.java"), "class Start extends app.App {}");

    assertBuilds(jdk, Project.lenient(), "-sourcepath", temp.resolve("src"), start);

    assertRuns(jdk, "-cp", classes, "Start");
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void previewFeatures(Jdk jdk) {
    String selector = jdk.version() >= 23 ? "1L" : "(Object) 1L";
    String type = jdk.version() >= 23 ? "long" : "Object";
    Folders.write(
        app,
        APP.replace("return;", "switch (%s) { case %s any: return; }".formatted(selector, type)));

    assertBuilds(jdk, Project.lenient(), "--enable-preview", "--release", jdk.version(), app);

    assertRuns(jdk, "--enable-preview", "-cp", classes, "app.App");
  }
}
