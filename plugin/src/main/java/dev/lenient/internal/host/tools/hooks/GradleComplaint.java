package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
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
    Listener listener = new Listener(GradleNotes.journal());
    task.getLogging()
        .addStandardErrorListener(text -> text.toString().lines().forEach(listener::hear));
  }

  private final class Listener {
    private final Journal journal;

    /** The first of them, which is the cause where warnings count as errors. */
    private String warning = "";

    private boolean isDone;

    Listener(Journal journal) {
      this.journal = journal;
    }

    void hear(String line) {
      if (Complaints.isAnErrorInASource(line)) {
        note(line);
      } else if (line.contains("-Werror")) {
        note(warning + line);
      } else if (warning.isEmpty() && Complaints.namesASource(line)) {
        warning = line + "; ";
      }
    }

    private void note(String error) {
      try {
        if (!isDone) {
          journal.add(new Note.Complained(name, Complaints.digest(Stream.of(error), top.toPath())));
        }
        isDone = true;
      } catch (IOException e) {
        throw GradleNotes.explained(e);
      }
    }
  }
}
