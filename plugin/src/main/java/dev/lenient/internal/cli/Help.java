package dev.lenient.internal.cli;

import dev.lenient.internal.core.settings.Argument;

/** The text of {@code --help}. */
final class Help {
  private static final String SHORT_FORM =
      """
      Usage: lenient [ARGUMENT...] mvn|mvnw|gradle|gradlew|ant|javac ...

      Runs that command with defer on: a compile error becomes a warning, and the broken code
      throws only when it is reached. A verdict then says which tests pass, which fail, and
      which are blocked by unfinished code. The next plain build is strict again.

        lenient mvn test
        lenient imports retest ./gradlew test

      """;

  private Help() {}

  static String general() {
    StringBuilder text = new StringBuilder(SHORT_FORM).append("Other commands:\n");
    for (Command command : Command.values()) {
      text.append(entry("lenient " + command.usage, command.summary));
    }
    return text.append(entry("lenient --version", "Prints the version."))
        + argumentsOf(Command.BUILD)
        + "\nIn a build: javac -processorpath lenient.jar -Xplugin:Lenient ...\n";
  }

  static String of(Command command) {
    return "Usage: lenient " + command.usage + "\n\n" + command.detail + argumentsOf(command);
  }

  private static String argumentsOf(Command command) {
    StringBuilder text = new StringBuilder(command.arguments().isEmpty() ? "" : "\nArguments:\n");
    for (Argument argument : command.arguments()) {
      text.append(
          entry(
              argument.id() + (argument.value().isEmpty() ? "" : "=" + argument.value()),
              argument.summary()));
    }
    if (!command.kinds().isEmpty()) {
      text.append(entry("KIND=" + Argument.ALL.value(), "Sets the level of one of these kinds:"));
      command
          .kinds()
          .forEach(kind -> text.append("      %-16s %s\n".formatted(kind.id(), kind.summary())));
    }
    return text.toString();
  }

  private static String entry(String words, String meaning) {
    return "  " + words + "\n      " + meaning + "\n";
  }
}
