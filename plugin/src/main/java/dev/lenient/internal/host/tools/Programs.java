package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.settings.UsageException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the programs that a build is made of. */
public final class Programs {
  private static final int OLDEST_JDK = 17;
  static final boolean WINDOWS = File.separatorChar == '\\';

  private Programs() {}

  public static Path ownJar() {
    try {
      return Path.of(Programs.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Looks a command up as the shell would. On Windows, Java by itself finds only an {@code .exe}.
   */
  static Path locate(String command) throws UsageException {
    boolean isPath = command.contains("/") || command.contains(File.separator);
    List<String> folders = new ArrayList<>(isPath || WINDOWS ? List.of("") : List.of());
    if (!isPath) {
      folders.addAll(
          List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)));
    }
    for (String folder : folders) {
      for (String extension : WINDOWS ? List.of(".exe", ".cmd", ".bat", "") : List.of("")) {
        File candidate =
            folder.isEmpty()
                ? new File(command + extension)
                : new File(folder, command + extension);
        if (candidate.isFile() && candidate.canExecute()) {
          return candidate.toPath().toAbsolutePath();
        }
      }
    }
    File here = new File(command);
    if (!here.isFile()) {
      throw new UsageException(
          "cannot find " + command + (isPath ? "" : " on the PATH; install it, or give its path"));
    }
    throw new UsageException(
        here.canExecute()
            ? command + " is not on the PATH; write ./" + command
            : command + " is not executable; run chmod +x " + command);
  }

  /** Why Lenient cannot run in the JDK of a tool; null if it can, or if that cannot be told. */
  public static @Nullable String whyUnfit(Path tool) {
    try {
      Path home =
          Files.exists(tool)
              ? tool.toRealPath().resolve("../..").normalize()
              : tool.resolve("../..").normalize();
      for (String line : Files.readAllLines(home.resolve("release"))) {
        if (line.startsWith("JAVA_VERSION=\"")) {
          String version = line.substring(line.indexOf('"') + 1, line.lastIndexOf('"'));
          boolean old =
              Integer.parseInt(version.replace('-', '.').split("\\.", -1)[0]) < OLDEST_JDK;
          return old
              ? "Lenient needs JDK " + OLDEST_JDK + " or later, and " + home + " is JDK " + version
              : null;
        }
      }
      return null;
    } catch (IOException | NumberFormatException e) {
      // A shim or a script has no such file.
      return null;
    }
  }
}
