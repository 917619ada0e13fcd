package dev.lenient.codehtml;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The finished jar, as a process. */
class CommandTest {
  private static final String TEXT = "class Größe {\r\n\tint n;\r\n}";

  @TempDir Path temp;

  private record Result(int status, String out, String err) {}

  private Result run(byte[] input, String display, String words) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target/code-html.jar").toAbsolutePath().toString()));
    command.addAll(List.of(words.split(" ")));
    return start(command, display, input);
  }

  private Result start(List<String> command, String display, byte[] input) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(temp.toFile())
            .redirectInput(Files.write(temp.resolve("in.java"), input).toFile());
    builder.environment().put("DISPLAY", display);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,-",
    "UTF-16LE,true,in.java",
    "UTF-16BE,true,-",
    "ISO-8859-1,false,--encoding latin1 -"
  })
  void readsEachEncoding(String encoding, boolean marked, String words) throws Exception {
    Result result = run(((marked ? "\uFEFF" : "") + TEXT).getBytes(encoding), "", words);

    assertThat(Html.text(result.out())).isEqualTo(TEXT);
    assertThat(result.out()).contains("font-weight:bold");
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in.java                          | 1 | in.java:1: not UTF-8; name the encoding, as in --encoding
          absent.java                      | 1 | absent.java: no such file
          --encoding latin1 --lines 9 -    | 2 | the last line is 3
          --lines 5-2 -                    | 2 | are no range
          --font-size 1;x -                | 2 | is no font size
          --colour -                       | 2 | Unknown option
          --encoding latin1 --copy -       | 1 | --copy needs a display
          --encoding latin1 --language x - | 0 | unknown language for x, so the output is plain
          """)
  void explainsInOneLine(String words, int status, String message) throws Exception {
    assumeTrue(
        !words.contains("--copy") || System.getProperty("os.name").equals("Linux"),
        "has a display");

    Result result = run(TEXT.getBytes(ISO_8859_1), "", words);

    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).matches("code-html: .*" + Pattern.quote(message) + ".*\\R");
  }

  @Test
  void everyOption_reachesTheOutput() throws Exception {
    String words =
        "--page --css -n --lines 2 --theme dark --font Fira --font-size 11pt -cp . in.java";

    String html = run(TEXT.getBytes(UTF_8), "", words).out();

    assertThat(html).contains("<title>in.java</title>");
    assertThat(html)
        .containsMatch("code-html-dark\\{.*font-family:'Fira',monospace;font-size:11pt");
    assertThat(html).contains("<ol start=\"2\"");
    assertThat(run(new byte[0], "", "--help").out()).startsWith("Usage: code-html");
  }

  @Test
  void refusesBinaryAndHugeInput() throws Exception {
    assertThat(run(new byte[] {-54, -2, 0, 1}, "", "-").err()).contains("is binary");
    assertThat(run(new byte[21 << 20], "", "in.java").err()).contains("larger than 20 MB");
  }

  @Test
  void copy_outlivesTheCommand() throws Exception {
    boolean hasTools =
        Stream.of("Xvfb", "xclip").allMatch(tool -> Files.exists(Path.of("/usr/bin", tool)));
    assumeTrue(hasTools || Boolean.parseBoolean(System.getenv("CI")), "needs Xvfb and xclip");
    Process server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp").start();
    try {
      String display = ":" + server.inputReader().readLine();

      Result copied = run(TEXT.getBytes(UTF_8), display, "--copy -");

      assertThat(copied).isEqualTo(new Result(0, "", ""));
      for (String type : List.of("UTF8_STRING", "text/html;charset=UTF-8")) {
        Result pasted =
            start(
                List.of("xclip", "-o", "-selection", "clipboard", "-t", type),
                display,
                new byte[0]);
        assertThat(pasted.out()).startsWith("<pre style=");
        assertThat(Html.text(pasted.out())).contains("class Größe {");
      }
    } finally {
      server.destroy();
    }
  }
}
