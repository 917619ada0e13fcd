package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Generator;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.RandomProgram;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Sources;
import dev.lenient.tests.support.WorkTree;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The patch as a file, and on real code. */
class FixTest {
  private static final String COMPILERS = "dev.lenient.tests.support.Javac#oldestAndNewest";
  private static final Javac JAVAC = Javac.installed().get(0);
  private static final String SLEEPS = "class A { void run() { Thread.sleep(1); } }\n";

  @TempDir Path temp;
  private WorkTree tree;

  @BeforeEach
  void initialize() {
    tree = WorkTree.at(temp);
  }

  private Result fix(Object... arguments) {
    return JAVAC.compile(tree.fixing(), "-d", temp.resolve("classes"), List.of(arguments));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,git apply",
    "ISO-8859-1,git apply",
    "UTF-8,patch -p1 -i",
    "ISO-8859-1,patch -p1 -i"
  })
  void keepsTabsLineEndsEncodingAndAMissingLastNewline(String encoding, String tool) {
    String before =
        "// Grüße\nclass A {\n\tRunnable größe = () -> {\n\t\tSystem.in.read();\n\t};\n}";
    String after =
        """
        import java.io.IOException;

        // Grüße
        class A {
        \tRunnable größe = () -> {
        \t\ttry {
        \t\t\tSystem.in.read();
        \t\t} catch (IOException e) {
        \t\t\tthrow rethrow(e);
        \t\t}
        \t};

        \t/** Throws a checked exception as it is, from a place that cannot declare it. */
        \t@SuppressWarnings("unchecked")
        \tprivate static <E extends Throwable> RuntimeException rethrow(Throwable e) throws E {
        \t\tthrow (E) e;
        \t}
        }\
        """;
    Charset charset = Charset.forName(encoding);
    Path file =
        Folders.write(
            temp.resolve("my src/A.java"), before.replace("\n", "\r\n").getBytes(charset));

    fix("-encoding", encoding, file).ok();
    new Command(List.of(tool.split(" ")), tree.patch()).in(temp).run().ok();

    assertThat(new String(Folders.bytes(file), charset)).isEqualTo(after.replace("\n", "\r\n"));
    assertThat(tree.remarks())
        .containsExactly("# my src/A.java:3: rethrows IOException, which cannot be declared here");
  }

  @ParameterizedTest
  @ValueSource(strings = {"all=ignore", "all=error", "all=warn"})
  void everyLevel_givesTheSamePatch(String level) {
    Path first = Folders.write(temp.resolve("A.java"), SLEEPS);
    Path second =
        Folders.write(
            temp.resolve("B.java"), "class B { void run() { new A().run(); return; ; } }\n");

    Result built =
        JAVAC.compile(tree.fixing(level), "-Werror", "-d", temp.resolve("classes"), first, second);
    tree.apply();

    assertThat(built.status()).isEqualTo(level.equals("all=ignore") ? 0 : 1);
    assertThat(Folders.read(second))
        .isEqualTo(
            "class B { void run() throws InterruptedException { new A().run(); return; } }\n");
  }

  @Test
  void encodingThatOnlyTheFileManagerKnows_isKept() {
    Charset charset = Charset.forName("windows-1251");
    Path file = Folders.write(temp.resolve("A.java"), ("// Привет\n" + SLEEPS).getBytes(charset));
    String tool =
        """
        class Tool { public static void main(String[] words) {
          var javac = javax.tools.ToolProvider.getSystemJavaCompiler();
          var files = javac.getStandardFileManager(null, null, null);
          var options = java.util.List.of("-encoding", "windows-1251", "-d", "classes", "-processorpath", words[0], "-Xplugin:Lenient fix=" + words[1]);
          javac.getTask(null, files, null, options, null, files.getJavaFileObjects("A.java")).call();
        } }
        """;
    Path source = Folders.write(temp.resolve("tool/Tool.java"), tool);

    Jdk.installed().get(0).java(source, Project.JAR, tree.patch()).in(temp).run().ok();
    tree.apply();

    assertThat(new String(Folders.bytes(file), charset))
        .containsMatch("Привет\n.*throws InterruptedException");
  }

  @Test
  void whatCannotBeRepaired_isListed() {
    Path wide = Folders.write(temp.resolve("A.java"), SLEEPS.getBytes(UTF_16));
    assertThat(fix("-encoding", "UTF-16", wide).ok().output()).contains("A.java:1: not repaired");

    Path plain =
        Folders.write(temp.resolve("A.java"), "@SuppressWarnings(\"whatever\") class A {}");
    String path = Project.path(List.of(Project.JAR, Project.TARGET.resolve("test-classes")));
    fix("-processorpath", path, "-processor", Generator.class.getName(), plain).ok();

    assertThat(String.join("\n", tree.remarks()))
        .containsMatch(
            "A.java:1: not repaired \\(suppression\\).*\n.*Generated.java:1: not repaired .* generated");
  }

  @Test
  void catchAroundALibraryCall_stays() {
    Path library = temp.resolve("library");
    Path store =
        Folders.write(
            temp.resolve("Store.java"),
            "public class Store { public static void load() { System.in.read(); } }");
    JAVAC.compile(Project.lenient(), "-d", library, store).ok();
    Path file =
        Folders.write(
            temp.resolve("A.java"),
            "class A { int f() { try { Store.load(); return 1; } catch (java.io.IOException e) { return 0; } } }");

    fix("-cp", library, file).ok();
    tree.apply();

    JAVAC.compile("-cp", library, "-d", temp.resolve("strict"), file).ok();
    assertThat(Folders.read(file)).contains("catch (java.io.IOException e) { return 0; }");
    assertThat(tree.remarks()).hasSize(1);
  }

  @Test
  void interfaceOfJava8_getsNoPrivateHelper() {
    Path file =
        Folders.write(
            temp.resolve("A.java"),
            "interface A {\n  Runnable PAUSE = () -> Thread.sleep(1);\n}\n");

    fix("--release", "8", file).ok();
    tree.apply();

    assertThat(JAVAC.compile("--release", "8", "-d", temp.resolve("strict"), file))
        .isEqualTo(new Result(0, ""));
  }

  @Test
  void keepApi_leavesAConstructorThatCannotCatch() {
    Path file =
        Folders.write(
            temp.resolve("A.java"),
            "public class A extends java.io.FileReader { public A() { super(\"a\"); } }");

    JAVAC.compile(tree.fixing("keep-api"), "-d", temp.resolve("classes"), file).ok();

    assertThat(String.join("\n", tree.remarks())).contains("A.java:1: not repaired");
  }

  @Test
  void realErrorOrNothingToDo_leavesAnEmptyPatch() {
    fix(Folders.write(temp.resolve("A.java"), SLEEPS)).ok();
    Result broken = fix(Folders.write(temp.resolve("A.java"), SLEEPS + "class B { Missing m; }"));

    assertThat(broken.output()).contains("is empty: repair the other errors first");
    assertThat(Folders.bytes(tree.patch())).isEmpty();
    assertThat(fix(Folders.write(temp.resolve("A.java"), "class A {}")))
        .isEqualTo(new Result(0, ""));
    assertThat(Folders.bytes(tree.patch())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(COMPILERS)
  @Tag("slow")
  void commonsIoWithoutThrowsAndWithDeadCode_isStrictAfterOnePatch(Javac javac) {
    Path sources = Library.COMMONS_IO.unpack(temp);
    Sources.removeThrows(sources);
    Sources.addDeadLoops(sources);

    javac
        .compile(
            tree.fixing("all=ignore"),
            Library.COMMONS_IO.arguments(sources, temp.resolve("lenient")))
        .ok();
    tree.apply();

    assertThat(
            javac.compile(Library.COMMONS_IO.arguments(sources, temp.resolve("strict"))).output())
        .doesNotContain("error");
    assertThat(String.join("\n", tree.remarks())).doesNotContain("not repaired");
  }

  @Test
  void randomDeadCode_isCommentedOutToTheSameClasses() {
    Path file = Folders.write(temp.resolve("P.java"), RandomProgram.generate(7, 17));

    JAVAC.compile(tree.fixing("all=ignore"), "-g:none", "-d", temp.resolve("lenient"), file).ok();
    tree.apply();
    JAVAC.compile("-g:none", "-d", temp.resolve("strict"), file).ok();

    assertThat(Folders.differingClasses(temp.resolve("lenient"), temp.resolve("strict"))).isEmpty();
  }

  @Test
  void valueThatAnotherToolCouldMean_isNotRewritten_andAStaleOneGoes() {
    String source =
        "class A { @SuppressWarnings({%s\"PMD.unusedlocalvariable\", \"Resources\", \"unboxing\"}) int n; }\n";
    Path file = Folders.write(temp.resolve("A.java"), source.formatted("\"cast\", "));

    JAVAC
        .compile(
            tree.fixing("stale tools=javac,pmd,eclipse,intellij"),
            "-d",
            temp.resolve("classes"),
            file)
        .ok();
    tree.apply();

    assertThat(Folders.read(file)).isEqualTo(source.formatted(""));
  }
}
