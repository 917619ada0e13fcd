package dev.lenient.codehtml;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextIsSacredTest {
  private static final List<String> PIECES =
      List.of(
          "</pre><script>",
          "&amp;",
          "\"",
          "\"\"\"",
          "'",
          "/*",
          "*/",
          "//",
          "\\",
          "\\u0041",
          "\r\n",
          "\n",
          "\r",
          "\t",
          " ",
          "é",
          "😀",
          "{",
          "}",
          "(",
          ")",
          ";",
          "class A",
          "record",
          "var x",
          "int",
          "import",
          "case",
          "when",
          "->",
          "0x1p-",
          "@",
          "<",
          "=",
          ".",
          "#");

  @Test
  void randomText_comesBackInEveryFormAndLanguage() {
    Random random = new Random(1);
    List<String> languages = List.copyOf(CodeHtml.languages());
    for (int i = 0; i < 600; i++) {
      String text =
          random
              .ints(random.nextInt(40), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(joining());
      String language = i % 4 == 0 ? "java" : languages.get(random.nextInt(languages.size()));

      String html =
          new CodeHtml()
              .form(List.of(Form.values()).get(i % 3))
              .lineNumbers(random.nextBoolean())
              .render(text, language);

      assertWithMessage(language)
          .that(Html.text(new String(html.getBytes(UTF_8), UTF_8)))
          .isEqualTo(text);
      assertThat(html).doesNotContain("<script");
    }
  }

  @Test
  void everyFileOfCommonsIo_comesBackColoured() throws Exception {
    URI known = getClass().getResource("/org/apache/commons/io/IOUtils.java").toURI();
    try (FileSystem jar = FileSystems.newFileSystem(known, Map.of());
        Stream<Path> all = Files.walk(jar.getPath("org"))) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".java")).toList();
      assertThat(files.size()).isGreaterThan(250);
      for (Path file : files) {
        String text = Files.readString(file);

        String html = new CodeHtml().form(Form.CSS).render(text, "java");

        assertWithMessage("%s", file).that(Html.text(html)).isEqualTo(text);
        assertWithMessage("%s", file)
            .that(html.contains("\"type declaration\""))
            .isEqualTo(!file.endsWith("package-info.java"));
      }
    }
  }

  @Test
  void titleAndFont_stayText() {
    String attack = "\"'></style></title></pre><script>;color:red}";
    for (Form form : Form.values()) {
      String html = new CodeHtml().form(form).fontFamily(attack).page(attack).render("", "java");

      assertThat(html).doesNotContain("<script");
      assertThat(html.replaceFirst("<title>.*</title>", "")).doesNotContain("color:red");
    }
  }
}
