package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.lenient.tests.support.ClassFiles;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** The faults of {@code defer} that take several files, or several compilations, to show. */
class CausesTest {
  private static final String ALL = "dev.lenient.tests.support.Javac#all";
  private static final Javac JAVAC = Javac.installed().get(0);

  @TempDir Path temp;

  private Path classes() {
    return temp.resolve("classes");
  }

  private Path source(String name, String text) {
    return Folders.write(temp.resolve("src").resolve(name + ".java"), text);
  }

  private Result compile(Javac javac, Object... sources) {
    return javac.compile(
        Project.lenient("defer"),
        "-Xlint:all,-options,-path",
        "-cp",
        classes(),
        "-d",
        classes(),
        List.of(sources));
  }

  /** A main class that prints the value of each expression, or the first line of what it throws. */
  private Path showing(String... expressions) {
    String shows =
        Stream.of(expressions).map(each -> "show(() -> " + each + ");\n").collect(joining());
    return source(
        "Main",
        """
        public class Main {
          static void show(java.util.function.Supplier<Object> code) {
            try { System.out.println(code.get()); } catch (Error e) { System.out.println(e.getMessage().lines().findFirst().get()); }
          }
          public static void main(String[] arguments) {
        """
            + shows
            + "}}");
  }

  private List<String> printed(Javac javac) {
    return javac.run(classes(), "Main").lines();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void constantBehindABrokenImport_throwsInAnyOrder(Javac javac) {
    Path limits =
        source(
            "Limits",
            "import gone.Integer;\nclass Limits { static final int MOST = Integer.MAX_VALUE; }");
    Path main = showing("Limits.MOST");
    for (List<Path> order : List.of(List.of(limits, main), List.of(main, limits))) {
      compile(javac, order).ok();
      assertThat(printed(javac))
          .containsExactly("Limits.java:1: package gone does not exist [lenient:deferred]");
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void laterCompilation_throwsWhereOneWould_andNamesTheFirstError(Javac javac) {
    compile(
            javac,
            source("Base", "class Base extends Gone {}"),
            source(
                "Stock",
                "class Stock { static int sound = 1;\n static final int SIZE = \"many\";\n private int[ count; }"),
            source("Order", "class Order implements Audited {}"))
        .ok();
    Path child =
        source(
            "Child",
            "import static java.lang.Math.abs;\nclass Child extends Base { static int size() { return abs(-1); } }");
    Path shelf =
        source(
            "Shelf",
            "class Shelf { static int count = 2; static class Row extends Stock { int read() { return count; } } }");

    Result later =
        compile(
            javac,
            child,
            shelf,
            showing(
                "Child.size()",
                "Stock.sound",
                "Stock.SIZE",
                "new Shelf.Row().read()",
                "(Object) new Order() instanceof Runnable"));

    assertThat(later.ok().output()).doesNotContain("dev.lenient");
    assertThat(printed(javac).stream().map(line -> line.replaceFirst(": .*", "")).toList())
        .containsExactly("Base.java:1", "1", "Stock.java:2", "Stock.java:3", "Order.java:1")
        .inOrder();
  }

  @Test
  void markOfFormat2_stillMakesItsMemberThrow_andFailsTheCheck() {
    ClassWriter old = new ClassWriter(0);
    old.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Old", null, "java/lang/Object", null);
    old.visitAnnotation("Ldev/lenient/Deferred;", false).visitEnd();
    old.visitField(Opcodes.ACC_STATIC, "names", "Ljava/lang/Object;", null, null)
        .visitAnnotation("Ldev/lenient/Doubtful;", false)
        .visitEnd();
    Folders.write(classes().resolve("Old.class"), old.toByteArray());

    compile(JAVAC, showing("Old.names")).ok();

    assertThat(printed(JAVAC))
        .containsExactly(
            "Main.java:6: Old.names was compiled with an error in its declaration [lenient:deferred]");
    assertThat(check().output()).contains(": Old");
  }

  private Result check() {
    return JAVAC.jdk().java("-jar", Project.JAR, "check", classes()).run();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void brokenPackageLine_replacesTheOldClasses_andNoOthers(Javac javac) {
    String body =
        " public class A { public static void main(String[] a) { System.out.println(\"old\"); } class Inner {} } class Helper {}";
    compile(javac, source("p/A", "package p;" + body), source("q/A", "package q;" + body)).ok();

    Result built = compile(javac, source("p/A", "package p.;" + body));

    assertThat(built.ok().output()).containsMatch("(?s)\\[lenient:deferred].*1 warning");
    assertThat(ClassFiles.in(classes()).bytes().keySet())
        .containsExactly("p/A", "q/A", "q/A$Inner", "q/Helper");
    assertThat(javac.run(classes(), "p.A").output()).contains("java.lang.Error: A.java:1: ");
    assertThat(check().status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pakage p; public class A", "packagep; public class A", "p; public class A",
        "package p; public clas A", "package p; public A", "package p; public classA",
        "package p; class Helper {} public clas A"
      })
  void headThatLosesTheNameOfTheClass_replacesTheOldClass(String head) {
    String body = " { public static void main(String[] a) {} }";
    compile(JAVAC, source("p/A", "package p; public class A" + body)).ok();

    compile(JAVAC, source("p/A", head.replace("; ", ";\n") + body)).ok();

    assertThat(JAVAC.run(classes(), "p.A").output()).contains("java.lang.Error: A.java:");
  }

  @Test
  void brokenPackageLine_stopsTheBuild_ifItsClassesCannotBeTold() {
    compile(JAVAC, source("A", "package p; class A {}")).ok();
    compile(JAVAC, source("A", "package q; class A {}")).ok();

    Result built = compile(JAVAC, source("A", "package ; class A {}"));

    assertThat(built.status()).isEqualTo(1);
    assertThat(built.output()).contains("its old classes would run in its place");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "import gone.Thing;",
        "class A { void f() { if (true) { while (true) {",
        "class A {} }"
      })
  void oneMistake_hasOneWarning_beforeJavacCountsThem(String text) {
    Result built = compile(JAVAC, source("A", text)).ok();

    assertThat(built.warnings()).hasSize(1);
    assertThat(built.output())
        .endsWith("\n1 warning\nNote: [lenient] 1 error deferred to run time\n");
  }

  @Test
  void firstLineOfTheError_namesTheSymbol() {
    compile(JAVAC, showing("Coupons.apply(1)", "flatten(\"a\")")).ok();

    assertThat(printed(JAVAC))
        .containsExactly(
            "Main.java:6: cannot find symbol: Coupons [lenient:deferred]",
            "Main.java:7: cannot find symbol: method flatten(String) [lenient:deferred]");
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void validCode_getsItsWarningsInJavacsOrder(Javac javac) {
    String body =
        " { java.util.List raw; @SuppressWarnings(\"x\") int f() { try { return 1; } finally { return (int) 2; } } }";
    List<Path> sources = List.of(source("A", "class A" + body), source("B", "class B" + body));
    List<Object> flags = List.of("-Xlint:all,-options,-path,-processing", "-d", classes(), sources);

    assertThat(javac.compile(Project.lenient("defer suppression=ignore"), flags))
        .isEqualTo(javac.compile(flags).ok());
  }
}
