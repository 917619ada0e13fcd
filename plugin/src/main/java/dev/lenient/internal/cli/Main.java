package dev.lenient.internal.cli;

import dev.lenient.internal.core.build.DeferredClasses;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.UsageException;
import dev.lenient.internal.core.values.Explanations;
import dev.lenient.internal.core.values.Mistake;
import dev.lenient.internal.core.values.ValueJudge;
import dev.lenient.internal.host.build.BuildCommand;
import dev.lenient.internal.host.build.FixCommand;
import dev.lenient.internal.host.script.ScriptLauncher;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The command line. It names no compiler class, so that it also starts on a bare JRE. */
public final class Main {
  private static final String USAGE =
      """
      Usage: java -jar lenient.jar COMMAND

        build [ARGUMENT...] mvn|mvnw|gradle|gradlew|javac ...
            Runs that command leniently, with no edit to the build.
            An ARGUMENT is one of the plugin's, such as defer or unreported=ignore.
            Those in the project's .lenient file come first.
        fix [ARGUMENT...] mvn|mvnw|gradle|gradlew [FLAG...]
            Writes strict.patch, after which every module compiles without Lenient.
            With keep-api, no public or protected member gets a new exception.
        check PATH...
            Exits with 1 if jars or folders hold classes with deferred errors.
        run [-cp PATH] [OPTION...] [ARGUMENT...] FILE [args]
            Does what java FILE does, leniently. An OPTION is one of java's, such as --source.
        explain [VALUE]
            Says who honours a @SuppressWarnings value; without one, lists them.
        --help, --version

      In a build: javac -processorpath lenient.jar -Xplugin:Lenient ...
      """;

  private Main() {}

  public static void main(String[] arguments) throws Throwable {
    List<String> words = List.of(arguments);
    try {
      dispatch(
          words.isEmpty() ? "" : words.get(0),
          words.subList(Math.min(1, words.size()), words.size()));
    } catch (UsageException e) {
      System.err.println("lenient: " + e.getMessage());
      System.exit(e.status());
    }
  }

  private static void dispatch(String command, List<String> rest) throws Throwable {
    boolean asksForHelp = rest.size() == 1 && List.of("--help", "-h").contains(rest.get(0));
    switch (asksForHelp ? "--help" : command) {
      case "build", "fix" -> launch(command.equals("fix"), rest);
      case "check" -> check(rest);
      case "run" -> run(rest);
      case "explain" -> explain(rest);
      case "--help", "-h", "help" -> System.out.print(USAGE);
      case "--version" ->
          System.out.println("lenient " + Main.class.getPackage().getImplementationVersion());
      case "" ->
          throw new UsageException(
              "name a command: build, fix, check, run, explain, --help or --version");
      default ->
          throw new UsageException(
              "unknown command \""
                  + command
                  + "\"; use build, fix, check, run, explain, --help or --version");
    }
  }

  private static void launch(boolean fix, List<String> words) throws UsageException {
    try {
      System.exit(fix ? FixCommand.run(words) : BuildCommand.run(words));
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
