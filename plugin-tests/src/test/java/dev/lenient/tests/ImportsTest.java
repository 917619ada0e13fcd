package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Generator;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.StrippedImports;
import dev.lenient.tests.support.WorkTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The argument {@code imports}, beyond the cases. */
class ImportsTest {
  private static final String ALL = "dev.lenient.tests.support.Javac#all";
  private static final String JDKS = "dev.lenient.tests.support.Jdk#installed";
  private static final String APP =
      """
      public class App {
        public static void main(String[] args) {
          List<String> names = new ArrayList<>(List.of("a"));
          System.out.println(names);
        }
      }
      """;

  @TempDir Path temp;

  private Path source(String name, String text) {
    return Folders.write(temp.resolve("src/" + name), text);
  }

  private Result compile(Javac javac, String arguments, Object... more) {
    return javac.compile(
        Project.lenient(arguments),
        List.of("-d", temp.resolve("classes")),
        List.of(more),
        Folders.files(temp.resolve("src"), ".java"));
  }

  private static List<String> added(Result result) {
    return Pattern.compile("\\[lenient:import].*add: import (\\S+);")
        .matcher(result.output())
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void nameInEveryPosition_isResolvedOnceAFile(Javac javac) {
    source(
        "App.java",
        """
        @Retention(RetentionPolicy.RUNTIME) @interface Mark { Class<?> value() default BitSet.class; }
        @Mark(Locale.class)
        public class App<T extends Closeable> extends AbstractList<String> implements RandomAccess {
          record Pair(BigDecimal left, Map.Entry<UUID, String>[] right) {}
          static final TimeUnit UNIT = TimeUnit.DAYS;
          public String get(int i) throws UncheckedIOException { return UNIT.name(); }
          public int size() { return 1; }
          public static void main(String[] args) {
            Supplier<Object> make = TreeMap::new;
            try (StringReader in = new StringReader("")) { in.read(); } catch (IOException e) {}
            if (make.get() instanceof SortedMap<?, ?> map) {
              System.out.println(new App<>() + " " + (Serializable) map + App.class.getAnnotation(Mark.class).value());
            }
          }
        }
        """);

    Result built = compile(javac, "imports").ok();

    assertThat(added(built)).containsNoDuplicates();
    assertThat(added(built)).hasSize(18);
    assertThat(javac.run(temp.resolve("classes"), "App").ok().lines())
        .containsExactly("[DAYS] {}class java.util.Locale");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#installed")
  void nameInAPackageInfoOrAModuleInfo_isResolvedAndPatched(Javac javac) {
    WorkTree tree = WorkTree.at(temp);
    source("app/package-info.java", "@Generated(\"a\")\npackage app;\n");
    source("app/App.java", "package app; class App {}");
    source("module-info.java", "module app { requires java.compiler; uses JavaCompiler; }\n");

    assertThat(added(compile(javac, "imports fix='" + tree.patch() + "'").ok())).hasSize(2);
    tree.apply();
    compile(javac, "").ok();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void nameThatSomethingBrokenCouldSupply_isNeverTaken(Javac javac) {
    source("A.java", "import gone.BitSet; class A { Object a = new BitSet(); }");
    source("B.java", "import gone.*; class B { Object b = new BitSet(); }");
    source("C.java", "class C extends Gone { BitSet c; class In { Object d = new BitSet(); } }");
    source("D.java", "class D implements Lost { Object d() { return new BitSet(); } }");
    source("E.java", "class E extends C { Object e = new BitSet(); }");
    source("F.java", "import static gone.Gone.*; class F { BitSet f; }");
    source("G.java", "class G { Object g = new Gone() { Object h = new BitSet(); }; }");

    assertThat(added(compile(javac, "imports defer").ok())).isEmpty();
    assertThat(added(compile(javac, "imports"))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void rivals_areListed(Javac javac) {
    source("shop/Outer.java", "package shop; public class Outer { public static class Stack {} }");
    source("shop/Random.java", "package shop; public class Random {}");
    source("shop/Hidden.java", "package shop; class BitSet {}");
    source("app/App.java", "package app; class App { Stack a; Random b; BitSet c; Outer d; }");

    Result built = compile(javac, "imports defer").ok();

    assertThat(added(built)).containsExactly("java.util.BitSet", "shop.Outer");
    assertThat(built.output()).contains("import one of java.util.Stack, shop.Outer.Stack");
    assertThat(built.output()).contains("import one of java.util.Random, shop.Random");
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void underDeferAlone_theWarningAndTheErrorNameTheImport(Javac javac) {
    source("App.java", APP);

    Result built = compile(javac, "defer").ok();

    assertThat(added(built)).isEmpty();
    assertThat(built.output()).contains("add: import java.util.List");
    assertThat(javac.run(temp.resolve("classes"), "App").output()).contains("import java.util.");
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void theLaterArgumentWins(Javac javac) {
    source("App.java", APP);

    assertThat(compile(javac, "").status()).isEqualTo(1);
    assertThat(compile(javac, "imports all=error").status()).isEqualTo(1);
    assertThat(compile(javac, "imports import=error").status()).isEqualTo(1);
    assertThat(added(compile(javac, "all=error imports").ok())).hasSize(2);
    assertThat(compile(javac, "imports import=ignore").ok().output()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#installed")
  void candidates_followTheReleaseAndTheModule(Javac javac) {
    source("app/App.java", "package app; class App { Date when; List<String> names; }");
    assertThat(compile(javac, "imports", "--release", "8").output())
        .contains("import one of java.sql.Date, java.util.Date");

    source("module-info.java", "module app {}");
    assertThat(added(compile(javac, "imports").ok()))
        .containsExactly("java.util.Date", "java.util.List");

    Folders.delete(temp.resolve("src"));
    Folders.delete(temp.resolve("classes"));
    source("App.java", "class App { HexFormat format; }");
    assertThat(compile(javac, "imports", "--release", "11").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void patch_keepsTheOrderTheGroupsAndTheLineEnds(Javac javac) {
    WorkTree tree = WorkTree.at(temp);
    String head =
        """
        package app;

        import static java.lang.Math.abs;

        %simport java.util.BitSet;
        %simport java.util.Set;

        import javax.net.SocketFactory;
        %s
        class App { File a; List<Set<BitSet>> b; SSLSocket c; SocketFactory d; int e = abs(1); }
        """;
    Path file = source("app/App.java", head.formatted("", "", "").replace("\n", "\r\n"));
    Path bare = source("Bare.java", "// Licence\n\n/** Doc. */\nclass Bare { List<File> a; }\n");
    Path report = temp.resolve("report.sarif");

    compile(javac, "imports fix='" + tree.patch() + "' report='" + report + "'").ok();
    tree.apply();

    assertThat(Folders.read(file))
        .isEqualTo(
            head.formatted(
                    "import java.io.File;\n",
                    "import java.util.List;\n",
                    "import javax.net.ssl.SSLSocket;\n")
                .replace("\n", "\r\n"));
    assertThat(Folders.read(bare))
        .startsWith("// Licence\n\nimport java.io.File;\nimport java.util.List;\n\n/** Doc. */");
    assertThat(Folders.read(report)).contains("add: import java.util.List;");
    javac.compile("-d", temp.resolve("classes"), file, bare).ok();
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void besideLombokAndMapStruct_allDoTheirWork(Jdk jdk) {
    List<Path> jars = new ArrayList<>(Project.libraries("(lombok|mapstruct)-.*"));
    jars.add(Project.JAR);
    source("Till.java", "@Data public class Till { private List<String> names = List.of(\"a\"); }");
    source("View.java", "public class View { public List<String> names; }");
    source("Copy.java", "@Mapper public interface Copy { ArrayList<View> all(Set<View> in); }");
    source(
        "App.java",
        """
        public class App {
          public static void main(String[] args) {
            System.out.println(new Till().getNames() + "" + new CopyImpl().all(Set.of(new View())).size());
          }
        }
        """);
    Path classes = temp.resolve("classes");

    Result built =
        jdk.javac(
                List.of("-cp", Project.path(jars), "-processorpath", Project.path(jars)),
                List.of("-Xplugin:Lenient imports", "-d", classes),
                Folders.files(temp.resolve("src"), ".java"))
            .run();

    assertThat(added(built.ok())).containsAtLeast("lombok.Data", "org.mapstruct.Mapper");
    assertThat(added(built)).hasSize(7);
    assertThat(jdk.java("-cp", classes, "App").run().ok().lines()).containsExactly("[a]1");
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void generatedClass_winsOverACandidate(Jdk jdk) {
    source("App.java", "public class App { Generated field; void f() { field.run(); } }");
    Path processors = Project.TARGET.resolve("test-classes");

    Result built =
        jdk.javac(
                List.of("-processorpath", Project.path(List.of(processors, Project.JAR))),
                List.of("-processor", Generator.class.getName(), "-Xplugin:Lenient imports"),
                List.of("-d", temp.resolve("classes"), temp.resolve("src/App.java")))
            .run();

    // The JDK has javax.annotation.processing.Generated.
    assertThat(added(built.ok())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void rivalsWhileProcessorsRun_areListed(Jdk jdk) {
    Path processors = Project.TARGET.resolve("test-classes");

    Result built =
        jdk.javac(
                List.of("-processorpath", Project.path(List.of(processors, Project.JAR))),
                List.of("-processor", Generator.class.getName(), "-Xplugin:Lenient imports"),
                List.of("-d", temp.resolve("classes"), source("App.java", "class App { Date a; }")))
            .run();

    assertThat(built.output()).contains("import one of java.sql.Date, java.util.Date");
    assertThat(built.lines()).contains("1 error");
  }

  @ParameterizedTest
  @MethodSource(JDKS)
  void script_runs(Jdk jdk) {
    Result run = jdk.java("-jar", Project.JAR, "run", "imports", source("App.java", APP)).run();

    assertThat(run.ok().lines()).contains("[a]");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Ecj#all")
  void ecj_agrees(Ecj ecj) {
    Path file = source("App.java", APP);
    Path rival = source("Rival.java", "class Rival { Date a; }");
    Path lost = source("Lost.java", "class Lost extends Gone { BitSet a; }");
    Folders.write(temp.resolve(".lenient"), "imports");
    Path classes = temp.resolve("classes");

    assertThat(added(ecj.withAgent("-d", classes, file).ok()))
        .containsExactly("java.util.List", "java.util.ArrayList");
    assertThat(ecj.javac().run(classes, "App").ok().lines()).containsExactly("[a]");
    Result refused = ecj.withAgent("-d", classes, rival, lost);
    assertThat(refused.output()).contains("Date cannot be resolved");
    assertThat(added(refused)).isEmpty();
  }

  @Test
  @Tag("slow")
  void realLibraryWithoutImports_getsItsOwnBack() {
    new StrippedImports(Javac.installed().get(0), Library.GSON, temp).check();
  }
}
