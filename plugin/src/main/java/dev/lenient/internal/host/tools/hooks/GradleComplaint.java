package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gradle.api.Action;
import org.gradle.api.Task;

/** Hears the first error that a task prints, since its exception may only refer to that. */
final class GradleComplaint implements Action<Task> {
  private final String name;
  private final File top;

  GradleComplaint(Task task, Path top) {
    this.name = GradlePlugin.nameOf(task);
    this.top = top.toFile();
  }

  @Override
  public void execute(Task task) {
    Journal journal = GradleNotes.journal();
    AtomicBoolean isHeard = new AtomicBoolean();
    task.getLogging()
        .addStandardErrorListener(
            text -> {
              Optional<String> error =
                  text.toString().lines().filter(Complaints::namesASource).findFirst();
              try {
                if (error.isPresent() && !isHeard.getAndSet(true)) {
                  journal.add(
                      new Note.Complained(name, Complaints.digest(error.stream(), top.toPath())));
                }
              } catch (IOException e) {
                throw GradleNotes.explained(e);
              }
            });
  }
}
