package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.marks.Staleness;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** The classes that a goal of Maven's compiler plugin finds in its output folder. */
record MavenOutput(MojoExecutionEvent event, ToolObject fields, Path folder) {
  /** Has the goal compile again what Maven would wrongly take for up to date. */
  void distrust() throws IOException, IllegalAccessException {
    MojoExecution goal = event.getExecution();
    Path status =
        Path.of(
            event.getProject().getBuild().getDirectory(),
            "maven-status",
            goal.getArtifactId(),
            goal.getGoal(),
            goal.getExecutionId());
    Stream<File> poms =
        Stream.iterate(event.getProject(), Objects::nonNull, MavenProject::getParent)
            .flatMap(project -> Stream.ofNullable(project.getFile()));
    boolean compilesAll = fields.isOn("useIncrementalCompilation");
    if (compilesAll && Staleness.hasOutrunMaven(status, poms)) {
      Staleness.markAllOlder(folder);
    } else {
      Staleness.markEditorsOlder(folder);
    }
    if (!compilesAll) {
      long start = System.currentTimeMillis();
      MavenGoalEndings.add(
          goal,
          failure -> {
            if (failure == null && Staleness.markIfPartial(folder, start)) {
              compileAgain();
            }
          });
    }
  }

  private void compileAgain() throws MojoExecutionException {
    try {
      event.getMojo().execute();
    } catch (MojoFailureException e) {
      throw new MojoExecutionException(e.getLongMessage(), e);
    }
  }
}
