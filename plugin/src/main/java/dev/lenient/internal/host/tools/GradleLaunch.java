package dev.lenient.internal.host.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.BuildOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Gives Gradle an init script. Its text is the same from run to run, so that tasks stay up to date
 * and the configuration cache holds.
 */
public final class GradleLaunch implements Launch {
  /** The variable that names the journal. */
  public static final String JOURNAL = "LENIENT_JOURNAL";

  /** Each run has other options, and so compiles everything. */
  public static final String FIX_TASK = "lenientCompile";

  private static final Pattern HARMLESS_TASK =
      Pattern.compile(
          "(.*:)?(clean\\w*|build|check\\w*|assemble|jar|(compile|test)\\w*|\\w*([cC]lasses|Tests?|Check|Report)"
              + "|publish(ToMavenLocal|\\w+Publications?To\\w+)?)");

  private static final Pattern OPTION_WITH_VALUE =
      Pattern.compile(
          "-[xpgIDP]|--(tests|exclude-task|project-dir|gradle-user-home|init-script|console|max-workers|warning-mode|include-build)");

  GradleLaunch() {}

  @Override
  public Path projectFolder(List<String> given) {
    return Launch.pathAfter(given, List.of("-p", "--project-dir"), List.of());
  }

  @Override
  public Site site(List<String> given) {
    Path start = projectFolder(given).toAbsolutePath().normalize();
    for (Path top = start; top != null; top = top.getParent()) {
      Site site = Site.of("Gradle", top, "build", "settings.gradle settings.gradle.kts");
      if (site.isProject()) {
        return site;
      }
    }
    return Site.of("Gradle", start, "build", "build.gradle build.gradle.kts");
  }

  /** With any other task, to go on after a failure might ship what has failed. */
  private static boolean onlyBuilds(List<String> given) {
    for (int i = 0; i < given.size(); i++) {
      if (OPTION_WITH_VALUE.matcher(given.get(i)).matches()) {
        i++;
      } else if (!given.get(i).startsWith("-") && !HARMLESS_TASK.matcher(given.get(i)).matches()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isContinuous(List<String> given) {
    return given.contains("--continuous") || given.contains("-t");
  }

  @Override
  public List<String> arguments(Path program, List<String> given, BuildRun run) throws IOException {
    String script;
    try (InputStream template =
        requireNonNull(GradleLaunch.class.getResourceAsStream("lenient.gradle"))) {
      script = new String(template.readAllBytes(), UTF_8);
    }
    Map<String, String> options = run.options();
    options.put(BuildOptions.TESTS, BuildOptions.encode(run.tests().words()));
    boolean goesOn = !run.isFixing() && onlyBuilds(given);
    if (goesOn && run.putsOffGates()) {
      options.put(BuildOptions.GATES, "true");
    }
    List<String> entries = new ArrayList<>();
    for (Map.Entry<String, String> option : options.entrySet()) {
      entries.add("'" + option.getKey() + "': '" + option.getValue() + "'");
    }
    script =
        script
            .replace("@JAR@", BuildOptions.encode(List.of(Programs.ownJar().toString())))
            .replace("@OPTIONS@", String.join(", ", entries));
    Path file = Files.write(run.folder().resolve("lenient.gradle"), script.getBytes(UTF_8));
    run.environment().put(JOURNAL, run.journal().file().toString());
    List<String> arguments = new ArrayList<>(List.of("--init-script", file.toString()));
    if (goesOn
        && Collections.disjoint(given, List.of("--continue", "--no-continue", "--fail-fast"))) {
      arguments.add("--continue");
    }
    arguments.addAll(given);
    if (run.isFixing()) {
      arguments.addAll(List.of("--no-build-cache", ":" + FIX_TASK));
    }
    return arguments;
  }
}
