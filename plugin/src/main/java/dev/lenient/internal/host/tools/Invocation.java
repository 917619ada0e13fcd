package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.fixrun.FixFolder;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.ProjectFile;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words {@code [ARGUMENT...] COMMAND...}. It adds to every build's time, and so links no
 * lambda.
 *
 * @param arguments the plugin's, with those of the project's file
 * @param rest the tool's own
 */
record Invocation(List<String> arguments, Launch launch, Path program, List<String> rest) {
  private static final String KNOWN = "mvn, mvnw, gradle, gradlew, ant or javac";

  /** Takes the name of Lenient's command, and the arguments that it starts with. */
  static Invocation read(String command, List<String> preset, List<String> words)
      throws UsageException {
    int split = 0;
    while (split < words.size()
        && Launch.of(words.get(split)) == null
        && ArgumentParser.mayBeArgument(words.get(split))) {
      split++;
    }
    if (split == words.size()) {
      throw new UsageException(
          command
              + " needs a command, as in: "
              + command
              + (command.equals("fix") ? " mvn" : " mvn test")
              + ". It runs "
              + KNOWN);
    }
    Launch launch = Launch.of(words.get(split));
    if (launch == null) {
      throw new UsageException(
          command
              + " does not know \""
              + words.get(split)
              + "\". It runs "
              + KNOWN
              + ", after arguments such as defer or unreported=ignore");
    }
    List<String> rest = words.subList(split + 1, words.size());
    List<String> arguments = arguments(preset, launch.projectFolder(rest), words.subList(0, split));
    return new Invocation(arguments, launch, Programs.locate(words.get(split)), rest);
  }

  /** Runs the tool once, for {@code fix} if there is a folder; returns its exit status. */
  int run(@Nullable FixFolder fix, boolean putsOffGates) throws UsageException, IOException {
    BuildRun run = new BuildRun(arguments, fix == null ? null : fix.encode(), putsOffGates);
    try {
      return run.execute(launch, program, rest);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      run.finish();
    }
  }

  /** The later wins. The build's own arguments come after all of these. */
  private static List<String> arguments(List<String> preset, Path project, List<String> given)
      throws UsageException {
    List<String> arguments = new ArrayList<>(List.of("no-werror"));
    arguments.addAll(preset);
    Path file = ProjectFile.find(project);
    if (file != null) {
      arguments.addAll(ProjectFile.read(file));
    }
    check(given);
    arguments.addAll(ArgumentParser.anchored(given, Path.of("")));
    check(arguments);
    return arguments;
  }

  private static void check(List<String> arguments) throws UsageException {
    List<String> problems = new ArgumentParser(arguments).problems();
    if (!problems.isEmpty()) {
      throw new UsageException(String.join("\n", problems));
    }
  }
}
