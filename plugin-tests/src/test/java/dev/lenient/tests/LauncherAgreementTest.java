package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One table of scripts, under {@code java} and under {@code run}. */
@Tag("slow")
class LauncherAgreementTest {
  private static final String MAIN = "public static void main(String[] a) throws Exception";

  /**
   * Each line of {@code files} is a name and a text; {@code MAIN} and {@code say} are short forms.
   */
  private record Script(String name, int since, String command, String files) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final List<Script> SCRIPTS =
      List.of(
          new Script(
              "first class, arguments and status",
              17,
              "S.java one --two",
              """
              S.java class First { MAIN { say(java.util.List.of(a)); System.exit(3); } } class S { MAIN { say("second"); } }
              """),
          new Script(
              "class that is named like the file",
              22,
              "S.java",
              """
              S.java class First {} class Other { MAIN { say("other"); } } class S { MAIN { say("named"); } }
              """),
          new Script(
              "inherited main",
              21,
              "S.java",
              """
              S.java class S extends Base {} class Base { MAIN { say("base"); } }
              """),
          new Script(
              "uncaught exception",
              17,
              "S.java",
              """
              S.java class S { MAIN { throw new java.io.IOException("x"); } }
              """),
          new Script(
              "compile error",
              17,
              "S.java",
              """
              S.java class S { MAIN { Math.abs("a"); } }
              """),
          new Script(
              "warnings",
              17,
              "S.java",
              """
              S.java class S { MAIN { java.util.List<String> s = new java.util.ArrayList(); say(new java.util.Date(0).getYear() > 0); } }
              """),
          new Script(
              "own class file and place",
              17,
              "p/S.java",
              """
              p/S.java package p; class S { MAIN { say(S.class.getResource("S.class").openStream().read()); say(S.class.getProtectionDomain().getCodeSource().getLocation()); say(System.getProperty("jdk.launcher.sourcefile")); } }
              """),
          new Script(
              "resource beside it",
              22,
              "app/p/S.java",
              """
              app/p/S.java package p; class S { MAIN { say(new String(S.class.getResourceAsStream("near.txt").readAllBytes())); say(S.class.getResource("/top.txt")); say(S.class.getResource("/../outside.txt")); } }
              app/p/near.txt near
              app/top.txt top
              outside.txt outside
              """),
          new Script(
              "sibling by name",
              22,
              "app/S.java",
              """
              app/S.java class S { MAIN { say(Class.forName("q.Driver$Inner")); try { Class.forName("Absent"); } catch (ClassNotFoundException e) { say(e); } } }
              app/q/Driver.java package q; public class Driver { static class Inner { static { say("loaded"); } } }
              """),
          new Script(
              "broken sibling, once it is needed",
              22,
              "S.java",
              """
              S.java class S { MAIN { say("before"); Near.f(); } }
              Near.java class Near { static void f() { int n = ""; } }
              """),
          new Script(
              "sibling in another encoding",
              22,
              "S.java",
              """
              S.java class S { MAIN { say(Near.f()); } }
              Near.java class Near { static int f() { return "é".length(); } }
              """),
          new Script(
              "script in another encoding",
              17,
              "S.java",
              """
              S.java class S { MAIN { say("runs"); } } // é
              """),
          new Script(
              "class path",
              17,
              "-cp lib S.java",
              """
              S.java class S { MAIN { say(library.Tool.class.getClassLoader() == ClassLoader.getSystemClassLoader()); say(ClassLoader.getSystemResource("lib.txt")); say(System.getProperty("java.class.path")); } }
              lib/lib.txt text
              """),
          new Script(
              "module path",
              17,
              "-p lib --add-modules library S.java",
              """
              S.java class S { MAIN { say(library.Tool.class.getModule()); } }
              """),
          new Script(
              "module",
              22,
              "-p lib app/p/S.java",
              """
              app/p/S.java package p; class S { MAIN { say(S.class.getModule() + " " + q.Near.tool().getModule()); say(S.class.getResourceAsStream("/q/data.txt").read()); } }
              app/q/Near.java package q; public class Near { public static Class<?> tool() { return library.Tool.class; } }
              app/q/data.txt A
              app/module-info.java module app { requires library; }
              """),
          new Script(
              "module that does not read",
              17,
              "p/S.java",
              """
              p/S.java package p; class S { MAIN { say(java.sql.Types.BIT); } }
              module-info.java module app {}
              """),
          new Script(
              "older source",
              17,
              "--source 11 script",
              """
              script class S { record R() {} MAIN {} }
              """),
          new Script(
              "options of the JVM",
              17,
              "-ea -Dgreeting=hello --source=17 S.java",
              """
              S.java class S { MAIN { say(System.getProperty("greeting")); assert false; } }
              """),
          new Script(
              "preview",
              17,
              "--enable-preview --source FEATURE S.java",
              """
              S.java class S { MAIN { Object o = 1; switch (o) { case Integer n -> say(n); default -> {} } } }
              """),
          new Script(
              "instance main",
              25,
              "S.java",
              """
              S.java String name = "compact"; void main() { say(name); }
              """));

  @TempDir Path temp;

  static Stream<Arguments> scripts() {
    return Javac.installed().stream()
        .flatMap(
            javac ->
                SCRIPTS.stream()
                    .filter(script -> script.since() <= javac.language())
                    .map(script -> Arguments.of(javac, script)));
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void printsAndExitsAsUnderJava(Javac javac, Script script) {
    for (String line : script.files().lines().toList()) {
      String[] file = line.split(" ", 2);
      Folders.write(
          temp.resolve(file[0]),
          file[1]
              .replace("MAIN", MAIN)
              .replace("say(", "System.out.println(")
              .getBytes(ISO_8859_1));
    }
    if (script.command().contains(" lib ")) {
      Path descriptor =
          Folders.write(
              temp.resolve("source/module-info.java"), "module library { exports library; }");
      javac
          .compile(
              "-d",
              temp.resolve("lib"),
              descriptor,
              Folders.write(
                  temp.resolve("source/library/Tool.java"),
                  "package library; public class Tool {}"))
          .ok();
    }
    List<String> words =
        List.of(script.command().replace("FEATURE", "" + javac.language()).split(" "));

    Result lenient = javac.jdk().java("-jar", Project.JAR, "run", words).in(temp).run();

    assertThat(lenient).isEqualTo(javac.jdk().java(words).in(temp).run());
  }

  @Test
  void previewFlag_isAlsoTakenFromTheEnvironment() {
    assumeTrue(Jdk.newest().version() >= 25, "needs JDK 25");
    Folders.write(
        temp.resolve("S.java"), "void main() { long n = 1; IO.println(n instanceof int); }");

    Result lenient =
        Jdk.newest()
            .java("-jar", Project.JAR, "run", "S.java")
            .in(temp)
            .with("JDK_JAVA_OPTIONS", "--enable-preview")
            .run();

    assertThat(lenient)
        .isEqualTo(
            Jdk.newest()
                .java("S.java")
                .in(temp)
                .with("JDK_JAVA_OPTIONS", "--enable-preview")
                .run()
                .ok());
  }
}
