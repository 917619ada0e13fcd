package dev.lenient.codehtml;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeaningTest {
  private static List<String> styles(String word, String source) {
    return Html.stylesOf(word, new CodeHtml().form(Form.CSS).render(source, "java"));
  }

  @Test
  void field_differsFromALocalOfItsName() {
    String source = "class A { int size; int f(A a) { size++; int size = a.size; return size; } }";

    assertThat(styles("size", source))
        .containsExactly("field declaration", "field", "declaration", "field", "")
        .inOrder();
  }

  @Test
  void staticsAndDeprecatedUses_areMarked() {
    String source =
        "class A { @Deprecated static void old() { old(); new Integer(Integer.SIZE); } enum E { ONE; E() {} } }";

    assertThat(styles("old", source))
        .containsExactly("method declaration static", "method static deprecated")
        .inOrder();
    assertThat(styles("Integer", source)).containsExactly("type deprecated", "type").inOrder();
    assertThat(styles("SIZE", source)).containsExactly("field static");
    assertThat(styles("ONE", source)).containsExactly("field declaration static");
    assertThat(styles("E", source)).containsExactly("type declaration", "type declaration");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          record  | record R(int record) { int f() { return record; } }
          var     | class A { void f() { var var = 1; var++; } }
          yield   | class A { int f(int n) { n = switch (n) { default: yield 1; }; int yield = 1; return n > 0 ? 0 : yield + 1; } }
          sealed  | sealed interface A { int sealed = 1; int b = sealed; }
          permits | sealed interface A permits B { int permits = 1; int b = permits; }
          when    | class A { void f(Object o) { switch (o) { case String s when true -> {} default -> {} } } int when; int b = when; }
          """)
  void contextualWord_isAKeywordOnlyWhereItIsOne(String word, String source) {
    assertThat(styles(word, source).stream().map("keyword"::equals))
        .containsExactly(true, false, false)
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A extends Missing { int size; Gone f(Lost l) { l.go(x -> size); } }",
        "import java.util.*; int size; List<A> f() { size++; }",
        "class A { int size; void f() { int x = ; size++; }",
        "record A(int size) { int f() { return size; } }"
      })
  void imperfectCode_keepsWhatCanBeKnown(String source) {
    assertThat(styles("size", source)).containsExactly("field declaration", "field").inOrder();
  }

  @Test
  void bareStatements_haveLocals() {
    String source =
        "var list = java.util.List.of(1); list.forEach(item -> System.out.println(item));";

    assertThat(styles("list", source)).containsExactly("declaration", "").inOrder();
    assertThat(styles("item", source)).containsExactly("declaration", "").inOrder();
    assertThat(styles("out", source)).containsExactly("field static");
  }

  @Test
  void selection_isColouredInContextAndLosesItsMargin() {
    String source =
        "class A {\n  int size;\n  void f() {\r\n\t\tsize++;\r\n\r\n\t\t  /* a\r\n  }*/}\n}\n";

    String html =
        new CodeHtml().form(Form.CSS).lines(4, 6).lineNumbers(true).render(source, "java");

    assertThat(Html.text(html)).isEqualTo("size++;\r\n\r\n  /* a\r\n");
    assertThat(Html.stylesOf("size", html)).containsExactly("field");
    assertThat(html).contains("<ol start=\"4\"");
  }

  @Test
  void otherLanguage_carriesItsStateAcrossLines() {
    String html = new CodeHtml().form(Form.CSS).render("/* a\nreturn */\nreturn 1;", "js");

    assertThat(Html.stylesOf("return", html)).containsExactly("comment", "keyword").inOrder();
  }
}
