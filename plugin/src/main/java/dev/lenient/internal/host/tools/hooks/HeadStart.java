package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.retest.LastRun;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Reads the last runs of a module for {@code retest}, while the tool is still compiling it. */
final class HeadStart {
  private final Map<Path, Future<Optional<LastRun>>> begun = new ConcurrentHashMap<>();

  /** Takes the folder that holds the module's runs. */
  void begin(Path runs) {
    List<Runnable> work = new ArrayList<>();
    for (File folder :
        requireNonNullElse(runs.toFile().listFiles(File::isDirectory), new File[0])) {
      FutureTask<Optional<LastRun>> task =
          new FutureTask<>(() -> LastRun.in(new TestRun(folder.toPath())));
      begun.put(folder.toPath(), task);
      work.add(task);
    }
    Thread thread = new Thread(() -> work.forEach(Runnable::run), "lenient-retest");
    thread.setDaemon(true);
    thread.start();
  }

  /** An early answer serves once, and only if no later {@code clean} has removed its folder. */
  Callable<Optional<LastRun>> of(TestRun run) {
    Future<Optional<LastRun>> early = begun.remove(run.folder());
    return early != null && Files.exists(run.folder()) ? early::get : () -> LastRun.in(run);
  }
}
