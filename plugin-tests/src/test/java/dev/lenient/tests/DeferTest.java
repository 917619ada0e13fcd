package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Generator;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.WorkTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeferTest {
  private static final Javac JAVAC = Javac.installed().get(0);
  private static final String BROKEN =
      "@SuppressWarnings(\"lenient\") class A { int a = absent; void b() { gone(); } }";

  @TempDir Path temp;

  private Result compile(Javac javac, String source, String arguments, Object... flags) {
    return javac.compile(
        Project.lenient(arguments),
        List.of(flags),
        "-d",
        temp.resolve("classes"),
        Folders.write(temp.resolve("A.java"), source));
  }

  private static List<String> withGenerator() {
    String path = Project.path(List.of(Project.JAR, Project.TARGET.resolve("test-classes")));
    return List.of("-processorpath", path, "-processor", Generator.class.getName());
  }

  @Test
  void nothingHidesIt_andTheLastLineCounts() {
    Result built = compile(JAVAC, BROKEN, "defer all=ignore", "-nowarn", "-Xmaxwarns", "1").ok();

    assertThat(built.warnings()).containsExactly("1 deferred", "1 deferred");
    assertThat(built.output()).endsWith("Note: [lenient] 2 errors deferred to run time\n");
  }

  @Test
  void failedCompilation_doesNotCountDeferredErrors() {
    Result built = compile(JAVAC, BROKEN, "defer", "-Werror");

    assertThat(built.status()).isEqualTo(1);
    assertThat(built.output()).doesNotContain("deferred to run time");
  }

  private Path source(String name, String text) {
    return Folders.write(temp.resolve(name + ".java"), text);
  }

  @Test
  void deletedClass_isOneLineOfTheSummary() {
    Result built =
        JAVAC.compile(
            Project.lenient("defer"),
            List.of("-d", temp.resolve("classes")),
            source("A", "class A { Basket one; Basket two() { return one; } int n = lost; }"),
            source(
                "B", "class B { Object three = Basket.empty(); int n = new A().two().size(); }"));

    assertThat(built.ok().output())
        .endsWith("[lenient] 4 errors deferred to run time\n  3 in 2 files: cannot find Basket\n");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void laterCompilation_knowsWhatIsDoubtfulFromTheClassFiles(Javac javac) {
    Path classes = temp.resolve("classes");
    String main =
        """
        class A {
          static List<String> names;
          static String pick(List<String> items) { return "list"; }
          static String pick(Iterable<String> items) { return "iterable"; }
          static String pick(int number) { return "number"; }
        }
        """;
    String test =
        """
        public class B {
          public static void main(String[] args) {
            System.out.println(A.pick(1));
            try { System.out.println(A.pick(java.util.List.of("a"))); } catch (Error e) { System.out.println("no guess"); }
            try { System.out.println(A.names); } catch (Error e) { System.out.println("no value"); }
          }
        }
        """;
    compile(javac, main, "defer").ok();

    Result built =
        javac.compile(
            Project.lenient("defer"),
            "-Xlint:all,-options",
            "-cp",
            classes,
            "-d",
            classes,
            source("B", test));

    assertThat(built.ok().warnings()).containsExactly("4 deferred", "5 deferred");
    assertThat(built.output()).doesNotContain("Doubtful");
    assertThat(javac.run(classes, "B").lines()).containsExactly("number", "no guess", "no value");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void sourcesThatJavacFindsByItself_areRepairedToo(Javac javac) {
    source(
        "B",
        "class B {\n  Gone gone;\n  int sum = 1\n  String name() { return new C().name(); }\n}");
    source("C", "class C {\n  void f(Gone g) {\n  String name() { return \"found\"; }\n}");
    String main =
        "public class A { public static void main(String[] a) { System.out.println(new B().name()); } }";

    compile(javac, main, "defer", "-sourcepath", temp).ok();

    assertThat(javac.verify(temp.resolve("classes")).output()).isEmpty();
    assertThat(javac.run(temp.resolve("classes"), "A").lines()).containsExactly("found");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Jdk#installed")
  void lombokAndOtherProcessors_runBesideBrokenSyntaxAndDeclarations(Jdk jdk) {
    String text =
        """
        public class A {
          @lombok.Data static class Point {
            private int x = 3;
            private Gone gone;
            void move() {
              lombok.val step = 1
            }
            void move() {}
          }
          static Generated made = new Generated();
          public static void main(String[] args) {
            System.out.println(new Point().getX());
            made.run();
          }
        }
        """;
    List<Path> path = new ArrayList<>(Project.libraries("lombok-.*"));
    path.addAll(List.of(Project.JAR, Project.TARGET.resolve("test-classes")));
    String lombok = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor,";

    Result built =
        jdk.javac(
                List.of("-cp", path.get(0), "-processorpath", Project.path(path)),
                List.of("-processor", lombok + Generator.class.getName()),
                List.of(
                    "-Xplugin:Lenient defer all=ignore",
                    "-d",
                    temp.resolve("classes"),
                    source("A", text)))
            .run();

    assertThat(built.ok().warnings()).containsExactly("4 deferred", "6 deferred", "8 deferred");
    assertThat(jdk.java("-cp", temp.resolve("classes"), "A").run().lines())
        .containsExactly("3", "generated");
  }

  /** From 27 on, only the import has an error. */
  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void brokenImportInASignature_leavesASoundClass(Javac javac) {
    String source =
        "import no.Such; class A { Such make() { return null; } int n = make().size(); }";

    assertThat(compile(javac, source, "defer").ok().warnings()).contains("1 deferred");
    assertThat(javac.verify(temp.resolve("classes")).output()).isEmpty();
  }

  @Test
  void fileOfGarbage_leavesTheOthersAlone() {
    Result built =
        JAVAC.compile(
            Project.lenient("defer"),
            List.of("-d", temp.resolve("classes")),
            source("A", "package ) # class {{ \"".repeat(500)),
            source(
                "B",
                "public class B { public static void main(String[] a) { System.out.println(1); } }"));

    assertThat(built.ok().warnings()).containsExactly("1 deferred");
    assertThat(JAVAC.run(temp.resolve("classes"), "B").lines()).containsExactly("1");
  }

  @Test
  void fileWithoutAPackageLine_leavesItsModuleLoadable() {
    Path classes = temp.resolve("classes");
    JAVAC
        .compile(
            Project.lenient("defer"),
            List.of("-d", classes),
            source("module-info", "module m {}"),
            source("p/Begun", "pack"),
            source("q/package-info", "packge q;"),
            source(
                "p/A",
                "package p; public class A { public static void main(String[] a) { System.out.println(1); } }"))
        .ok();

    assertThat(JAVAC.jdk().java("-p", classes, "-m", "m/p.A").run().lines()).containsExactly("1");
  }

  @Test
  void patch_waitsForBrokenDeclarations() {
    WorkTree tree = WorkTree.at(temp);

    Result built =
        compile(
            JAVAC,
            "class A { void f() throws Gone { Thread.sleep(1); } }",
            "defer fix=" + tree.patch());

    assertThat(built.ok().output()).contains("is empty: repair the other errors first");
    assertThat(Folders.read(tree.patch())).isEmpty();
  }

  @Test
  void allError_turnsItOff() {
    assertThat(compile(JAVAC, BROKEN, "defer all=error").output())
        .contains("error: cannot find symbol");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void symbolGeneratedLater_isNoErrorBesideABrokenImport(Javac javac) {
    String source =
        "import static java.lang.Math.absent;\nimport no.Such;\nclass A { Generated made; void f() { made.run();\ngone(); } }";

    Result built = compile(javac, source, "defer all=ignore", withGenerator()).ok();

    assertThat(built.warnings()).containsExactly("1 deferred", "2 deferred", "4 deferred");
    assertThat(javac.verify(temp.resolve("classes")).output()).isEmpty();
  }

  @Test
  void processorsError_isDeferred_butOnlyWithDefer() {
    assertThat(compile(JAVAC, BROKEN, "defer", withGenerator(), "-Acomplain").ok().output())
        .contains("warning: [lenient:deferred] a complaint");
    assertThat(compile(JAVAC, "class A {}", "", withGenerator(), "-Acomplain").output())
        .contains("error: a complaint");
  }

  @Test
  void patch_listsTheErrorAndKeepsItsCatch() {
    WorkTree tree = WorkTree.at(temp);
    String source =
        "class A {\n void f() { try { gone(); } catch (java.io.IOException e) {} }\n void g() { Thread.sleep(1); } }\n";

    compile(JAVAC, source, "defer fix=" + tree.patch()).ok();
    tree.apply();

    assertThat(tree.remarks()).hasSize(2);
    assertThat(tree.remarks().get(0)).startsWith("# A.java:2: keeps this catch");
    assertThat(tree.remarks().get(1)).startsWith("# A.java:2: not repaired (deferred)");
    String patched = Folders.read(temp.resolve("A.java"));
    assertThat(patched).contains("gone(); } catch (java.io.IOException e) {} }");
    assertThat(patched).contains("g() throws InterruptedException {");
    compile(JAVAC, patched.replace("gone();", ""), "all=error").ok();
  }
}
