package dev.lenient.internal.host.build;

import dev.lenient.internal.core.build.BuildOptions;
import dev.lenient.internal.core.build.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;

/** Runs inside Maven: makes each compilation lenient, and notes what is installed or deployed. */
public final class MavenExtension implements MojoExecutionListener {
  private boolean hooked;

  /** Called by Maven's container. */
  public MavenExtension() {}

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    String arguments = event.getSession().getUserProperties().getProperty(BuildOptions.ARGUMENTS);
    if (arguments == null || !is(event, "maven-compiler-plugin", "compile", "testCompile")) {
      return;
    }
    backdateOnExit(journal(event));
    List<String> options = new ArrayList<>();
    options.add(BuildOptions.javacOption(BuildOptions.ARGUMENTS, arguments));
    options.add(BuildOptions.javacOption(BuildOptions.JOURNAL, encodedJournal(event)));
    CompilerMojo mojo = new CompilerMojo(event.getMojo());
    try {
      String fix = event.getSession().getUserProperties().getProperty(BuildOptions.FIX);
      if (fix != null) {
        options.add(BuildOptions.javacOption(BuildOptions.FIX, fix));
        mojo.compileEverything();
      }
      String obstacle = mojo.makeLenient(options);
      if (obstacle != null) {
        event.getMojo().getLog().warn("[lenient] this compilation stays strict: " + obstacle);
      }
    } catch (IOException e) {
      throw new MojoExecutionException(
          "[lenient] cannot mark the classes as stale; run clean first: " + e);
    } catch (ReflectiveOperationException e) {
      throw new MojoExecutionException(
          "[lenient] cannot work with maven-compiler-plugin "
              + event.getExecution().getVersion()
              + " ("
              + e
              + "); it works with 3.1 to 3.14, or name Lenient in the pom");
    }
  }

  /** The launcher does it too, but either of the two may be killed. */
  private synchronized void backdateOnExit(Journal journal) {
    if (!hooked) {
      hooked = true;
      Runtime.getRuntime().addShutdownHook(new Thread(() -> BuildRun.backdate(journal)));
      // Nothing is listed yet. This loads the classes, as Maven closes its loaders before it exits.
      BuildRun.backdate(journal);
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    boolean publishes =
        is(event, "maven-install-plugin", "install")
            || is(event, "maven-deploy-plugin", "deploy")
            || is(event, "nexus-staging-maven-plugin", "deploy")
            || is(event, "central-publishing-maven-plugin", "publish");
    if (!publishes || encodedJournal(event).isEmpty()) {
      return;
    }
    List<Artifact> artifacts = new ArrayList<>(event.getProject().getAttachedArtifacts());
    artifacts.add(0, event.getProject().getArtifact());
    try {
      for (Artifact artifact : artifacts) {
        if (artifact.getFile() != null) {
          journal(event).notePublished(artifact.getFile().toPath());
        }
      }
    } catch (IOException e) {
      throw new MojoExecutionException("[lenient] cannot write to the temporary folder: " + e);
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  private static boolean is(MojoExecutionEvent event, String plugin, String... goals) {
    return event.getExecution().getArtifactId().equals(plugin)
        && List.of(goals).contains(event.getExecution().getGoal());
  }

  private static String encodedJournal(MojoExecutionEvent event) {
    return event.getSession().getUserProperties().getProperty(BuildOptions.JOURNAL, "");
  }

  private static Journal journal(MojoExecutionEvent event) {
    return new Journal(Path.of(BuildOptions.decode(encodedJournal(event)).get(0)));
  }
}
