package dev.lenient.internal.host.build;

import dev.lenient.internal.core.build.BuildOptions;
import dev.lenient.internal.core.build.DeferredClasses;
import dev.lenient.internal.core.build.Journal;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of a tool, which shares this process's input and output, and what is left to do after.
 */
final class BuildRun implements Runnable {
  private static final int GRACE_SECONDS = 2;

  private final String arguments;
  private final @Nullable String fix;
  private final ProcessBuilder builder = new ProcessBuilder().inheritIO();
  private @Nullable Path folder;
  private @Nullable Process process;

  /** Takes the plugin's arguments and the folder of a {@code fix} run, both encoded. */
  BuildRun(String arguments, @Nullable String fix) {
    this.arguments = arguments;
    this.fix = fix;
  }

  @Nullable String fix() {
    return fix;
  }

  List<String> javacOptions() {
    List<String> options = new ArrayList<>();
    options.add(BuildOptions.javacOption(BuildOptions.ARGUMENTS, arguments));
    if (fix != null) {
      options.add(BuildOptions.javacOption(BuildOptions.FIX, fix));
    }
    return options;
  }

  String arguments() {
    return arguments;
  }

  Map<String, String> environment() {
    return builder.environment();
  }

  /** A temporary one. The JDK's own would first seed a secure generator, which takes too long. */
  synchronized Path folder() throws IOException {
    if (folder == null) {
      String name = "lenient-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
      folder =
          Files.createDirectory(
              Path.of(System.getProperty("java.io.tmpdir"), name).toAbsolutePath());
    }
    return folder;
  }

  Journal journal() throws IOException {
    return new Journal(folder().resolve("journal"));
  }

  int execute(Launch launch, Path program, List<String> given) throws UsageException, IOException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(launch.arguments(program, given, this));
    Process started = start(command);
    try {
      return started.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  /** A signal may come at any moment, so the hook waits until the process is known. */
  private synchronized Process start(List<String> command) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this));
    process = builder.command(command).start();
    return process;
  }

  /** At exit. Ctrl-C reaches the tool by itself, but a signal to this process alone does not. */
  @Override
  public synchronized void run() {
    Process running = process;
    try {
      if (running != null && !running.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
        running.destroy();
        running.waitFor();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    finish();
  }

  synchronized void finish() {
    if (folder == null) {
      return;
    }
    try {
      backdate(journal());
      warnOfPublished(journal().published());
    } catch (IOException e) {
      System.err.println("lenient: warning: could not read " + folder + ": " + e);
    }
    delete(folder);
    folder = null;
  }

  /** Takes a temporary folder that holds only files. */
  static void delete(Path folder) {
    try {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    } catch (IOException e) {
      System.err.println("lenient: warning: could not clean up " + folder + ": " + e);
    }
  }

  static void backdate(Journal journal) {
    try {
      journal.backdateAll();
    } catch (IOException e) {
      System.err.println(
          "lenient: warning: clean before the next plain build, which may miss lenient classes: "
              + e);
    }
  }

  private static void warnOfPublished(List<Path> artifacts) {
    for (Path artifact : artifacts) {
      DeferredClasses classes = new DeferredClasses();
      if (DeferredClasses.isArchive(artifact.toString())) {
        classes.search(artifact);
      }
      if (!classes.found().isEmpty()) {
        System.err.println(
            "lenient: warning: this build installed or published classes with deferred errors; replace them from a plain build");
        for (String each : classes.found()) {
          System.err.println("  " + each);
        }
      }
    }
  }
}
