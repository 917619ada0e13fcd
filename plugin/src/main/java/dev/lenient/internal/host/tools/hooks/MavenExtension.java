package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.marks.Staleness;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.host.tools.JavacWords;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Runs inside Maven: makes each compilation lenient, observes the tests, and guards what is
 * published.
 */
public final class MavenExtension implements MojoExecutionListener {
  private static final Set<String> OTHER_COMPILERS =
      Set.of(
          "aspectj-maven-plugin",
          "scala-maven-plugin",
          "takari-lifecycle-plugin",
          "tycho-compiler-plugin");

  /** The goals whose tests Lenient judges after the runner has. */
  private final Set<Object> judged = ConcurrentHashMap.newKeySet();

  /** How many compilations had started the plugin when each of these goals began. */
  private final Map<Object, Integer> startsBefore = new ConcurrentHashMap<>();

  /** Called by Maven's container. */
  public MavenExtension() {}

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    if (option(event, BuildOptions.ARGUMENTS).isEmpty()) {
      return;
    }
    try {
      if (compiles(event)) {
        makeLenient(event);
      } else if (OTHER_COMPILERS.contains(event.getExecution().getArtifactId())
          && event.getExecution().getGoal().matches("(test-?)?[cC]ompile")) {
        warn(event, "this compilation stays strict: Lenient works only in maven-compiler-plugin");
      }
      if (!option(event, BuildOptions.FIX).isEmpty()
          || !journal(event).current().all(Journal.Note.STALE).isEmpty()) {
        forceWork(event);
      }
      if (runsTests(event)) {
        expectTests(event);
        surefire(event).observe();
      }
      if (judgesTests(event) && surefire(event).takeOverJudging()) {
        judged.add(event.getExecution());
      }
      if (publishes(event)) {
        stopFor(
            TestTask.obstacleToPublishing(
                journal(event).current().all(Journal.Note.TESTS),
                !event.getExecution().getGoal().equals("install")));
      }
    } catch (IOException | ReflectiveOperationException | DependencyResolutionRequiredException e) {
      throw explained(event, e);
    }
  }

  private void makeLenient(MojoExecutionEvent event)
      throws IOException, ReflectiveOperationException {
    MavenSession session = event.getSession();
    String obstacle =
        new CompilerMojo(fieldsOf(event))
            .makeLenient(
                BuildOptions.asJavacOptions(
                    session.getUserProperties(),
                    session.getTopLevelProject().getBasedir().toPath()));
    if (obstacle != null) {
      warn(event, "this compilation stays strict: " + obstacle);
    } else {
      startsBefore.put(event.getExecution(), starts(event));
    }
  }

  private static int starts(MojoExecutionEvent event) throws IOException {
    return journal(event).current().all(Journal.Note.STARTED).size();
  }

  /** Maven 4 wraps the goals that are written for its own API, and gives the wrapper no log. */
  private static void warn(MojoExecutionEvent event, String text) {
    requireNonNullElse(event.getMojo().getLog(), new SystemStreamLog()).warn("[lenient] " + text);
  }

  private static ToolObject fieldsOf(MojoExecutionEvent event) throws IllegalAccessException {
    ToolObject mojo = new ToolObject(event.getMojo());
    return new ToolObject(requireNonNullElse(mojo.get("mojoV4"), mojo.target()));
  }

  /** A goal that goes by timestamps would miss the lenient classes before it, which look old. */
  private static void forceWork(MojoExecutionEvent event)
      throws IOException, ReflectiveOperationException {
    ReactorRepository.withhold(event.getSession(), event.getProject());
    ToolObject fields = fieldsOf(event);
    Object output = fields.get(compiles(event) ? "outputDirectory" : "webappDirectory");
    if (output != null) {
      Staleness.markAllOlder(Path.of(output.toString()));
    }
    if (fields.get("forceCreation") instanceof Boolean) {
      fields.set("forceCreation", true);
    }
  }

  private static boolean compiles(MojoExecutionEvent event) {
    return is(event, "maven-compiler-plugin", "compile", "testCompile");
  }

  private static void expectTests(MojoExecutionEvent event) throws IOException {
    Journal journal = journal(event);
    if (journal.current().all(Journal.Note.EXPECTED).isEmpty()
        && !event.getExecution().getExecutionId().equals("default-cli")) {
      for (MavenProject project : event.getSession().getProjects()) {
        if (!project.getPackaging().equals("pom")
            && new File(project.getBuild().getTestSourceDirectory()).isDirectory()) {
          journal.add(Journal.Note.EXPECTED, project.getArtifactId());
        }
      }
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    if (option(event, BuildOptions.ARGUMENTS).isEmpty()) {
      return;
    }
    try {
      if (runsTests(event)) {
        surefire(event).stopObserving();
      }
      if (judged.remove(event.getExecution())) {
        stopFor(surefire(event).complaint());
      }
      if (publishes(event)) {
        notePublished(event);
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw explained(event, e);
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {
    try {
      Integer before = startsBefore.remove(event.getExecution());
      if (before != null
          && before == starts(event)
          && String.valueOf(event.getCause()).contains("CompilationFailure")) {
        warn(event, JavacWords.NOT_STARTED);
      }
      if (runsTests(event)
          && event.getMojo() != null
          && !option(event, BuildOptions.ARGUMENTS).isEmpty()) {
        surefire(event).stopObserving();
      }
    } catch (IOException | ReflectiveOperationException e) {
      // The build has failed already, and its own reason matters more.
    }
  }

  private static void notePublished(MojoExecutionEvent event) throws IOException {
    List<Artifact> artifacts = new ArrayList<>(event.getProject().getAttachedArtifacts());
    artifacts.add(0, event.getProject().getArtifact());
    for (Artifact artifact : artifacts) {
      if (artifact.getFile() != null) {
        journal(event).add(Journal.Note.PUBLISHED, artifact.getFile());
      }
    }
  }

  private static void stopFor(@Nullable String reason) throws MojoExecutionException {
    if (reason != null) {
      throw new MojoExecutionException(reason);
    }
  }

  private static MojoExecutionException explained(MojoExecutionEvent event, Exception e) {
    String plugin = event.getExecution().getArtifactId() + " " + event.getExecution().getVersion();
    return new MojoExecutionException(
        e instanceof IOException
            ? "[lenient] cannot read or write the files of "
                + plugin
                + " ("
                + e
                + "); run clean first"
            : "[lenient] cannot work with "
                + plugin
                + " ("
                + e
                + "); use another release of it, or name Lenient in the pom");
  }

  private static boolean runsTests(MojoExecutionEvent event) {
    return is(event, "maven-surefire-plugin", "test")
        || is(event, "maven-failsafe-plugin", "integration-test");
  }

  private static boolean judgesTests(MojoExecutionEvent event) {
    return is(event, "maven-surefire-plugin", "test")
        || is(event, "maven-failsafe-plugin", "verify");
  }

  private static boolean publishes(MojoExecutionEvent event) {
    return is(event, "maven-install-plugin", "install")
        || is(event, "maven-deploy-plugin", "deploy")
        || is(event, "nexus-staging-maven-plugin", "deploy")
        || is(event, "central-publishing-maven-plugin", "publish");
  }

  private static boolean is(MojoExecutionEvent event, String plugin, String... goals) {
    return event.getExecution().getArtifactId().equals(plugin)
        && List.of(goals).contains(event.getExecution().getGoal());
  }

  private static SurefireMojo surefire(MojoExecutionEvent event) throws IllegalAccessException {
    TestOptions options =
        new ArgumentParser(BuildOptions.decode(option(event, BuildOptions.TESTS))).testOptions();
    return new SurefireMojo(fieldsOf(event), event, journal(event), options);
  }

  private static String option(MojoExecutionEvent event, String name) {
    return event.getSession().getUserProperties().getProperty(name, "");
  }

  private static Journal journal(MojoExecutionEvent event) {
    return Journal.of(option(event, BuildOptions.JOURNAL));
  }
}
