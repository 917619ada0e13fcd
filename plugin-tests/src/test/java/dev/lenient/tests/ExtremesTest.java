package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
}
