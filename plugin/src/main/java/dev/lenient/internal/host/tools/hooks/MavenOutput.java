package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.marks.Staleness;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    dropOrphans();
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
    long start = System.currentTimeMillis();
    List<Path> generated = generatedSources();
    MavenGoalEndings.add(
        goal,
        failure -> {
          if (failure == null && dropUnrenewed(generated, start)) {
            compileAgain();
          }
        });
    if (!compilesAll) {
      MavenGoalEndings.add(
          goal,
          failure -> {
            if (failure == null && Staleness.markIfPartial(folder, start)) {
              compileAgain();
            }
          });
    }
  }

  /** Old releases keep the classes of a deleted source, and stock javac never wrote these. */
  private void dropOrphans() throws IOException {
    Path top = MavenSteps.topOf(event.getSession());
    for (ClassOutline type : MarkedClasses.in(List.of(folder)).classes()) {
      if (type.marks().stream()
          .map(mark -> top.resolve(mark.error().path()))
          .anyMatch(source -> source.endsWith(type.sourceFile()) && !Files.exists(source))) {
        Path file = folder.resolve(type.name().replaceFirst("\\$[^/]*$", ""));
        try (DirectoryStream<Path> family =
            Files.newDirectoryStream(file.resolveSibling(""), file.getFileName() + "{,$*}.class")) {
          for (Path each : family) {
            Files.delete(each);
          }
        }
      }
    }
  }

  /**
   * What processors have written in earlier builds, if it lies in the folder that is theirs alone.
   */
  private List<Path> generatedSources() throws IOException, IllegalAccessException {
    boolean isForTests = event.getExecution().getGoal().equals("testCompile");
    Path own =
        Path.of(
            event.getProject().getBuild().getDirectory(),
            isForTests
                ? "generated-test-sources/test-annotations"
                : "generated-sources/annotations");
    Object named =
        fields.get(isForTests ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory");
    if (named == null || !Path.of(named.toString()).equals(own) || !Files.isDirectory(own)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(own)) {
      return all.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  /** Where a processor has refused its input, its last output would be compiled and tested. */
  private boolean dropUnrenewed(List<Path> generated, long start) throws IOException {
    List<Path> old =
        generated.stream()
            .filter(file -> Files.exists(file) && file.toFile().lastModified() < start)
            .toList();
    if (old.isEmpty()
        || MarkedClasses.in(List.of(folder))
            .marks()
            .noneMatch(mark -> mark.role() == ErrorMark.Role.STOPS_GENERATION)) {
      return false;
    }
    for (Path file : old) {
      Files.delete(file);
    }
    Staleness.markAllOlder(folder);
    return true;
  }

  private void compileAgain() throws MojoExecutionException {
    try {
      event.getMojo().execute();
    } catch (MojoFailureException e) {
      throw new MojoExecutionException(e.getLongMessage(), e);
    }
  }
}
