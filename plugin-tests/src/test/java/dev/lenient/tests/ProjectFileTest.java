package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code .lenient} as people and their shells write it. */
class ProjectFileTest {
  private static final Jdk JDK = Jdk.installed().get(0);

  @TempDir Path temp;

  private Result build(String text, Charset charset) {
    Folders.write(temp.resolve(".lenient"), (text + "\r\n").getBytes(charset));
    Folders.write(
        temp.resolve("A.java"), "class A {\n int n = gone;\n void f() { Thread.sleep(1); }\n}");
    return JDK.java("-jar", Project.JAR, "build", JDK.tool("javac"), "A.java").in(temp).run();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"defer\" 'unreported=ignore' \"report=out/my a.sarif\" ",
        "\"defer unreported=ignore\" report=\"out/my a.sarif\"",
        "defer\nunreported = ignore\nreport = 'out/my a.sarif' allow = a, b",
        "\u201cdefer\u201d unreported =ignore report=\u2018out/my a.sarif\u2019 # it\u2019s mine"
      })
  void quotesAndSpaces_areTakenAsMeant(String text) {
    assertThat(build(text, UTF_8).ok().warnings()).containsExactly("2 deferred");
    assertThat(Folders.files(temp, ".sarif")).containsExactly(temp.resolve("out/my a.sarif"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMark_saysWhichCharset(String charset) {
    assertThat(build("\ufeffdefer", Charset.forName(charset)).ok().warnings()).hasSize(2);
  }

  @Test
  void commentInAnotherCharset_isStillAComment() {
    assertThat(build("defer # Grüße", ISO_8859_1).ok().warnings()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32", "ISO-8859-1"})
  void otherCharset_isNamedAsTheCause(String charset) {
    Result refused = build("defer report=größe.sarif", Charset.forName(charset));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output()).contains(".lenient:1: this is neither UTF-8 nor UTF-16 with a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"report= defer", "report=\u2018open", "\"defer", "= defer"})
  void mistake_isRefused_andMakesNoFile(String text) {
    Result refused = build(text, UTF_8);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output()).contains(".lenient:1: ");
    assertThat(temp.toFile().list()).asList().containsExactly(".lenient", "A.java");
  }
}
