package dev.lenient.internal.host.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.build.BuildOptions;
import dev.lenient.internal.core.settings.UsageException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Has Maven load the jar as an extension, {@link MavenExtension}, which needs no file or setting.
 */
final class MavenLaunch implements Launch {
  private static final String EXTENSIONS = "maven.ext.class.path=";

  @Override
  public Path projectFolder(List<String> given) {
    return Launch.pathAfter(given, "-f", "--file");
  }

  @Override
  public List<String> arguments(Path program, List<String> given, BuildRun run)
      throws UsageException, IOException {
    String home = System.getenv("JAVA_HOME");
    String unfit = home == null ? null : Programs.whyUnfit(Path.of(home, "bin", "java"));
    if (unfit != null) {
      throw new UsageException(unfit + "; point JAVA_HOME to one");
    }
    String extensions = Programs.ownJar().toString();
    List<String> arguments = new ArrayList<>(given);
    boolean merged = false;
    for (int i = 0; i < arguments.size(); i++) {
      String word = arguments.get(i);
      if (word.startsWith(EXTENSIONS) || word.startsWith("-D" + EXTENSIONS)) {
        arguments.set(i, word + File.pathSeparator + extensions);
        merged = true;
      }
    }
    if (!merged) {
      arguments.add(0, "-D" + EXTENSIONS + extensions + configuredExtensions(projectFolder(given)));
    }
    Map<String, String> options = run.optionsWithJournal();
    options.put(BuildOptions.TESTS, BuildOptions.encode(run.tests().words()));
    for (Map.Entry<String, String> option : options.entrySet()) {
      arguments.add(0, "-D" + option.getKey() + "=" + option.getValue());
    }
    if (run.isFixing()) {
      arguments.add("test-compile");
    }
    // That cache goes by the pom, and would take a lenient result for a strict one.
    arguments.add(0, "-Dmaven.build.cache.enabled=false");
    return arguments;
  }

  /** Those that the user's settings name, which the command line would otherwise replace. */
  private static String configuredExtensions(Path project) throws IOException {
    List<String> settings = new ArrayList<>();
    settings.add(System.getenv("MAVEN_ARGS"));
    Path top = project.toAbsolutePath();
    while (top != null && !Files.isDirectory(top.resolve(".mvn"))) {
      top = top.getParent();
    }
    settings.add(top == null ? null : textOf(top.resolve(".mvn/maven.config")));
    settings.add(System.getenv("MAVEN_OPTS"));
    settings.add(top == null ? null : textOf(top.resolve(".mvn/jvm.config")));
    for (String setting : settings) {
      if (setting != null && setting.contains(EXTENSIONS)) {
        String rest = setting.substring(setting.lastIndexOf(EXTENSIONS) + EXTENSIONS.length());
        return File.pathSeparator + rest.split("\\s", -1)[0];
      }
    }
    return "";
  }

  private static String textOf(Path file) throws IOException {
    return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }
}
