package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.host.tools.GradleLaunch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.gradle.api.GradleException;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;
import org.gradle.tooling.events.FinishEvent;
import org.gradle.tooling.events.OperationCompletionListener;
import org.gradle.tooling.events.task.TaskFailureResult;
import org.gradle.tooling.events.task.TaskFinishEvent;
import org.gradle.tooling.events.task.TaskSuccessResult;

/** Tells the launcher of each task, also of one that is up to date and so runs no action. */
public abstract class GradleNotes
    implements BuildService<GradleNotes.Tasks>, OperationCompletionListener, AutoCloseable {
  /** The output folders of a build's tasks, by their paths. */
  public interface Tasks extends BuildServiceParameters {
    MapProperty<String, File> getClasses();

    MapProperty<String, File> getRuns();

    Property<Boolean> getEndsRound();

    Property<Boolean> getPutsOffGates();

    Property<File> getTop();
  }

  /** Called by Gradle. */
  public GradleNotes() {}

  static Provider<GradleNotes> register(
      Gradle gradle,
      Map<String, File> classes,
      Map<String, File> runs,
      Path top,
      boolean putsOffGates) {
    return gradle
        .getSharedServices()
        .registerIfAbsent(
            "lenient",
            GradleNotes.class,
            service -> {
              service.getParameters().getClasses().set(classes);
              service.getParameters().getRuns().set(runs);
              service.getParameters().getTop().set(top.toFile());
              service.getParameters().getPutsOffGates().set(putsOffGates);
              service.getParameters().getEndsRound().set(gradle.getParent() == null);
            });
  }

  /** Read while a task runs, the variable is no input of the configuration cache. */
  static Journal journal() {
    return new Journal(Path.of(System.getenv(GradleLaunch.JOURNAL)));
  }

  static GradleException explained(Exception e) {
    return new GradleException("[lenient] cannot record the work of this task (" + e + ")");
  }

  @Override
  public void onFinish(FinishEvent event) {
    String path = ((TaskFinishEvent) event).getDescriptor().getTaskPath();
    File classes = getParameters().getClasses().get().get(path);
    File run = getParameters().getRuns().get().get(path);
    if (event.getResult() instanceof TaskSuccessResult && (classes != null || run != null)) {
      add(
          run == null
              ? new Note.Compiled(requireNonNull(classes).toPath())
              : new Note.Tested(run.toPath()));
    }
    if (event.getResult() instanceof TaskFailureResult result) {
      String error =
          Complaints.digest(
              GateReports.before(
                  result.getFailures().stream().flatMap(GradleNotes::messagesOf).toList(),
                  Stream.of()),
              getParameters().getTop().get().toPath());
      add(
          getParameters().getPutsOffGates().get() && GradleGates.isOne(path)
              ? new Note.Gate(path, error)
              : new Note.Stopped(path, error, run != null));
    }
    if (run != null || GradleGates.isOne(path)) {
      add(new Note.Arrived(path));
    }
  }

  private static Stream<String> messagesOf(org.gradle.tooling.Failure failure) {
    return Stream.concat(
        Stream.ofNullable(failure.getMessage()),
        failure.getCauses().stream().flatMap(GradleNotes::messagesOf));
  }

  @Override
  public void close() {
    getParameters().getRuns().get().keySet().forEach(path -> add(new Note.Expected(path)));
    if (getParameters().getEndsRound().get()) {
      add(new Note.RoundEnded());
    }
  }

  private static void add(Note note) {
    try {
      journal().add(note);
    } catch (IOException e) {
      throw explained(e);
    }
  }
}
