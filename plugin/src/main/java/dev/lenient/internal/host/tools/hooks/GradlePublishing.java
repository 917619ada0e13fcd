package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.publish.ivy.tasks.PublishToIvyRepository;
import org.gradle.api.publish.maven.tasks.AbstractPublishToMaven;
import org.gradle.api.publish.maven.tasks.PublishToMavenLocal;
import org.gradle.api.tasks.StopExecutionException;
import org.gradle.api.tasks.testing.Test;

/** Guards a task that publishes. */
final class GradlePublishing implements Action<Task> {
  private static final List<Class<? extends Task>> PUBLISHERS =
      List.of(AbstractPublishToMaven.class, PublishToIvyRepository.class);
  private static final int MOST_LOOKS = 200;

  private final String options;
  private final List<String> tests = new ArrayList<>();

  private GradlePublishing(String options) {
    this.options = options;
  }

  static void runAfterTests(Project project) {
    for (Class<? extends Task> type : PUBLISHERS) {
      Object tests = project.getTasks().withType(Test.class);
      Callable<List<String>> gates =
          () -> project.getTasks().getNames().stream().filter(GradleGates::isOne).toList();
      project.getTasks().withType(type).configureEach(task -> task.mustRunAfter(tests, gates));
    }
  }

  static void guard(Task task, String options, List<Task> all) {
    if (PUBLISHERS.stream().anyMatch(type -> type.isInstance(task))) {
      GradlePublishing guard = new GradlePublishing(options);
      all.stream()
          .filter(
              other ->
                  (other instanceof Test || GradleGates.isOne(other.getName()))
                      && other.getProject().equals(task.getProject()))
          .forEach(test -> guard.tests.add(GradlePlugin.nameOf(test)));
      task.doFirst(guard);
    }
  }

  @Override
  public void execute(Task task) {
    List<Path> files = task.getInputs().getFiles().getFiles().stream().map(File::toPath).toList();
    Journal journal = GradleNotes.journal();
    try {
      // The note of a test task that was up to date comes a moment after its end.
      List<Note.Arrived> awaited = tests.stream().map(Note.Arrived::new).toList();
      for (int i = 0;
          i < MOST_LOOKS
              && !journal.current().notes().containsAll(awaited)
              && !journal.current().has(Note.Stopped.class);
          i++) {
        Thread.sleep(50);
      }
      Publication publication = new Publication(files, !(task instanceof PublishToMavenLocal));
      if (!publication.isAllowed(journal, TestTask.optionsOf(options))) {
        throw new StopExecutionException();
      }
    } catch (Publication.Refusal e) {
      throw new GradleException(e.getMessage());
    } catch (IOException | InterruptedException e) {
      throw GradleNotes.explained(e);
    }
  }
}
