package dev.lenient.internal.host.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.settings.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The environment as a tool's script has it, once that has run files such as {@code .mavenrc}. */
final class StartupFiles {
  private static final List<String> NAMES = List.of("JAVA_HOME", "MAVEN_OPTS", "MAVEN_ARGS");
  private static final String SCRIPT =
      "for file; do . \"$file\"; done >/dev/null 2>&1 </dev/null; "
          + "printf '%s\\0' \"$JAVA_HOME\" \"$MAVEN_OPTS\" \"$MAVEN_ARGS\"";

  private final Map<String, String> variables = new HashMap<>(System.getenv());

  /** Takes shell scripts, where {@code ~} is the user's folder. Windows runs none of them. */
  StartupFiles(List<String> files) throws IOException {
    List<String> present = new ArrayList<>();
    for (String name : files) {
      String file = name.replace("~", get("HOME"));
      if (!Programs.WINDOWS && new File(file).isFile()) {
        present.add(file);
      }
    }
    if (!present.isEmpty()) {
      present.addAll(0, List.of("/bin/sh", "-c", SCRIPT, "sh"));
      try (InputStream printed = new ProcessBuilder(present).start().getInputStream()) {
        String[] values = new String(printed.readAllBytes(), UTF_8).split("\0", -1);
        for (int i = 0; values.length > NAMES.size() && i < NAMES.size(); i++) {
          variables.put(NAMES.get(i), values[i]);
        }
      }
    }
  }

  /** Empty if it is not set. */
  String get(String name) {
    return variables.getOrDefault(name, "");
  }

  void demandFitJdk() throws UsageException {
    String home = get("JAVA_HOME");
    String unfit = home.isEmpty() ? null : Programs.whyUnfit(Path.of(home, "bin", "java"));
    if (unfit != null) {
      throw new UsageException(unfit + "; point JAVA_HOME to one");
    }
  }
}
