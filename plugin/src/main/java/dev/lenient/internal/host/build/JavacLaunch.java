package dev.lenient.internal.host.build;

import dev.lenient.internal.core.build.BuildOptions;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts the jar on the class path of javac's JVM. A processor path would turn off the processors on
 * the program's class path.
 */
final class JavacLaunch implements Launch {
  @Override
  public Path projectFolder(List<String> given) {
    return Path.of("");
  }

  @Override
  public List<String> arguments(Path program, List<String> given, BuildRun run)
      throws UsageException, IOException {
    String unfit = Programs.whyUnfit(program);
    if (unfit != null) {
      throw new UsageException(unfit);
    }
    List<String> arguments = new ArrayList<>(jvmFlags());
    arguments.addAll(BuildRun.asJavacOptions(run.optionsWithJournal()));
    arguments.add(
        BuildOptions.javacOption(
            BuildOptions.TOP,
            BuildOptions.encode(List.of(Path.of("").toAbsolutePath().toString()))));
    arguments.addAll(given);
    return arguments;
  }

  static List<String> jvmFlags() {
    return List.of(
        "-J-Djava.class.path=" + Programs.ownJar(), "-J-D" + BuildOptions.AUTO_START + "=true");
  }
}
