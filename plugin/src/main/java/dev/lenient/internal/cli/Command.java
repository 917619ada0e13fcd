package dev.lenient.internal.cli;

import dev.lenient.internal.core.settings.Argument;
import dev.lenient.internal.core.settings.Kind;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands. Dispatch, help and completion all go by this list. */
enum Command {
  BUILD(
      "build [ARGUMENT...] mvn|mvnw|gradle|gradlew|ant|javac ...",
      "Does the same as the short form, but defers errors only if an argument says so.",
      """
      Runs that command leniently, with no edit to the build. The next plain build is strict.
      The arguments in the project's .lenient file come first, and a later argument wins.
      """),
  STATUS(
      "status [verdict=FILE]",
      "Prints the last verdict again, and exits with its status.",
      """
      Prints the last verdict of the project around this folder, and exits with its status.
      Exits with 2 if there is none, or if the sources have changed since.
      """),
  FIX(
      "fix [ARGUMENT...] mvn|mvnw|gradle|gradlew|ant|javac [FLAG...]",
      "Writes strict.patch, after which every module compiles without Lenient.",
      """
      Compiles every module, and writes the patch that leads back to strict Java. It changes no
      source. Maven and Gradle need no goal or task; give Ant the target that compiles.
      """),
  CHECK(
      "check PATH...",
      "Finds the classes that hold deferred errors, in folders and archives.",
      """
      Searches folders, class files, zips, jars and tars, and the archives within them.
      Exits with 0 if it finds no deferred error, with 1 if it finds one, and with 2 if it
      cannot read something that may hold a class.
      """),
  RUN(
      "run [-cp PATH] [OPTION...] [ARGUMENT...] FILE [args]",
      "Does what java FILE does, leniently.",
      """
      Compiles a source file in memory, and runs it. An OPTION is one of java's, such as
      --source, --enable-preview, -ea or -Dname=value.
      """),
  EXPLAIN(
      "explain [VALUE]",
      "Says which tools honour a @SuppressWarnings value.",
      "Says which tools honour a @SuppressWarnings value. Without a value, it lists them all.\n"),
  COMPLETION(
      "completion bash|zsh",
      "Prints the script that completes these commands in a shell.",
      """
      Prints the script that completes Lenient's commands and arguments. To use it, put
        eval "$(lenient completion bash)"
      in ~/.bashrc, or the same with zsh in ~/.zshrc, after compinit.
      """),
  HELP("help [COMMAND]", "Explains a command and its arguments.", "Explains a command.\n");

  static final List<String> TOOLS = List.of("mvn", "./mvnw", "gradle", "./gradlew", "ant", "javac");

  final String usage;
  final String summary;
  final String detail;

  Command(String usage, String summary, String detail) {
    this.usage = usage;
    this.summary = summary;
    this.detail = detail;
  }

  static @Nullable Command named(String word) {
    for (Command command : values()) {
      if (command.id().equals(word)) {
        return command;
      }
    }
    return null;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The arguments that have an effect under it, besides the kinds. */
  Set<Argument> arguments() {
    return switch (this) {
      case BUILD -> EnumSet.allOf(Argument.class);
      case STATUS -> EnumSet.of(Argument.VERDICT);
      case FIX -> EnumSet.of(Argument.DEFER, Argument.IMPORTS, Argument.FIX, Argument.KEEP_API);
      case RUN ->
          EnumSet.complementOf(
              EnumSet.of(
                  Argument.VERDICT,
                  Argument.BLOCKED,
                  Argument.RETEST,
                  Argument.QUIET,
                  Argument.INSTALL_ANYWAY));
      default -> EnumSet.noneOf(Argument.class);
    };
  }

  /** The kinds whose level it takes as an argument. */
  List<Kind> kinds() {
    return arguments().contains(Argument.ALL)
        ? Stream.of(Kind.values()).filter(kind -> kind != Kind.DEFERRED).toList()
        : List.of();
  }
}
