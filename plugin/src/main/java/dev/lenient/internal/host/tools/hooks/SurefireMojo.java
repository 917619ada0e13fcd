package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.verdict.TestRun;
import dev.lenient.internal.host.tools.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A configured goal of Surefire or Failsafe. */
record SurefireMojo(
    ToolObject fields, MojoExecutionEvent event, Journal journal, TestOptions options) {
  /** For the goal that runs the tests. */
  void observe()
      throws IOException, ReflectiveOperationException, DependencyResolutionRequiredException {
    MavenProject project = event.getProject();
    journal.add(Journal.Note.REACHED, project.getArtifactId());
    if (isSkipped()) {
      return;
    }
    TestTask task = task();
    List<Path> outputs =
        event.getSession().getProjects().stream().map(SurefireMojo::outputOf).toList();
    Path top = event.getSession().getTopLevelProject().getBasedir().toPath();
    Path reports = ((File) requireNonNull(fields.get("reportsDirectory"))).toPath();
    boolean reruns = fields.get("rerunFailingTestsCount") instanceof Integer count && count > 0;
    boolean isObserved =
        task.begin(project.getArtifactId(), classPath(), top, reports, outputs, reruns);
    task.run().markTime();
    if (!isObserved) {
      return;
    }
    if (options.retest()) {
      fields.set("failIfNoTests", false);
      fields.set("failIfNoSpecifiedTests", false);
    }
    Path java =
        fields.get("jvm") instanceof String jvm ? Path.of(jvm) : fields.toolOfToolchain("java");
    if (java == null && runsInThisJvm()) {
      OwnJvmObserver.begin(task);
    } else if (java == null || Programs.whyUnfit(java) == null) {
      // It comes last, so that a coverage agent sees each class as it is on disk.
      fields.set(
          "argLine", Objects.toString(fields.get("argLine"), "") + " \"" + task.agentFlag() + "\"");
    }
  }

  /** After the goal that runs the tests, however it ended. */
  void stopObserving() throws IOException, ReflectiveOperationException {
    if (!isSkipped()) {
      task().run().markTime();
      if (runsInThisJvm()) {
        OwnJvmObserver.end();
      }
    }
  }

  /** For the goal that judges the tests. Returns whether Lenient is to judge them afterwards. */
  boolean takeOverJudging() throws IOException, ReflectiveOperationException {
    if (isSkipped() || fields.isOn("testFailureIgnore")) {
      return false;
    }
    for (TestTask task : judgedTasks()) {
      if (options.skipsBlocked() && task.run().plan().isObserved()) {
        fields.set("testFailureIgnore", true);
      }
    }
    if (options.retest()) {
      fields.set("failIfNoTests", false);
    }
    return true;
  }

  @Nullable String complaint() throws IOException {
    for (TestTask task : judgedTasks()) {
      String complaint = task.complaint();
      if (complaint != null) {
        return complaint;
      }
    }
    return null;
  }

  /** Failsafe judges the runs of all its executions in a later goal. */
  private List<TestTask> judgedTasks() throws IOException {
    Path own = task().run().folder();
    boolean isLater = event.getExecution().getGoal().equals("verify");
    return journal.current().all(Journal.Note.TESTS).stream()
        .map(Path::of)
        .filter(
            folder ->
                isLater
                    ? folder.toString().startsWith(own.resolveSibling(prefix()).toString())
                    : folder.equals(own))
        .map(folder -> new TestTask(journal, options, new TestRun(folder)))
        .toList();
  }

  private TestTask task() {
    String name = prefix() + event.getExecution().getExecutionId().replaceAll("[^\\w.-]", "_");
    return new TestTask(
        journal,
        options,
        new TestRun(outputOf(event.getProject()).resolve(TestTask.FOLDER).resolve(name)));
  }

  private String prefix() {
    return event.getExecution().getArtifactId().replaceAll("^maven-|plugin$", "");
  }

  private static Path outputOf(MavenProject project) {
    return Path.of(project.getBuild().getDirectory());
  }

  private boolean isSkipped() throws IllegalAccessException {
    return fields.isOn("skip")
        || fields.isOn("skipTests")
        || fields.isOn("skipExec")
        || fields.isOn("skipITs");
  }

  private List<Path> classPath()
      throws IllegalAccessException, DependencyResolutionRequiredException {
    List<Object> entries = new ArrayList<>(event.getProject().getTestClasspathElements());
    entries.add(fields.get("classesDirectory"));
    entries.add(fields.get("testClassesDirectory"));
    if (fields.get("additionalClasspathElements") instanceof String[] more) {
      entries.addAll(Arrays.asList(more));
    }
    return entries.stream()
        .filter(Objects::nonNull)
        .map(entry -> Path.of(entry.toString()))
        .toList();
  }

  private boolean runsInThisJvm() throws IllegalAccessException {
    return String.valueOf(fields.get("forkCount")).strip().matches("0+C?")
        || String.valueOf(fields.get("forkMode")).matches("never|none");
  }
}
