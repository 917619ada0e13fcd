package dev.lenient.codehtml;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Reads the command line. picocli's model is built by hand, since annotations are slow to read. */
final class Arguments {
  private Arguments() {}

  /**
   * The options by their longest names, and the file under {@link Main#FILE}; empty if help was
   * asked for and has been printed.
   */
  static Map<String, String> parse(String[] words) {
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Map<String, String> values = new HashMap<>();
    try {
      ParseResult given = new CommandLine(specification()).setExpandAtFiles(false).parseArgs(words);
      if (!CommandLine.printHelpIfRequested(given)) {
        values.put(Main.FILE, given.matchedPositionalValue(0, "-"));
        for (OptionSpec option : given.matchedOptions()) {
          values.put(option.longestName(), String.valueOf(option.<Object>getValue()));
        }
      }
      return values;
    } catch (CommandLine.ParameterException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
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
}
