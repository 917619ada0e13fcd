package dev.lenient.internal.host.build;

import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.util.List;

/** {@code build [ARGUMENT...] COMMAND...}. */
public final class BuildCommand {
  private BuildCommand() {}

  /** Returns the command's exit status. */
  public static int run(List<String> words) throws UsageException, IOException {
    return Invocation.read("build", "defer mvn test", words).run(null);
  }
}
