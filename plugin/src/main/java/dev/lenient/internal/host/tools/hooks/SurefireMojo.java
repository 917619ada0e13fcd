package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.retest.Conditions;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.core.verdict.KeptVerdict;
import dev.lenient.internal.host.tools.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A configured goal of Surefire or Failsafe. */
record SurefireMojo(
    ToolObject fields, MojoExecutionEvent event, Journal journal, TestOptions options) {
  private static final String HEAD_START = "lenient.headStart";

  /** For a goal that compiles, when {@code retest} is to follow. */
  static void prepareRetest(MavenProject project) {
    if (project.getContextValue(HEAD_START) == null) {
      HeadStart start = new HeadStart();
      project.setContextValue(HEAD_START, start);
      start.begin(runsOf(project));
    }
  }

  /** For the goal that runs the tests. */
  void observe()
      throws IOException, ReflectiveOperationException, DependencyResolutionRequiredException {
    journal.add(new Note.Arrived(event.getProject().getArtifactId()));
    if (isSkipped()) {
      return;
    }
    TestTask task = task();
    Path top = MavenSteps.topOf(event.getSession());
    TestClassPath own = TestClassPath.of(classPath(), top);
    Path java =
        fields.get("jvm") instanceof String jvm ? Path.of(jvm) : fields.toolOfToolchain("java");
    String obstacle = java == null || runsInThisJvm() ? null : Programs.whyUnfit(java);
    String id = event.getExecution().getExecutionId();
    task.begin(
        event.getProject().getArtifactId()
            + (id.matches("default-(test|cli)") ? "" : " (" + prefix() + id + ")"),
        task.run().folder(),
        own,
        TestClassPath.testsAmong(task.observes(own) ? classFiles() : List.of()),
        new Plan.Rules(
            false,
            choosesByTag(),
            String.valueOf(fields.get("test")).contains("#"),
            false,
            fatalFlakes(),
            obstacle),
        task.observes(own) ? conditions(java).addClassPath(classPath(), own.roots()) : null,
        event.getProject().getContextValue(HEAD_START) instanceof HeadStart begun
            ? begun
            : new HeadStart());
    if (!task.observes(own) || obstacle != null) {
      return;
    }
    fields.set("disableXmlReport", false);
    if (options.retest()) {
      fields.set("failIfNoTests", false);
      fields.set("failIfNoSpecifiedTests", false);
    }
    if (runsInThisJvm()) {
      OwnJvmObserver.begin(task);
    } else {
      // It comes last, so that a coverage agent sees each class as it is on disk.
      fields.set(
          "argLine",
          Objects.toString(fields.get("argLine"), "")
              + " \""
              + task.agentFlag(Programs.ownJar())
              + "\"");
    }
  }

  private Conditions conditions(@Nullable Path java) throws IOException, IllegalAccessException {
    Conditions conditions = new Conditions().addJdk(java).addEnvironment(System.getenv());
    for (MavenProject each = event.getProject(); each != null; each = each.getParent()) {
      conditions.addBuildFile(requireNonNullElse(each.getFile(), new File("")));
    }
    Map<Object, Object> properties = new TreeMap<>(event.getSession().getUserProperties());
    properties.keySet().removeIf(name -> name.toString().startsWith("lenient."));
    conditions.add("a property", properties);
    String settings = fields.settings().toString();
    conditions.add("the configuration of the tests", settings);
    // Surefire fills these in only as it starts a JVM.
    Pattern.compile("@\\{([^}]+)}")
        .matcher(settings)
        .results()
        .forEach(
            late ->
                conditions.add(
                    "a property", event.getProject().getProperties().get(late.group(1))));
    for (String name : List.of("includesFile", "excludesFile", "systemPropertiesFile")) {
      conditions.addBuildFile(fields.get(name) instanceof File file ? file : new File(""));
    }
    return conditions;
  }

  /** After the goal that runs the tests, however it ended. */
  void stopObserving() throws IOException, ReflectiveOperationException {
    OwnJvmObserver.switchTo(null);
    if (!isSkipped() && fields.get("reportsDirectory") instanceof File reports) {
      task().run().keepReports(reports.toPath());
    }
  }

  /** For the goal that judges the tests. Returns the runs that Lenient is to judge afterwards. */
  List<TestTask> takeOverJudging() throws IOException, ReflectiveOperationException {
    if (isSkipped() || fields.isOn("testFailureIgnore")) {
      return List.of();
    }
    // Failsafe judges the runs of all its executions in a later goal.
    Path own = task().run().folder();
    String family = own.resolveSibling(prefix()).toString();
    boolean isLater = event.getExecution().getGoal().equals("verify");
    List<TestTask> tasks = new ArrayList<>();
    boolean overrules = false;
    boolean isTooFlaky = false;
    for (TestRun run : journal.current().runs()) {
      if (isLater ? run.folder().toString().startsWith(family) : run.folder().equals(own)) {
        TestTask task = new TestTask(journal, options, run);
        tasks.add(task);
        overrules |= task.overrulesRunner();
        isTooFlaky |= isLater && overrules && new KeptVerdict(run).keep().hasFlakes(fatalFlakes());
      }
    }
    fields.set("testFailureIgnore", overrules && !isTooFlaky);
    if (options.retest()) {
      fields.set("failIfNoTests", false);
    }
    return tasks;
  }

  private TestTask task() {
    String name = prefix() + event.getExecution().getExecutionId().replaceAll("[^\\w.-]", "_");
    return new TestTask(journal, options, new TestRun(runsOf(event.getProject()).resolve(name)));
  }

  private String prefix() {
    return event.getExecution().getArtifactId().replaceAll("^maven-|plugin$", "");
  }

  private static Path runsOf(MavenProject project) {
    return Path.of(project.getBuild().getDirectory(), TestTask.FOLDER);
  }

  private boolean choosesByTag() throws IllegalAccessException {
    return fields.hasSome("groups", "excludedGroups");
  }

  private int fatalFlakes() throws IllegalAccessException {
    return fields.get("failOnFlakeCount") instanceof Integer count ? count : 0;
  }

  private boolean isSkipped() throws IllegalAccessException {
    return fields.isOn("skip", "skipTests", "skipExec", "skipITs");
  }

  private List<Path> classPath()
      throws IllegalAccessException, DependencyResolutionRequiredException {
    List<Object> entries = new ArrayList<>(event.getProject().getTestClasspathElements());
    entries.add(fields.get("classesDirectory"));
    entries.add(fields.get("testClassesDirectory"));
    if (fields.get("additionalClasspathElements") instanceof String[] more) {
      entries.addAll(Arrays.asList(more));
    }
    return entries.stream().filter(Objects::nonNull).map(each -> Path.of(each.toString())).toList();
  }

  private List<File> classFiles() throws ReflectiveOperationException {
    Object scan = fields.call("scanDirectories");
    return scan != null
            && new ToolObject(scan).call("getClasses") instanceof List<?> names
            && fields.get("testClassesDirectory") instanceof File top
        ? names.stream()
            .map(name -> new File(top, name.toString().replace('.', '/') + ".class"))
            .toList()
        : List.of();
  }

  private boolean runsInThisJvm() throws IllegalAccessException {
    return String.valueOf(fields.get("forkCount")).strip().matches("0+C?")
        || String.valueOf(fields.get("forkMode")).matches("never|none");
  }
}
