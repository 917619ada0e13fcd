package dev.lenient.internal.host.build;

import dev.lenient.internal.core.build.BuildOptions;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.ProjectFile;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code build [ARGUMENT...] COMMAND...}. It adds to every build's time, and so links no lambda.
 */
public final class BuildCommand {
  private static final String KNOWN = "mvn, mvnw, gradle, gradlew or javac";

  private BuildCommand() {}

  /** Returns the command's exit status. */
  public static int run(List<String> words) throws UsageException, IOException {
    int split = 0;
    while (split < words.size()
        && Launch.of(words.get(split)) == null
        && ArgumentParser.mayBeArgument(words.get(split))) {
      split++;
    }
    if (split == words.size()) {
      throw new UsageException(
          "build needs a command, as in: build defer mvn test. It runs " + KNOWN);
    }
    Launch launch = Launch.of(words.get(split));
    if (launch == null) {
      throw new UsageException(
          "build does not know \""
              + words.get(split)
              + "\". It runs "
              + KNOWN
              + ", after arguments such as defer or unreported=ignore");
    }
    List<String> rest = words.subList(split + 1, words.size());
    List<String> arguments = arguments(launch.projectFolder(rest), words.subList(0, split));
    Path program = Programs.locate(words.get(split));
    BuildRun run = new BuildRun(BuildOptions.encode(arguments));
    try {
      return run.execute(launch, program, rest);
    } finally {
      run.finish();
    }
  }

  /** The later wins. The build's own arguments come after all of these. */
  private static List<String> arguments(Path project, List<String> given) throws UsageException {
    List<String> arguments = new ArrayList<>(List.of("no-werror"));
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
