package dev.lenient.internal.core.text;

import static com.google.common.truth.Truth.assertThat;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextEditorTest {
  private static TextEditor editorOf(String text) {
    return new TextEditor(
        new SourceText(text) {
          @Override
          public BitSet textBlocks() {
            return new BitSet();
          }
        });
  }

  @Test
  void insertedLines_getTheSourcesLineEnds() {
    TextEditor editor = editorOf("a\r\nb\r\n");
    editor.insert(3, "new\n");

    assertThat(editor.result()).isEqualTo("a\r\nnew\r\nb\r\n");
  }

  @Test
  void deletion_takesALineThatItHasToItself() {
    TextEditor editor = editorOf("a();\n  gone();\nb(); too();\n");
    editor.delete(7, 14);
    editor.delete(20, 26);

    assertThat(editor.result()).isEqualTo("a();\nb();\n");
  }

  @Test
  void nesting_indentsByTheSourcesOwnStep() {
    String text = "f() {\n\ta();\n}";
    TextEditor editor = editorOf(text);
    editor.nest(
        text.indexOf('{') + 1, text.indexOf('}'), "try {", List.of("} finally {", "\tb();", "}"));

    assertThat(editor.result())
        .isEqualTo("f() {\n\ttry {\n\t\ta();\n\t} finally {\n\t\tb();\n\t}\n}");
  }

  @Test
  void editWithinAReplacement_lapses() {
    TextEditor editor = editorOf("one two three");
    editor.insert(5, "!");
    editor.replace(4, 7, "2");

    assertThat(editor.result()).isEqualTo("one 2 three");
  }

  @Test
  void search_skipsComments_andLinesCountEachKindOfEnd() {
    SourceText source = editorOf("/* ; */ a // ;\r\n;\rb").source();

    assertThat(source.line(source.find(";", 0))).isEqualTo(2);
    assertThat(source.line(source.find("b", 0))).isEqualTo(3);
  }
}
