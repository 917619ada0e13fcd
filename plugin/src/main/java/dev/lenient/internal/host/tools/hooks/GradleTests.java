package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.retest.Conditions;
import dev.lenient.internal.host.tools.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Specs;
import org.gradle.api.tasks.testing.Test;
import org.gradle.api.tasks.testing.TestFrameworkOptions;
import org.gradle.api.tasks.testing.junit.JUnitOptions;
import org.gradle.api.tasks.testing.junitplatform.JUnitPlatformOptions;
import org.gradle.api.tasks.testing.testng.TestNGOptions;
import org.jspecify.annotations.Nullable;

/** Observes a test task. The configuration cache stores it, and takes no record for a field. */
final class GradleTests implements Action<Task> {
  private final String name;
  private final File folder;
  private final String options;
  private final File jar;
  private final File top;
  private final List<File> buildFiles;
  private final @Nullable File java;
  private final boolean judges;
  private final boolean retries;
  private final int fatalFlakes;
  private final @Nullable String obstacle;

  GradleTests(Test test, String options, File jar, Path top) {
    this.name = GradlePlugin.nameOf(test);
    this.folder = folderOf(test);
    this.options = options;
    this.jar = jar;
    this.top = top.toFile();
    this.buildFiles = new ArrayList<>(List.of(test.getProject().getBuildFile()));
    Stream.of(
            "build.gradle",
            "build.gradle.kts",
            "settings.gradle",
            "settings.gradle.kts",
            "gradle.properties")
        .forEach(file -> buildFiles.add(top.resolve(file).toFile()));
    this.judges = !test.getIgnoreFailures();
    Object retry = test.getExtensions().findByName("retry");
    this.retries = retry != null || test.getExtensions().findByName("develocity") != null;
    Object strict = ask(retry, "getFailOnPassedAfterRetry");
    this.fatalFlakes =
        strict instanceof Provider<?> is && Boolean.TRUE.equals(is.getOrNull()) ? 1 : 0;
    Path java = GradlePlugin.programOf(test.getJavaLauncher());
    this.java = java == null ? null : java.toFile();
    this.obstacle = java == null ? null : Programs.whyUnfit(java);
  }

  static File folderOf(Task test) {
    File output = test.getProject().getLayout().getBuildDirectory().get().getAsFile();
    return new File(output, TestTask.FOLDER + "/" + test.getName());
  }

  /** What the test JVM records is an output of the task, so the build cache restores it. */
  void attachTo(Test test) {
    test.getInputs().property("lenient", options);
    test.getOutputs().dir(folder).withPropertyName("lenient");
    test.getReports().getJunitXml().getRequired().set(true);
    if (TestTask.optionsOf(options).retest()) {
      test.getOutputs().upToDateWhen(Specs.satisfyNone());
      test.getOutputs().doNotCacheIf("retest runs only some of the tests", Specs.satisfyAll());
      test.getFilter().setFailOnNoMatchingTests(false);
      if (test.hasProperty("failOnNoDiscoveredTests")) {
        test.setProperty("failOnNoDiscoveredTests", false);
      }
    }
    test.doFirst(this);
    test.doLast(new Complaint());
  }

  @Override
  public void execute(Task running) {
    Test test = (Test) running;
    TestTask task = task();
    try {
      List<Path> classPath = test.getClasspath().getFiles().stream().map(File::toPath).toList();
      TestClassPath own = TestClassPath.of(classPath, top.toPath());
      List<Set<?>> filters =
          Stream.of(
                  test.getFilter().getIncludePatterns(),
                  ask(test.getFilter(), "getCommandLineIncludePatterns"))
              .<Set<?>>map(each -> each instanceof Set<?> patterns ? patterns : Set.of())
              .filter(patterns -> !patterns.isEmpty())
              .toList();
      task.begin(
          name,
          test.getReports().getJunitXml().getOutputLocation().get().getAsFile().toPath(),
          own,
          TestClassPath.testsAmong(
                  task.observes(own) ? test.getCandidateClassFiles().getFiles() : List.of())
              .stream()
              .filter(
                  type ->
                      filters.stream()
                          .allMatch(
                              patterns ->
                                  patterns.stream()
                                      .anyMatch(each -> mayChoose(each.toString(), type))))
              .toList(),
          new Plan.Rules(
              test.getFailFast(),
              tagsOf(test.getOptions()).stream().anyMatch(tags -> !tags.isEmpty()),
              !filters.isEmpty() || !test.getFilter().getExcludePatterns().isEmpty(),
              retries,
              fatalFlakes,
              obstacle),
          task.observes(own)
              ? conditionsOf(test, filters).addClassPath(classPath, own.roots())
              : null,
          new HeadStart());
      if (task.observes(own) && obstacle == null) {
        test.getJvmArgumentProviders()
            .add(new GradlePlugin.Arguments(List.of(task.agentFlag(jar.toPath()))));
        test.setIgnoreFailures(test.getIgnoreFailures() || task.overrulesRunner());
      }
    } catch (IOException e) {
      throw GradleNotes.explained(e);
    }
  }

  private Conditions conditionsOf(Test test, List<Set<?>> filters) throws IOException {
    Conditions conditions =
        new Conditions()
            .addJdk(java == null ? null : java.toPath())
            .addEnvironment(test.getEnvironment())
            .add("a flag or a property of the test JVM", test.getAllJvmArgs())
            .add(
                "the configuration of the tests",
                List.of(
                    filters,
                    test.getFilter().getExcludePatterns(),
                    test.getIncludes(),
                    test.getExcludes(),
                    tagsOf(test.getOptions()),
                    test.getWorkingDir(),
                    test.getForkEvery(),
                    test.getMaxParallelForks()));
    for (File file : buildFiles) {
      conditions.addBuildFile(file);
    }
    return conditions;
  }

  private final class Complaint implements Action<Task> {
    @Override
    public void execute(Task test) {
      try {
        Optional<String> complaint = judges ? task().complaint() : Optional.empty();
        if (complaint.isPresent()) {
          throw new GradleException(complaint.get());
        }
      } catch (IOException e) {
        throw GradleNotes.explained(e);
      }
    }
  }

  private TestTask task() {
    return new TestTask(
        GradleNotes.journal(), TestTask.optionsOf(options), new TestRun(folder.toPath()));
  }

  /** Whether a pattern, as that of {@code --tests}, names the class or a method of it. */
  private static boolean mayChoose(String pattern, String type) {
    String name = pattern.matches("\\p{Lu}.*") ? type.substring(type.lastIndexOf('.') + 1) : type;
    return Stream.of(pattern, pattern.replaceFirst("\\.[^.]*$", ""))
        .anyMatch(each -> name.matches(Pattern.quote(each).replace("*", "\\E.*\\Q")));
  }

  /** Those that it includes, and those that it excludes. */
  private static List<Set<String>> tagsOf(TestFrameworkOptions framework) {
    if (framework instanceof JUnitPlatformOptions platform) {
      return List.of(platform.getIncludeTags(), platform.getExcludeTags());
    } else if (framework instanceof TestNGOptions testng) {
      return List.of(testng.getIncludeGroups(), testng.getExcludeGroups());
    }
    return framework instanceof JUnitOptions old
        ? List.of(old.getIncludeCategories(), old.getExcludeCategories())
        : List.of();
  }

  private static @Nullable Object ask(@Nullable Object part, String getter) {
    try {
      return part == null ? null : new ToolObject(part).call(getter);
    } catch (ReflectiveOperationException e) {
      throw new GradleException("[lenient] cannot work with this Gradle: " + e);
    }
  }
}
