package dev.lenient.internal.cli;

import dev.lenient.internal.core.check.DeferredClasses;
import dev.lenient.internal.core.settings.Argument;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.core.settings.UsageException;
import dev.lenient.internal.core.values.Explanations;
import dev.lenient.internal.core.values.Mistake;
import dev.lenient.internal.core.values.ValueJudge;
import dev.lenient.internal.host.script.ScriptLauncher;
import dev.lenient.internal.host.tools.BuildCommand;
import dev.lenient.internal.host.tools.FixCommand;
import dev.lenient.internal.host.tools.StatusCommand;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command line. It names no compiler class, so that it also starts on a bare JRE. */
public final class Main {
  private static final List<String> HELP_FLAGS = List.of("--help", "-h");

  private Main() {}

  public static void main(String[] arguments) throws Throwable {
    try {
      dispatch(List.of(arguments));
    } catch (UsageException e) {
      System.err.println("lenient: " + e.getMessage());
      System.exit(e.status());
    }
  }

  private static void dispatch(List<String> words) throws Throwable {
    if (words.isEmpty()) {
      throw new UsageException("name a command, as in: lenient mvn test. --help lists them all");
    }
    String first = words.get(0);
    Command command = HELP_FLAGS.contains(first) ? Command.HELP : Command.named(first);
    List<String> rest = words.subList(1, words.size());
    if (first.equals("--version")) {
      System.out.println("lenient " + Main.class.getPackage().getImplementationVersion());
    } else if (command == null && !BuildCommand.beginsShortForm(first)) {
      throw unknown(first);
    } else if (command != null && rest.size() == 1 && HELP_FLAGS.contains(rest.get(0))) {
      System.out.print(Help.of(command));
    } else if (command == null || command == Command.BUILD || command == Command.FIX) {
      launch(command, command == null ? words : rest);
    } else {
      switch (command) {
        case STATUS -> System.exit(StatusCommand.run(rest));
        case CHECK -> check(rest);
        case RUN -> run(rest);
        case EXPLAIN -> explain(rest);
        case COMPLETION -> System.out.print(Completion.scriptFor(rest));
        default -> help(rest);
      }
    }
  }

  private static UsageException unknown(String word) {
    List<String> known = new ArrayList<>(Command.TOOLS);
    Stream.of(Command.values()).forEach(command -> known.add(command.id()));
    Stream.of(Argument.values()).forEach(argument -> known.add(argument.id()));
    known.addAll(List.of("--help", "--version"));
    String nearest = Spelling.nearest(word, known);
    return new UsageException(
        "unknown command \""
            + word
            + (Spelling.distance(word, nearest) <= word.length() / 3
                ? "\"; did you mean \"" + nearest + "\"?"
                : "\".")
            + " Lenient runs mvn, gradle, ant and javac, and --help lists its own commands");
  }

  private static void help(List<String> topics) {
    Command topic = topics.isEmpty() ? null : Command.named(topics.get(0));
    System.out.print(topic == null ? Help.general() : Help.of(topic));
  }

  private static void launch(@Nullable Command command, List<String> words) throws UsageException {
    try {
      System.exit(
          command == null
              ? BuildCommand.runDeferring(words)
              : command == Command.FIX ? FixCommand.run(words) : BuildCommand.run(words));
    } catch (IOException | InvalidPathException e) {
      throw new UsageException("cannot start the build: " + e.getMessage());
    }
  }

  private static void check(List<String> paths) throws UsageException {
    if (paths.isEmpty()) {
      throw new UsageException("check needs a jar or a folder, as in: check target");
    }
    DeferredClasses classes = new DeferredClasses();
    try {
      paths.forEach(path -> classes.search(Path.of(path)));
    } catch (InvalidPathException e) {
      throw new UsageException(e.getInput() + " is not a path here: " + e.getReason());
    }
    classes.found().forEach(System.out::println);
    int count = classes.found().size();
    if (!classes.problems().isEmpty()) {
      throw new UsageException(String.join("\nlenient: ", classes.problems()));
    } else if (count > 0) {
      throw UsageException.failure(
          count
              + (count == 1 ? " class holds" : " classes hold")
              + " deferred errors; repair those, and build without defer");
    }
  }

  private static void explain(List<String> values) throws UsageException {
    if (values.size() > 1) {
      throw new UsageException("explain takes one value; put it in quotes if it has spaces");
    }
    Explanations explanations = new Explanations();
    List<String> lines =
        values.isEmpty() ? explanations.list() : explanations.explain(values.get(0));
    if (lines.isEmpty()) {
      Mistake mistake =
          new ValueJudge(new ArgumentParser(List.of()).settings()).judge(values.get(0));
      throw UsageException.failure(
          mistake != null
              ? mistake.message()
              : Mistake.quote(values.get(0))
                  + " is in no tool's list, and is accepted as an in-house check");
    }
    lines.forEach(System.out::println);
  }

  private static void run(List<String> words) throws Throwable {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw UsageException.failure(
          "the Java in " + System.getProperty("java.home") + " has no compiler; run with a JDK");
    }
    ScriptLauncher.run(words);
  }
}
