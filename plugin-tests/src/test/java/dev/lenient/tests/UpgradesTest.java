package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Libraries that javac cannot read, and processors that cannot cope. */
class UpgradesTest {
  private static final String CRASHES =
      """
      import javax.annotation.processing.*;
      import javax.lang.model.element.*;
      @SupportedAnnotationTypes("*") public class Crashes extends AbstractProcessor {
        public javax.lang.model.SourceVersion getSupportedSourceVersion() { return javax.lang.model.SourceVersion.latest(); }
        public boolean process(java.util.Set<? extends TypeElement> all, RoundEnvironment round) {
          if (processingEnv.getElementUtils().getTypeElement("Late") == null) {
            try (var out = processingEnv.getFiler().createSourceFile("Late").openWriter()) { out.write("class Late {}"); } catch (java.io.IOException e) {}
          }
          throw new IllegalStateException("unexpected type");
        }
      }
      """;

  @TempDir Path temp;

  private Path source(String name, String text) {
    return Folders.write(temp.resolve(name + ".java"), text);
  }

  private Path brokenLibrary() {
    Path library = temp.resolve("library");
    Javac.installed()
        .get(0)
        .compile(
            List.of("-d", library),
            source("Base", "package lib; public class Base { public int width() { return 1; } }"),
            source(
                "Panel",
                "package lib; public class Panel extends Base { public static int count() { return 2; } }"),
            source(
                "Newer",
                "package lib; public class Newer { public static int one() { return 1; } }"))
        .ok();
    Folders.delete(library.resolve("lib/Base.class"));
    byte[] newer = Folders.bytes(library.resolve("lib/Newer.class"));
    newer[7] = 99;
    Folders.write(library.resolve("lib/Newer.class"), newer);
    return library;
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void classThatCannotBeLoaded_costsOnlyItsUses_andEachNamesTheCause(Javac javac) {
    Path main =
        source(
            "Main",
            """
            import lib.Newer;
            public class Main {
              static lib.Panel field;
              static void take(lib.Panel panel, Newer newer) {}
              static void show(java.util.concurrent.Callable<Object> code) throws Exception {
                try { System.out.println(code.call()); } catch (Error e) { System.out.println(e.getMessage().split(": ")[1]); }
              }
              public static void main(String[] args) throws Exception {
                show(() -> new lib.Panel().width());
                show(() -> lib.Panel.count());
                show(() -> Newer.one());
                show(() -> Main.class.getDeclaredFields().length + Main.class.getDeclaredMethods().length > 0);
              }
            }
            """);
    Path classes = temp.resolve("classes");

    Result built =
        javac.compile(Project.lenient("defer"), "-cp", brokenLibrary(), "-d", classes, main).ok();

    assertWithMessage(built.output())
        .that(built.warnings())
        .containsExactly("1 deferred", "9 deferred");
    assertThat(javac.run(classes, "Main").lines())
        .containsExactly("cannot access Base", "cannot access Base", "cannot access Newer", "true")
        .inOrder();
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void subclassOfOne_keepsItsStaticMembers_butOnlyWithDefer(Javac javac) {
    Path main =
        source(
            "Main",
            "public class Main extends lib.Panel { public static void main(String[] a) { System.out.println(1); } }");
    List<Object> work = List.of("-cp", brokenLibrary(), "-d", temp.resolve("classes"), main);

    assertThat(javac.compile(Project.lenient(), work).output())
        .contains("error: cannot access Base");
    javac.compile(Project.lenient("defer"), work).ok();
    assertThat(javac.run(temp.resolve("classes"), "Main").lines()).containsExactly("1");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void classWithSeveralMissingParents_isUnknownToo(Javac javac) {
    Path library = temp.resolve("library");
    Javac.installed()
        .get(0)
        .compile(
            List.of("-d", library),
            source(
                "Aware",
                "public interface Aware extends One {} interface One {} interface Two {} interface Three {}"),
            source(
                "Context",
                "public class Context implements Two, Three, AutoCloseable { public void close() {} public void get(int n) {} }"))
        .ok();
    List.of("One", "Two", "Three")
        .forEach(name -> Folders.delete(library.resolve(name + ".class")));
    Path main =
        source(
            "app/Main",
            "public class Main implements Aware { void use() { try (var c = new Context()) { c.get(1); } }"
                + " public static void main(String[] a) { System.out.println(1); } }");

    javac
        .compile(Project.lenient("defer"), "-cp", library, "-d", temp.resolve("classes"), main)
        .ok();

    assertThat(javac.run(temp.resolve("classes"), "Main").lines()).containsExactly("1");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void callThatMayThrowOne_isDeferredInEveryClass(Javac javac) {
    Path library = temp.resolve("library");
    String text =
        "public class Lib { public static void run() throws Late {} } class Gone extends RuntimeException {}";
    Path late = source("Late", "public class Late extends Gone {}");
    Javac.installed().get(0).compile("-d", library, source("Lib", text), late).ok();
    Folders.delete(library.resolve("Gone.class"));
    Path first = source("app/A", "class A { void go() { try { Lib.run(); } catch (Late e) {} } }");
    Path second =
        source("app/B", "public class B { public static void main(String[] a) { Lib.run(); } }");

    javac
        .compile(
            Project.lenient("defer"), "-cp", library, "-d", temp.resolve("classes"), first, second)
        .ok();

    assertThat(javac.run(temp.resolve("classes"), "B").output()).contains("cannot access Gone");
  }

  /** Compiles a processor, and then the sources with it and with {@code defer}. */
  private Result compileWith(Javac javac, String name, String processor, Path... sources) {
    Path home = temp.resolve("processor");
    Javac.installed().get(0).compile("-d", home, source(name, processor)).ok();
    return javac.compile(
        "-Xplugin:Lenient defer",
        List.of("-processorpath", Project.path(List.of(Project.JAR, home)), "-processor", name),
        List.of("-d", temp.resolve("classes"), "-s", Folders.fresh(temp)),
        List.of(sources));
  }

  private Result compileWithCrash(Javac javac, String member) {
    return compileWith(
        javac,
        "Crashes",
        CRASHES,
        source(
            "Main",
            "public class Main {\n"
                + member
                + "\npublic static void main(String[] a) { System.out.println(1); } }"));
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void processorsCrash_isDeferredBesideAnError_andStaysACrashOnValidSources(Javac javac) {
    for (String broken : List.of("Gone field;", "int field = ;")) {
      Result built = compileWithCrash(javac, broken).ok();
      assertThat(built.warnings()).containsExactly("1 deferred", "2 deferred");
      assertThat(built.output()).contains("IllegalStateException: unexpected type in Crashes");
      assertThat(javac.run(temp.resolve("classes"), "Main").lines()).containsExactly("1");
    }
    for (String sound : List.of("", "Late generated;")) {
      Result valid = compileWithCrash(javac, sound);
      assertThat(valid.status()).isEqualTo(3);
      assertThat(valid.output()).contains("annotation processor threw an uncaught exception");
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#oldestAndNewest")
  void processorsErrorWithoutAnElement_goesWithASourceThatHasAnError(Javac javac) {
    String text =
        """
        import javax.annotation.processing.*;
        @SupportedAnnotationTypes("*")
        public class Complains extends AbstractProcessor {
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all, RoundEnvironment round) {
            if (round.processingOver()) processingEnv.getMessager().printMessage(javax.tools.Diagnostic.Kind.ERROR, "gave up");
            return false;
          }
        }""";

    Result built =
        compileWith(
            javac,
            "Complains",
            text,
            source("A", "class A {}"),
            source("B", "class B { Gone field; }"));

    assertThat(built.ok().output()).containsMatch("B.java:1: .*gave up");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void unloadableClassAmongAlternatives_isDeferred(Javac javac) {
    Path main =
        source(
            "Main",
            "class Main { int run() { try { return 1; } catch (lib.Panel | IllegalStateException e) { return 2; } } }");

    Result built =
        javac.compile(Project.lenient("defer"), "-cp", brokenLibrary(), "-d", temp, main).ok();

    assertThat(built.warnings()).containsExactly("1 deferred");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void sourceThatAProcessorLeftHalfWritten_doesNotRun(Javac javac) {
    String text =
        """
        import java.util.Set;
        import javax.annotation.processing.*;
        import javax.lang.model.element.TypeElement;
        @SupportedAnnotationTypes("*")
        public class Halves extends AbstractProcessor {
          boolean isDone;
          public boolean process(Set<? extends TypeElement> all, RoundEnvironment round) {
            if (isDone) return false;
            isDone = true;
            try (var out = processingEnv.getFiler().createSourceFile("Half").openWriter()) {
              out.write("class Half {\\n  int first() { return 1; }\\n");
              throw new IllegalStateException("before toString");
            } catch (java.io.IOException e) {
              return false;
            }
          }
        }""";

    String main =
        "public class Main { Gone field; public static void main(String[] a) { System.out.println(new Half()); } }";

    compileWith(javac, "Halves", text, source("Main", main)).ok();

    assertThat(javac.run(temp.resolve("classes"), "Main").output()).contains("[lenient:deferred]");
  }
}
