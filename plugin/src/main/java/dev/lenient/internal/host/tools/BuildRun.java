package dev.lenient.internal.host.tools;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of a tool, which shares this process's input and output, and what is left to do after.
 */
final class BuildRun implements Runnable {
  private static final int GRACE_SECONDS = 2;

  private static final int POLL_MILLIS = 200;

  /** The statuses of a program that SIGINT or SIGTERM has ended. */
  private static final List<Integer> SIGNALLED = List.of(130, 143);

  private final List<String> arguments;
  private final TestOptions tests;
  private final @Nullable String fix;
  private final boolean putsOffGates;
  private final ProcessBuilder builder = new ProcessBuilder().inheritIO();
  private @Nullable RunFolder folder;
  private @Nullable Running running;

  private record Running(
      Launch launch, Process process, VerdictPrinter verdict, boolean isContinuous) {}

  /** Takes the arguments, and the encoded folder of a {@code fix} run. */
  BuildRun(List<String> arguments, @Nullable String fix, boolean putsOffGates) {
    this.putsOffGates = putsOffGates;
    this.arguments = arguments;
    this.tests = new ArgumentParser(arguments).testOptions();
    this.fix = fix;
  }

  boolean putsOffGates() {
    return putsOffGates;
  }

  boolean isFixing() {
    return fix != null;
  }

  /** What the plugin is to be told, each encoded, by its name in {@link BuildOptions}. */
  Map<String, String> options() {
    List<String> forPlugin = new ArrayList<>();
    for (String word : arguments) {
      if (!TestOptions.isOne(word)) {
        forPlugin.add(word);
      }
    }
    Map<String, String> options = new LinkedHashMap<>();
    options.put(BuildOptions.ARGUMENTS, BuildOptions.encode(forPlugin));
    if (fix != null) {
      options.put(BuildOptions.FIX, fix);
    }
    return options;
  }

  /** The same with the journal, for a tool that does not go by the options of a compilation. */
  Map<String, String> optionsWithJournal() throws IOException {
    Map<String, String> options = options();
    options.put(BuildOptions.JOURNAL, BuildOptions.encode(List.of(journal().file().toString())));
    return options;
  }

  /** All options as properties, for a tool that runs Lenient's hooks in its own JVM. */
  List<String> properties() throws IOException {
    Map<String, String> options = optionsWithJournal();
    options.put(BuildOptions.TESTS, BuildOptions.encode(tests.words()));
    List<String> words = new ArrayList<>();
    for (Map.Entry<String, String> option : options.entrySet()) {
      words.add("-D" + option.getKey() + "=" + option.getValue());
    }
    return words;
  }

  TestOptions tests() {
    return tests;
  }

  Map<String, String> environment() {
    return builder.environment();
  }

  synchronized Path folder() throws IOException {
    if (folder == null) {
      folder = new RunFolder();
    }
    return folder.path();
  }

  Journal journal() throws IOException {
    return new Journal(folder().resolve("journal"));
  }

  int execute(Launch launch, Path program, List<String> given)
      throws UsageException, IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    for (String word : launch.arguments(program, given, this)) {
      command.add(
          Programs.WINDOWS && !program.toString().endsWith(".exe")
              ? BatchWords.quote(word, environment().keySet())
              : word);
    }
    QuietLog log = null;
    if (tests.quiet() && !isFixing()) {
      log = new QuietLog(folder().resolve("log"), journal(), System.currentTimeMillis());
      builder.redirectErrorStream(true).redirectOutput(log.file().toFile());
    }
    VerdictPrinter verdict = new VerdictPrinter(journal(), tests, launch, given, log);
    Runtime.getRuntime().addShutdownHook(new Thread(this));
    if (launch.keepsRecordings()) {
      ProjectTurn.take(requireNonNull(folder), launch.projectFolder(given), environment());
    }
    boolean isContinuous = launch.isContinuous(given);
    Process process;
    // A signal may come at any moment, so the hook waits until the process is known.
    synchronized (this) {
      process = builder.command(command).start();
      running = new Running(launch, process, verdict, isContinuous);
    }
    RunFolder.removeDead();
    while ((isContinuous || log != null) && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (isContinuous) {
        verdict.giveForEndedRounds();
      } else if (log != null) {
        log.showProgress();
      }
    }
    return conclude(process.waitFor(), SIGNALLED.contains(process.exitValue()));
  }

  /** The first to call it gives the verdict. */
  private synchronized int conclude(int status, boolean wasInterrupted) throws IOException {
    Running ended = running;
    running = null;
    if (ended == null) {
      return status;
    }
    ended.launch().ended(status, journal());
    return fix != null
        ? status
        : ended.verdict().giveAtEnd(status, ended.isContinuous(), wasInterrupted);
  }

  /** At exit. Ctrl-C reaches the tool by itself, but a signal to this process alone does not. */
  @Override
  public synchronized void run() {
    try {
      if (running != null) {
        Process process = running.process();
        if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
          process.destroy();
        }
        conclude(process.waitFor(), true);
      }
      finish();
    } catch (InterruptedException | IOException e) {
      System.err.println("lenient: there is no verdict: " + e);
    }
  }

  synchronized void finish() {
    if (folder != null) {
      folder.delete();
      folder = null;
    }
  }
}
