package dev.lenient.internal.core.syntax;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** With a parser for which only {@code #} is an error. */
class SyntaxMenderTest {
  private String mended = "";

  private List<String> mend(String source) {
    SyntaxMender.Parser<String> parser =
        new SyntaxMender.Parser<>() {
          @Override
          public String firstError(String text) {
            mended = text;
            return text.contains("#") ? String.valueOf(text.indexOf('#')) : null;
          }

          @Override
          public int offsetOf(String error) {
            return Integer.parseInt(error);
          }

          @Override
          public String missingBrace(String brace, int offset) {
            return brace;
          }

          @Override
          public String error(String message, int offset) {
            return message;
          }
        };
    return new SyntaxMender<>(source, parser)
        .mend(1).stream().map(each -> (each.harm() + " " + each.name()).strip()).toList();
  }

  private String words() {
    return mended.strip().replaceAll("\\s+", " ");
  }

  @Test
  void faultyStatement_takesTheRestOfItsBlock_andMovesNothing() {
    String source = "class A { void f() { a(); b(#); c(); } int n; }";

    assertThat(mend(source)).containsExactly("CODE");
    assertThat(words()).isEqualTo("class A { void f() { a(); } int n; }");
    assertThat(mended.indexOf("int n")).isEqualTo(source.indexOf("int n"));
  }

  @Test
  void missingBrace_goesWhereTheIndentationSays() {
    mend("class A {\n  void f() {\n    a();\n\n  void g() {}\n}");

    assertThat(words()).isEqualTo("class A { void f() { a();} void g() {} }");
  }

  @Test
  void brokenHeader_losesItsMethodByName() {
    assertThat(mend("class A {\n  int f(#) { return 1; }\n  int g() { return 2; }\n}"))
        .contains("LOST_METHOD f");
    assertThat(words()).isEqualTo("class A { int g() { return 2; } }");
  }

  @Test
  void brokenPackageLine_losesTheFile() {
    assertThat(mend("package a#; class A {}")).containsExactly("LOST_FILE");
    assertThat(mended).isEmpty();
  }

  @Test
  void unclosedQuoteAndComment_hideNoBrace() {
    assertThat(Lexer.tokensOf("\"a {\n/* b\n} \"c}\"").stream().map(Token::text).toList())
        .containsExactly("\"", "a", "{", "/* b", "}", "\"c}\"")
        .inOrder();
  }
}
