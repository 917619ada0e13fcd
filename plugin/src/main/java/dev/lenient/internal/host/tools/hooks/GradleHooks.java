package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.verdict.TestRun;
import dev.lenient.internal.host.tools.JavacWords;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Gradle's init script calls. It passes plain values, since it has a loader of its own. */
public final class GradleHooks {
  private static final int OLDEST_JDK = 17;

  private GradleHooks() {}

  public static List<String> forProcessorModules(List<String> given) {
    return JavacWords.forProcessorModules(given);
  }

  /** Returns the flags for the test JVM; null if its tests need no observing. */
  public static @Nullable List<String> beforeTests(
      Map<String, String> task, List<File> classPath, List<File> outputs) throws IOException {
    TestTask tests = testsOf(task);
    boolean isObserved =
        tests.begin(
            requireNonNull(task.get("name")),
            classPath.stream().map(File::toPath).toList(),
            Path.of(task.get("top")),
            Path.of(task.get("reports")),
            outputs.stream().map(File::toPath).toList(),
            false);
    if (!isObserved) {
      return null;
    }
    return Integer.parseInt(task.get("java")) < OLDEST_JDK ? List.of() : List.of(tests.agentFlag());
  }

  /** Returns why the task must fail after all. */
  public static @Nullable String afterTests(Map<String, String> task) throws IOException {
    return testsOf(task).complaint();
  }

  public static @Nullable String beforePublishing(List<String> folders, boolean isRemote)
      throws IOException {
    return TestTask.obstacleToPublishing(folders, isRemote);
  }

  private static TestTask testsOf(Map<String, String> task) {
    return new TestTask(
        new Journal(Path.of(task.get("journal"))),
        new ArgumentParser(BuildOptions.decode(requireNonNull(task.get("options")))).testOptions(),
        new TestRun(Path.of(task.get("folder"))));
  }
}
