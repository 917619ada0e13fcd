package dev.lenient.codehtml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command. */
final class Main {
  static final String FILE = "FILE";

  private Main() {}

  public static void main(String[] words) {
    System.setProperty("java.awt.headless", "true");
    try {
      Map<String, String> given;
      if (words.length == 1 && !words[0].matches("-.+")) {
        // Loading the option parser takes time, and there is no option to parse.
        given = Map.of(FILE, words[0]);
      } else {
        warmUpCompiler();
        given = Arguments.parse(words);
      }
      if (!given.isEmpty()) {
        run(given);
      }
      System.exit(0);
    } catch (IllegalArgumentException e) {
      exit(2, e.getMessage() + " (see --help)");
    } catch (IOException e) {
      exit(1, e.getMessage());
    }
  }

  /** javac takes most of a run to load, which another core can do while the options are read. */
  private static void warmUpCompiler() {
    Thread thread =
        new Thread(() -> new CodeHtml().render("class A { String a = \"\" + 1; }", "java"));
    thread.setDaemon(true);
    thread.start();
  }

  private static void run(Map<String, String> given) throws IOException {
    String file = given.getOrDefault(FILE, "-");
    CodeHtml html = configure(given, file);
    String text = Input.read(file, value(given, "--encoding").map(Main::charset).orElse(null));
    String result = html.render(text, language(given, file));
    if (given.containsKey("--copy")) {
      ClipboardKeeper.copy(result);
    } else {
      System.out.write(result.getBytes(UTF_8));
      System.out.flush();
    }
  }

  private static CodeHtml configure(Map<String, String> given, String file) {
    CodeHtml html = new CodeHtml().lineNumbers(given.containsKey("--line-numbers"));
    if (given.containsKey("--css") && given.containsKey("--plain")) {
      throw new IllegalArgumentException("--css and --plain exclude each other");
    }
    html.form(
        given.containsKey("--css")
            ? Form.CSS
            : given.containsKey("--plain") ? Form.PLAIN : Form.INLINE);
    if (given.containsKey("--page")) {
      html.page(file.equals("-") ? "Code" : new File(file).getName());
    }
    value(given, "--theme").map(Main::theme).ifPresent(html::theme);
    value(given, "--font-family").ifPresent(html::fontFamily);
    value(given, "--font-size").ifPresent(html::fontSize);
    value(given, "--lines").ifPresent(range -> select(range, html));
    value(given, "--class-path")
        .ifPresent(
            path ->
                html.classPath(Stream.of(path.split(File.pathSeparator)).map(Path::of).toList()));
    return html;
  }

  private static Optional<String> value(Map<String, String> given, String option) {
    return Optional.ofNullable(given.get(option));
  }

  private static void select(String range, CodeHtml html) {
    Matcher parts = Pattern.compile("(\\d{1,9})(-(\\d{1,9})?)?").matcher(range);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "--lines " + range + " is no range; write 10-25, 10- or 10");
    }
    int first = Integer.parseInt(parts.group(1));
    int last = parts.group(2) == null ? first : Integer.MAX_VALUE;
    html.lines(first, parts.group(3) == null ? last : Integer.parseInt(parts.group(3)));
  }

  private static Theme theme(String name) {
    if (!name.matches("(?i)light|dark")) {
      throw new IllegalArgumentException(
          "unknown theme " + name + "; the themes are light and dark");
    }
    return Theme.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "unknown --encoding " + name + "; try windows-1252 or UTF-16LE", e);
    }
  }

  private static String language(Map<String, String> given, String file) {
    String asked = value(given, "--language").orElse(file.equals("-") ? "java" : null);
    Optional<String> known =
        asked == null
            ? CodeHtml.languageOf(file)
            : asked.equals("java") ? Optional.of(asked) : OtherLanguages.named(asked);
    if (known.isEmpty() && !given.containsKey("--plain")) {
      System.err.println(
          "code-html: unknown language for "
              + (asked == null ? file : asked)
              + ", so the output is plain; --language takes "
              + String.join(", ", CodeHtml.languages()));
    }
    return known.orElse("plain");
  }

  private static void exit(int status, @Nullable String message) {
    System.err.println("code-html: " + message);
    System.exit(status);
  }
}
