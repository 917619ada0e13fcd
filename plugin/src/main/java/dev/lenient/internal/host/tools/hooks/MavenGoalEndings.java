package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.eventspy.AbstractEventSpy;
import org.apache.maven.execution.ExecutionEvent;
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

  @Override
  public void onEvent(Object any) {
    try {
      if (any instanceof ExecutionEvent event
          && event.getType() == ExecutionEvent.Type.MojoFailed) {
        run(event.getMojoExecution(), event.getException());
      }
    } catch (IOException | ReflectiveOperationException | MojoExecutionException e) {
      // The build has failed already, and its own reason matters more.
    }
  }
}
