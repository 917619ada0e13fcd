package dev.lenient.internal.core.syntax;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictTest {
  private static String side(boolean ours, String text) {
    String version =
        Conflict.keeping(ours ? Conflict::ours : Conflict::theirs, Conflict.in(text), text);
    assertThat(version).hasLength(text.length());
    return version.strip().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void eachSide_isKeptInPlace_withoutTheBase(String lineEnd) {
    String text =
        "a\n<<<<<<< HEAD\nb\n||||||| base\nc\n=======\nd\n>>>>>>> topic\ne\n"
            .replace("\n", lineEnd);

    assertThat(side(true, text)).isEqualTo("a b e");
    assertThat(side(false, text)).isEqualTo("a d e");
  }

  @Test
  void conflictWithinTheBase_isNoHunkOfItsOwn() {
    String text =
        "<<<<<<< A\nb\n||||||| m\n<<<<<<<<< x\n1\n=========\n2\n>>>>>>>>> y\n=======\nd\n>>>>>>> B\n";

    assertThat(Conflict.in(text)).hasSize(1);
    assertThat(side(false, text)).isEqualTo("d");
  }

  @Test
  void markerLeftBehind_isAHunk_butNotInAComment() {
    assertThat(side(true, "a\n>>>>>>> topic\nb")).isEqualTo("a b");
    assertThat(Conflict.in("/* Title\n=======\n*/ a")).isEmpty();
  }

  @Test
  void sideThatLeavesItsBlock_isTold() {
    String text = "{\n<<<<<<< A\nif (a) { b(); }\n=======\n} void g() {\n>>>>>>> B\n}";
    List<Conflict> hunks = Conflict.in(text);

    assertThat(
            Conflict.codeOf(hunks, Conflict.keeping(Conflict::ours, hunks, text))
                .get(0)
                .staysInBlock())
        .isTrue();
    assertThat(
            Conflict.codeOf(hunks, Conflict.keeping(Conflict::theirs, hunks, text))
                .get(0)
                .staysInBlock())
        .isFalse();
  }
}
