package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.util.List;

/** {@code build [ARGUMENT...] COMMAND...}. */
public final class BuildCommand {
  private BuildCommand() {}

  /** Returns the command's exit status. */
  public static int run(List<String> words) throws UsageException, IOException {
    return Invocation.read("build", List.of(), words).run(null, false);
  }

  /** The short form, which has no command of Lenient's and starts with {@code defer} on. */
  public static int runDeferring(List<String> words) throws UsageException, IOException {
    return Invocation.read("lenient", List.of("defer"), words).run(null, true);
  }

  /** Whether a command line that begins with this word is the short form. */
  public static boolean beginsShortForm(String word) {
    return Launch.of(word) != null || ArgumentParser.mayBeArgument(word);
  }
}
