package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.maven.eventspy.AbstractEventSpy;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.jspecify.annotations.Nullable;

/** What is left to do after each goal. Of a goal that fails, Maven 3 tells only a spy. */
public final class MavenGoalEndings extends AbstractEventSpy {
  interface Ending {
    void run(@Nullable Exception failure)
        throws IOException, ReflectiveOperationException, MojoExecutionException;
  }

  private static final Map<MojoExecution, List<Ending>> ALL = new ConcurrentHashMap<>();

  private volatile @Nullable Journal journal;

  /** Called by Maven's container. */
  public MavenGoalEndings() {}

  static void add(MojoExecution goal, Ending ending) {
    ALL.computeIfAbsent(goal, key -> new ArrayList<>()).add(ending);
  }

  static void run(MojoExecution goal, @Nullable Exception failure)
      throws IOException, ReflectiveOperationException, MojoExecutionException {
    for (Ending ending : requireNonNullElse(ALL.remove(goal), List.<Ending>of())) {
      ending.run(failure);
    }
  }

  static void runAfter(MojoExecution goal, Exception failure) {
    try {
      run(goal, failure);
    } catch (IOException | ReflectiveOperationException | MojoExecutionException e) {
      // The goal has failed already, and its own reason matters more.
    }
  }

  @Override
  public void onEvent(Object any) throws IOException {
    if (any instanceof MavenExecutionRequest request) {
      String file = request.getUserProperties().getProperty(BuildOptions.JOURNAL);
      journal = file == null ? null : Journal.of(file);
    } else if (journal != null && any instanceof ExecutionEvent event) {
      MavenSteps steps = new MavenSteps(event.getSession(), journal);
      if (event.getType() == ExecutionEvent.Type.MojoFailed) {
        runAfter(event.getMojoExecution(), event.getException());
        journal.add(
            steps.stopAt(event.getMojoExecution(), event.getProject(), event.getException()));
      } else if (event.getType() == ExecutionEvent.Type.SessionEnded) {
        // What has failed outside every goal, as a dependency that cannot be found does.
        noteFirst(event.getSession().getResult(), journal);
        steps.fail();
        journal = null;
      }
    } else if (journal != null && any instanceof MavenExecutionResult result) {
      noteFirst(result, journal);
    }
  }

  private static void noteFirst(MavenExecutionResult result, Journal journal) throws IOException {
    if (result.hasExceptions()) {
      Stream<String> messages = MavenSteps.messagesOf(result.getExceptions().get(0));
      journal.add(
          new Note.Stopped(
              "Maven",
              Complaints.digest(messages, Path.of("").toAbsolutePath()),
              result.getExceptions().get(0).getCause() instanceof AbstractMojoExecutionException));
    }
  }
}
