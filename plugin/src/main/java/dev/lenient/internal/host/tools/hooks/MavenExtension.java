package dev.lenient.internal.host.tools.hooks;

import static dev.lenient.internal.host.tools.hooks.MavenSteps.AFTER_A_FAILURE;
import static dev.lenient.internal.host.tools.hooks.MavenSteps.JUDGES;
import static dev.lenient.internal.host.tools.hooks.MavenSteps.is;
import static dev.lenient.internal.host.tools.hooks.MavenSteps.option;
import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.marks.Staleness;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.host.tools.JavacWords;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;

/**
 * Runs inside Maven: makes each compilation lenient, observes the tests, and guards what is
 * published.
 */
public final class MavenExtension implements MojoExecutionListener {
  private static final String COMPILES = "maven-compiler-plugin:(compile|testCompile)";
  private static final String COMPILES_OTHERWISE =
      "(aspectj-maven|scala-maven|takari-lifecycle|tycho-compiler)-plugin:(test-?)?[cC]ompile";
  private static final String TESTS = "maven-(surefire-plugin:|failsafe-plugin:integration-)test";
  private static final String TESTS_OTHERWISE =
      "(scalatest-maven|tycho-surefire|junit-platform-maven)-plugin:((plugin-)?test|launch)";
  private static final String INSTALLS = "maven-install-plugin:install(-file)?";
  private static final String DEPLOYS =
      "(maven-deploy|nexus-staging-maven|central-publishing-maven)-plugin:(deploy(-file)?|publish)";

  /** Called by Maven's container. */
  public MavenExtension() {}

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    if (option(event, BuildOptions.ARGUMENTS).isEmpty()) {
      return;
    }
    try {
      if (is(event, COMPILES) || is(event, COMPILES_OTHERWISE)) {
        makeLenient(event);
        if (testOptions(event).retest()) {
          SurefireMojo.prepareRetest(event.getProject());
        }
      }
      if (!option(event, BuildOptions.FIX).isEmpty()
          || journal(event).current().has(Note.Backdated.class)) {
        forceWork(event);
      }
      if (is(event, TESTS)) {
        expectTests(event);
        surefire(event).observe();
        MavenGoalEndings.add(event.getExecution(), failure -> surefire(event).stopObserving());
      } else if (is(event, TESTS_OTHERWISE) && !fieldsOf(event).isOn("skip", "skipTests")) {
        String runner = event.getExecution().getArtifactId();
        journal(event).add(new Note.Unseen("Not observed: the tests that " + runner + " runs."));
      } else if (is(event, INSTALLS) || is(event, DEPLOYS)) {
        guard(event);
      }
      if (is(event, JUDGES)) {
        surefire(event)
            .takeOverJudging()
            .forEach(task -> MavenGoalEndings.add(event.getExecution(), failure -> judge(task)));
      }
      new MavenSteps(event.getSession(), journal(event)).putOff(event, fieldsOf(event));
    } catch (Publication.Refusal e) {
      throw new MojoExecutionException(e.getMessage());
    } catch (IOException | ReflectiveOperationException | DependencyResolutionRequiredException e) {
      throw explained(event, e);
    }
  }

  private static void judge(TestTask task) throws IOException, MojoExecutionException {
    Optional<String> complaint = task.complaint();
    if (complaint.isPresent()) {
      throw new MojoExecutionException(complaint.get());
    }
  }

  private static void makeLenient(MojoExecutionEvent event)
      throws IOException, ReflectiveOperationException {
    MavenSession session = event.getSession();
    CompilerMojo mojo = new CompilerMojo(fieldsOf(event));
    Compilation compilation =
        is(event, COMPILES)
            ? mojo.compilation()
            : new Compilation(event.getExecution().getArtifactId(), null, false);
    if (compilation.canBeLenient("this compilation", line -> warn(event, line))) {
      Path top = MavenSteps.topOf(session);
      mojo.makeLenient(BuildOptions.asJavacOptions(session.getUserProperties(), top));
      Object output = fieldsOf(event).get("outputDirectory");
      if (output != null) {
        new MavenOutput(event, fieldsOf(event), Path.of(output.toString())).distrust();
      }
      int before = starts(event);
      MavenGoalEndings.add(
          event.getExecution(),
          failure -> {
            if (String.valueOf(failure).contains("Compilation failure")
                && before == starts(event)) {
              warn(event, "[lenient] " + JavacWords.NOT_STARTED);
            }
          });
    }
  }

  private static int starts(MojoExecutionEvent event) throws IOException {
    return journal(event).current().all(Note.Started.class).size();
  }

  /** Maven 4 wraps the goals that are written for its own API, and gives the wrapper no log. */
  private static void warn(MojoExecutionEvent event, String line) {
    requireNonNullElse(event.getMojo().getLog(), new SystemStreamLog()).warn(line);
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
    Object output = fields.get(is(event, COMPILES) ? "outputDirectory" : "webappDirectory");
    if (output != null) {
      Staleness.markAllOlder(Path.of(output.toString()));
    }
    if (fields.get("forceCreation") instanceof Boolean) {
      fields.set("forceCreation", true);
    }
  }

  private static void expectTests(MojoExecutionEvent event) throws IOException {
    Journal journal = journal(event);
    if (!journal.current().has(Note.Expected.class)
        && !event.getExecution().getExecutionId().equals("default-cli")) {
      for (MavenProject project : event.getSession().getProjects()) {
        if (!project.getPackaging().equals("pom")
            && new File(project.getBuild().getTestSourceDirectory()).isDirectory()) {
          journal.add(new Note.Expected(project.getArtifactId()));
        }
      }
    }
  }

  private static void guard(MojoExecutionEvent event)
      throws IOException, ReflectiveOperationException, Publication.Refusal {
    ToolObject fields = fieldsOf(event);
    MavenProject project = event.getProject();
    Stream<?> files =
        event.getExecution().getGoal().endsWith("-file")
            ? Stream.ofNullable(fields.get("file"))
            : Stream.concat(
                    Stream.of(project.getArtifact()), project.getAttachedArtifacts().stream())
                .map(Artifact::getFile)
                .filter(Objects::nonNull);
    Publication publication =
        new Publication(files.map(file -> Path.of(file.toString())).toList(), is(event, DEPLOYS));
    // The last module ships what the earlier ones have left for it, even if it is skipped itself.
    if ((fields.isOn("installAtEnd", "deployAtEnd") || !is(event, "maven-.*"))
        && new MavenSteps(event.getSession(), journal(event)).hasPutOff()) {
      throw new Publication.Refusal(AFTER_A_FAILURE);
    } else if (fields.isOn("skip", "skipNexusStagingDeployMojo", "skipPublishing")
        || publication.isAllowed(journal(event), testOptions(event))) {
      return;
    } else if (fields.get("skip") == null) {
      throw new Publication.Refusal("the verdict below says why this file is not installed");
    }
    fields.set("skip", true);
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    try {
      MavenGoalEndings.run(event.getExecution(), null);
    } catch (IOException | ReflectiveOperationException e) {
      throw explained(event, e);
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  private static MojoExecutionException explained(MojoExecutionEvent event, Exception e) {
    String plugin = event.getExecution().getArtifactId() + " " + event.getExecution().getVersion();
    String sentence =
        e instanceof IOException
            ? "[lenient] cannot record the work of %s (%s)"
            : "[lenient] cannot work with %s (%s); use another release of it, or name Lenient in the pom";
    return new MojoExecutionException(
        sentence.formatted(plugin, requireNonNullElse(e.getCause(), e)));
  }

  private static SurefireMojo surefire(MojoExecutionEvent event) throws IllegalAccessException {
    return new SurefireMojo(fieldsOf(event), event, journal(event), testOptions(event));
  }

  private static TestOptions testOptions(MojoExecutionEvent event) {
    return TestTask.optionsOf(option(event, BuildOptions.TESTS));
  }

  private static Journal journal(MojoExecutionEvent event) {
    return Journal.of(option(event, BuildOptions.JOURNAL));
  }
}
