package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.verdict.Gates;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSummary;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;

/** Says which goals have failed, and lets the build go on past some of them. */
record MavenSteps(MavenSession session, Journal journal) {
  /** Checks of style, and formatters. No check of dependencies or signatures is among them. */
  private static final String GATES =
      "(maven-(checkstyle|pmd)|(spotless|spotbugs|findbugs|license|spring-javaformat|fmt|formatter|impsort|prettier|sortpom"
          + "|editorconfig|modernizer|git-code-format|googleformatter|tidy)-maven|apache-rat)-plugin:"
          + "(check\\w*|cpd(-check)?|pmd|spotbugs|findbugs|check-file-header|apply|format(-code)?|validate(-code-format)?|sort|verify|write|modernizer)"
          + "|forbiddenapis:\\w+";

  static final String JUDGES = "maven-(surefire-plugin:test|failsafe-plugin:verify)";
  static final String AFTER_A_FAILURE = "this goal does not run after a test or a check has failed";
  private static final String SHIPS =
      ".*:(push|deploy|publish|upload|release).*|jib-maven-plugin:build";

  /** The failures that the build has yet to end with. */
  private static final List<Exception> PUT_OFF = new CopyOnWriteArrayList<>();

  private static final int MOST_CAUSES = 20;
  private static final List<String> SWITCHES =
      List.of("skip", "skipFormatting", "skipCheckLicense");

  static Path topOf(MavenSession session) {
    return Path.of(session.getExecutionRootDirectory()).toAbsolutePath().normalize();
  }

  /** Takes a pattern of {@code ARTIFACT:GOAL}. */
  static boolean is(MojoExecutionEvent event, String goals) {
    return (event.getExecution().getArtifactId() + ":" + event.getExecution().getGoal())
        .matches(goals);
  }

  static String option(MojoExecutionEvent event, String name) {
    return event.getSession().getUserProperties().getProperty(name, "");
  }

  /** Call it just before a goal runs. */
  void putOff(MojoExecutionEvent event, ToolObject fields)
      throws IOException, ReflectiveOperationException, Publication.Refusal {
    if (is(event, GATES) && !option(event, BuildOptions.GATES).isEmpty()) {
      runAhead(event, fields, true);
    } else if (is(event, JUDGES)
        && !option(event, BuildOptions.GOES_ON).isEmpty()
        && mayHaveLaterTests(event)
        && !(fields.get("skipAfterFailureCount") instanceof Integer count && count > 0)) {
      runAhead(event, fields, false);
    } else if (mayShip(event) && hasPutOff() && !fields.isOn("skip")) {
      throw new Publication.Refusal(AFTER_A_FAILURE);
    }
  }

  private static boolean mayHaveLaterTests(MojoExecutionEvent event) {
    long executions =
        event.getProject().getBuildPlugins().stream()
            .filter(plugin -> plugin.getArtifactId().matches("maven-(surefire|failsafe)-plugin"))
            .mapToLong(plugin -> plugin.getExecutions().size())
            .sum();
    return executions > 1 || event.getSession().getProjects().size() > 1;
  }

  /** Whether a goal may take something out of the build, or act on the world in some other way. */
  private static boolean mayShip(MojoExecutionEvent event) {
    return String.valueOf(event.getExecution().getLifecyclePhase())
            .matches("install|(site-)?deploy")
        || is(event, SHIPS)
        || (event.getExecution().getExecutionId().equals("default-cli")
            && !is(event, "maven-(compiler|resources|surefire|failsafe|jar)-plugin:.*|jacoco.*"));
  }

  boolean hasPutOff() throws IOException {
    return !PUT_OFF.isEmpty() || Gates.anyFailed(journal.current());
  }

  /**
   * Maven lets no extension catch what a goal throws. So this runs the goal, and then switches it
   * off. It does nothing if the goal has no switch.
   */
  private void runAhead(MojoExecutionEvent event, ToolObject fields, boolean isGate)
      throws IOException, ReflectiveOperationException {
    List<String> switches = new ArrayList<>();
    for (String name : SWITCHES) {
      if (fields.get(name) instanceof Boolean) {
        switches.add(name);
      }
    }
    if (switches.isEmpty()) {
      return;
    }
    Mojo mojo = event.getMojo();
    List<String> said = new ArrayList<>();
    Log log = requireNonNullElse(mojo.getLog(), new SystemStreamLog());
    if (isGate) {
      mojo.setLog(listening(log, said));
    }
    long start = System.currentTimeMillis();
    try {
      mojo.execute();
      MavenGoalEndings.run(event.getExecution(), null);
    } catch (MojoExecutionException | MojoFailureException | RuntimeException e) {
      MavenGoalEndings.runAfter(event.getExecution(), e);
      PUT_OFF.add(new LifecycleExecutionException(event.getExecution(), event.getProject(), e));
      log.error(
          "[lenient] "
              + nameOf(event.getExecution())
              + " has failed; the build goes on, and fails at its end");
      journal.add(
          isGate
              ? new Note.Gate(
                  nameOf(event.getExecution()),
                  Complaints.digest(
                      GateReports.before(
                          Stream.concat(said.stream(), messagesOf(e)).toList(),
                          ownReport(fields, start)),
                      topOf(session)))
              : stopAt(event.getExecution(), event.getProject(), e));
    }
    fields.silence("log", "logger");
    fields.clear("consoleLogger");
    for (String name : switches) {
      fields.set(name, true);
    }
  }

  private static Stream<Path> ownReport(ToolObject fields, long since)
      throws IllegalAccessException {
    return fields.get("outputFile") instanceof File report && report.lastModified() >= since
        ? Stream.of(report.toPath())
        : Stream.of();
  }

  /** Most checks give their findings to the log, and only their number to the exception. */
  private static Log listening(Log log, List<String> said) {
    InvocationHandler listener =
        (proxy, method, arguments) -> {
          if (method.getName().matches("warn|error") && arguments[0] instanceof CharSequence line) {
            said.add(line.toString());
          }
          return method.invoke(log, arguments);
        };
    return (Log)
        Proxy.newProxyInstance(Log.class.getClassLoader(), new Class<?>[] {Log.class}, listener);
  }

  Note.Stopped stopAt(MojoExecution goal, MavenProject project, Throwable failure) {
    String module = session.getProjects().size() > 1 ? " in " + project.getArtifactId() : "";
    return new Note.Stopped(
        nameOf(goal) + module,
        withItsRoot(Complaints.digest(messagesOf(failure), topOf(session)), failure),
        goal.getArtifactId().matches("maven-(surefire|failsafe)-plugin"));
  }

  /** A goal may say only that something has crashed. */
  private static String withItsRoot(String digest, Throwable failure) {
    Throwable root =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(MOST_CAUSES)
            .reduce(failure, (outer, inner) -> inner);
    String first = digest.lines().findFirst().orElse("");
    boolean isCrash = root instanceof RuntimeException || root instanceof Error;
    String said = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    return !isCrash || first.contains(said) || Complaints.namesASource(first)
        ? digest
        : first + ": " + root.getClass().getSimpleName() + ": " + said;
  }

  private static String nameOf(MojoExecution goal) {
    return goal.getArtifactId().replaceAll("^maven-|(-maven)?-plugin$", "") + ":" + goal.getGoal();
  }

  /** Maven's own wrapper repeats the goal's coordinates before the message. */
  static Stream<String> messagesOf(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .filter(each -> !(each instanceof LifecycleExecutionException) || each.getCause() == null)
        .flatMap(
            each ->
                Stream.of(
                    each.getMessage(),
                    each instanceof AbstractMojoExecutionException goal
                        ? goal.getLongMessage()
                        : null))
        .filter(Objects::nonNull);
  }

  /** At the end of the session, before Maven says how the build went. */
  void fail() throws IOException {
    if (PUT_OFF.isEmpty() && hasPutOff()) {
      PUT_OFF.add(
          new MojoFailureException(
              "[lenient] a check within the compiler has failed; the verdict below names it"));
    }
    for (Exception failure : PUT_OFF) {
      session.getResult().addException(failure);
      if (failure instanceof LifecycleExecutionException goal) {
        BuildSummary summary = session.getResult().getBuildSummary(goal.getProject());
        session
            .getResult()
            .addBuildSummary(
                new BuildFailure(
                    goal.getProject(), summary == null ? 0 : summary.getTime(), failure));
      }
    }
    PUT_OFF.clear();
  }
}
