package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Range;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class ExtremesTest {
  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#installed")
  void deepNesting_isPrunedAndStillChecked(Javac javac) {
    String chain =
        "class E { void f(int n) {" + "if (n == 1) n++; else\n".repeat(400) + "{ return; %s } } }";
    Function<String, Result> compile =
        dead ->
            javac.compile(
                Project.lenient(),
                "-d",
                temp,
                Folders.write(temp.resolve("E.java"), chain.formatted(dead)));

    assertThat(compile.apply("n--;").ok().warnings()).containsExactly("401 unreachable");
    assertThat(compile.apply("n = true;").output())
        .contains("E.java:401: error: incompatible types");
  }

  static Stream<Arguments> garbage() {
    byte[] noise = new byte[1 << 20];
    Random random = new Random(1);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (byte) (i % 80 == 79 ? '\n' : ' ' + random.nextInt(95));
    }
    return Stream.of(
        Arguments.of("a megabyte of noise", noise),
        Arguments.of(
            "opening braces", ("class G { void f() " + "{".repeat(10_000)).getBytes(UTF_8)),
        Arguments.of(
            "opening braces, one a line",
            ("class G {\n void f() {\n" + "  {\n".repeat(10_000)).getBytes(UTF_8)),
        Arguments.of(
            "closing braces", ("class G { void f() {" + "}\n".repeat(10_000)).getBytes(UTF_8)),
        Arguments.of("parentheses", ("class G { int n = " + "(".repeat(10_000)).getBytes(UTF_8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("garbage")
  void garbage_getsAClearAnswerInLittleMemory_andTheOtherFileCompiles(String name, byte[] content) {
    Path garbage = Folders.write(temp.resolve("G.java"), content);
    Path sound = Folders.write(temp.resolve("Sound.java"), "class Sound {}");

    Result built =
        Jdk.newest()
            .javac("-J-Xmx256m", Project.lenient("defer"), "-d", temp, garbage, sound)
            .run();

    assertThat(built.output()).doesNotContainMatch("\\tat |out of resources");
    assertThat(built.ok().warnings().size()).isIn(Range.closed(1, 3));
    assertThat(built.output().length()).isLessThan(100_000);
    assertThat(Files.exists(temp.resolve("Sound.class"))).isTrue();
  }

  /** It is no case file, since Error Prone dies of such a text by itself. */
  @Test
  void halfAnEscapeInAComment_costsNothing() {
    Path source =
        Folders.write(
            temp.resolve("W.java"),
            "class W { /** C:\\users */ public static void main(String[] a) { System.out.print(3); } }");

    Result built = Jdk.newest().javac(Project.lenient("defer"), "-d", temp, source).run().ok();

    assertThat(built.warnings()).containsExactly("1 deferred");
    assertThat(Jdk.newest().java("-cp", temp, "W").run().ok().output()).isEqualTo("3");
  }
}
