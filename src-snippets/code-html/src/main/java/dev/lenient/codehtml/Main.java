package dev.lenient.codehtml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command. It builds picocli's model by hand, since reading annotations is slow to start. */
final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    warmUpCompiler();
    CommandLine command = new CommandLine(specification()).setExpandAtFiles(false);
    try {
      ParseResult given = command.parseArgs(arguments);
      if (!CommandLine.printHelpIfRequested(given)) {
        run(given);
      }
      System.exit(0);
    } catch (CommandLine.ParameterException | IllegalArgumentException e) {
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

  private static CommandSpec specification() {
    CommandSpec spec = CommandSpec.create().name("code-html");
    spec.version("code-html " + Main.class.getPackage().getImplementationVersion());
    spec.usageMessage()
        .description("Prints source code as HTML, with inline styles unless told otherwise.");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .index("0")
            .arity("1")
            .required(true)
            .type(String.class)
            .description("The source, or - for standard input.")
            .build());
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    flag(spec, "Use classes and a style sheet.", "--css");
    flag(spec, "Only escape and preformat.", "--plain");
    flag(spec, "Make a whole document.", "--page");
    flag(spec, "Show line numbers.", "-n", "--line-numbers");
    flag(spec, "Put the result on the clipboard.", "--copy");
    option(spec, "FROM-TO", "Take only these lines, less their common indentation.", "--lines");
    option(spec, "light|dark", "The colours.", "--theme");
    option(spec, "NAMES", "Font names, between commas.", "--font", "--font-family");
    option(spec, "SIZE", "Such as 14, 11pt or 0.9em.", "--font-size");
    option(spec, "NAME", "By default from the extension; java for standard input.", "--language");
    option(spec, "NAME", "By default UTF-8, or what a byte-order mark says.", "--encoding");
    option(spec, "PATH", "The classes that Java code uses.", "-cp", "--class-path");
    return spec;
  }

  private static void flag(CommandSpec spec, String description, String... names) {
    spec.addOption(OptionSpec.builder(names).type(boolean.class).description(description).build());
  }

  private static void option(CommandSpec spec, String label, String description, String... names) {
    spec.addOption(
        OptionSpec.builder(names)
            .type(String.class)
            .paramLabel(label)
            .description(description)
            .build());
  }

  private static void run(ParseResult given) throws IOException {
    String file = given.matchedPositionalValue(0, "-");
    CodeHtml html = configure(given, file);
    String text = Input.read(file, value(given, "--encoding").map(Main::charset).orElse(null));
    String result = html.render(text, language(given, file));
    if (given.hasMatchedOption("--copy")) {
      ClipboardKeeper.copy(result);
    } else {
      System.out.write(result.getBytes(UTF_8));
      System.out.flush();
    }
  }

  private static CodeHtml configure(ParseResult given, String file) {
    CodeHtml html = new CodeHtml().lineNumbers(given.hasMatchedOption("-n"));
    if (given.hasMatchedOption("--css") && given.hasMatchedOption("--plain")) {
      throw new IllegalArgumentException("--css and --plain exclude each other");
    }
    html.form(
        given.hasMatchedOption("--css")
            ? Form.CSS
            : given.hasMatchedOption("--plain") ? Form.PLAIN : Form.INLINE);
    if (given.hasMatchedOption("--page")) {
      html.page(file.equals("-") ? "Code" : new File(file).getName());
    }
    value(given, "--theme").map(Main::theme).ifPresent(html::theme);
    value(given, "--font").ifPresent(html::fontFamily);
    value(given, "--font-size").ifPresent(html::fontSize);
    value(given, "--lines").ifPresent(range -> select(range, html));
    value(given, "-cp")
        .ifPresent(
            path ->
                html.classPath(Stream.of(path.split(File.pathSeparator)).map(Path::of).toList()));
    return html;
  }

  private static Optional<String> value(ParseResult given, String option) {
    return Optional.ofNullable(given.matchedOptionValue(option, null));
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

  private static String language(ParseResult given, String file) {
    String asked = value(given, "--language").orElse(file.equals("-") ? "java" : null);
    Optional<String> known =
        asked == null
            ? CodeHtml.languageOf(file)
            : asked.equals("java") ? Optional.of(asked) : OtherLanguages.named(asked);
    if (known.isEmpty() && !given.hasMatchedOption("--plain")) {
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
