package dev.lenient.internal.host.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.BuildOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Gives Gradle an init script. Its text is the same from run to run, so that tasks stay up to date
 * and the configuration cache holds.
 */
public final class GradleLaunch implements Launch {
  /** The variable that names the journal. */
  public static final String JOURNAL = "LENIENT_JOURNAL";

  /** Each run has other options, and so compiles everything. */
  public static final String FIX_TASK = "lenientCompile";

  GradleLaunch() {}

  @Override
  public Path projectFolder(List<String> given) {
    return Launch.pathAfter(given, List.of("-p", "--project-dir"), List.of());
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
    arguments.addAll(given);
    if (run.isFixing()) {
      arguments.addAll(List.of("--no-build-cache", ":" + FIX_TASK));
    }
    return arguments;
  }
}
