package dev.lenient.internal.host.tools.hooks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.marks.GradleHistory;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.host.tools.GradleLaunch;
import dev.lenient.internal.host.tools.JavacWords;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.internal.TaskInternal;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.plugins.ExtensionAware;
import org.gradle.api.plugins.ExtraPropertiesExtension;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.compile.AbstractCompile;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.GroovyCompile;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.api.tasks.testing.Test;
import org.gradle.build.event.BuildEventsListenerRegistry;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.process.CommandLineArgumentProvider;
import org.jspecify.annotations.Nullable;

/** Runs inside Gradle, for each build that the init script meets: makes compilations lenient. */
public final class GradlePlugin implements Plugin<Gradle> {
  private static final String IS_CONFIGURED = "lenientIsConfigured";

  private final BuildEventsListenerRegistry listeners;

  /** Called by Gradle. */
  @Inject
  public GradlePlugin(BuildEventsListenerRegistry listeners) {
    this.listeners = listeners;
  }

  @Override
  public void apply(Gradle gradle) {
    Map<?, ?> options = (Map<?, ?>) requireNonNull(extras(gradle).get("lenient"));
    gradle.projectsEvaluated(build -> extras(gradle).set(IS_CONFIGURED, true));
    gradle.beforeProject(GradlePublishing::runAfterTests);
    if (options.containsKey(BuildOptions.FIX)) {
      gradle.beforeProject(GradlePlugin::addFixTask);
    }
    if (options.containsKey(BuildOptions.GATES)) {
      // Isolated projects allow no look from one at another.
      gradle.afterProject(GradleGates::loosen);
    }
    // Only now has the build had its last word on the processor path and the arguments.
    gradle.getTaskGraph().whenReady(graph -> prepare(gradle, graph.getAllTasks(), options));
  }

  private static void addFixTask(Project project) {
    Task task = project.getTasks().register(GradleLaunch.FIX_TASK).get();
    task.dependsOn(project.getTasks().withType(JavaCompile.class));
    task.dependsOn(project.getTasks().withType(GroovyCompile.class));
    project
        .getChildProjects()
        .keySet()
        .forEach(child -> task.dependsOn(child + ":" + task.getName()));
  }

  private void prepare(Gradle gradle, List<Task> tasks, Map<?, ?> options) {
    Gradle outermost = gradle;
    while (outermost.getParent() != null) {
      outermost = outermost.getParent();
    }
    // buildSrc and an included build's plugins are compiled before the outermost is configured.
    boolean isBuildLogic = gradle.getParent() != null && !extras(outermost).has(IS_CONFIGURED);
    // This class comes from a copy that Gradle has rewritten.
    File jar = new File(String.valueOf(options.get("jar")));
    Map<String, File> classes = new HashMap<>();
    for (Task task : tasks) {
      if (task instanceof AbstractCompile compile
          && compilationOf(compile, isBuildLogic)
              .canBeLenient(nameOf(task), line -> warn(compile, line))) {
        makeLenient(compile, BuildOptions.asJavacOptions(options, topOf(outermost)), jar);
        classes.put(nameOf(task), compile.getDestinationDirectory().get().getAsFile());
      }
    }
    if (isBuildLogic || tasks.isEmpty()) {
      return;
    }
    Map<String, File> runs = new LinkedHashMap<>();
    tasks.stream()
        .filter(task -> task instanceof Test)
        .forEach(test -> runs.put(nameOf(test), GradleTests.folderOf(test)));
    String testOptions = String.valueOf(options.get(BuildOptions.TESTS));
    for (Task task : tasks) {
      if (task instanceof Test test) {
        new GradleTests(test, testOptions, jar, topOf(outermost)).attachTo(test);
      }
      if ((task instanceof AbstractCompile || GradleGates.isOne(task.getName()))
          && !task.getActions().isEmpty()) {
        task.doFirst(new GradleComplaint(task, topOf(outermost)));
      }
      GradlePublishing.guard(task, testOptions, tasks);
    }
    listeners.onTaskCompletion(
        GradleNotes.register(
            gradle, classes, runs, topOf(outermost), options.containsKey(BuildOptions.GATES)));
  }

  private static Compilation compilationOf(AbstractCompile task, boolean isBuildLogic) {
    if (task instanceof JavaCompile java) {
      Path javac =
          java.getJavaCompiler()
              .map(each -> each.getExecutablePath().getAsFile().toPath())
              .getOrNull();
      return new Compilation(Compilation.JAVAC, javac, isBuildLogic);
    }
    return task instanceof GroovyCompile groovy
        ? new Compilation(Compilation.JAVAC, programOf(groovy.getJavaLauncher()), isBuildLogic)
        : new Compilation(
            task.getClass().getSimpleName().replace("_Decorated", ""), null, isBuildLogic);
  }

  static @Nullable Path programOf(Provider<JavaLauncher> java) {
    return java.isPresent() ? java.get().getExecutablePath().getAsFile().toPath() : null;
  }

  private static void warn(AbstractCompile task, String line) {
    try {
      if (task.getSource().matching(files -> files.include("**/*.java")).isEmpty()) {
        return;
      }
    } catch (GradleException e) {
      // A task that generates its sources cannot be asked yet, and may have Java among them.
    }
    task.getLogger().warn(line);
  }

  /**
   * The jar and the arguments become inputs of the task. So the next plain build compiles again,
   * and no build cache takes a lenient result for a strict one.
   */
  private static void makeLenient(AbstractCompile task, List<String> words, File jar) {
    CompileOptions options =
        task instanceof JavaCompile java ? java.getOptions() : ((GroovyCompile) task).getOptions();
    List<String> given = options.getAllCompilerArgs();
    if (given.stream().noneMatch(word -> word.matches("(?s)-Xplugin:\\s*Lenient(\\s.*)?"))) {
      words.add("-Xplugin:Lenient");
    }
    if (!words.addAll(JavacWords.forProcessorModules(given, jar.toPath()))) {
      Object others = requireNonNullElse(options.getAnnotationProcessorPath(), List.of());
      options.setAnnotationProcessorPath(task.getProject().files(jar, others));
    }
    options.getCompilerArgumentProviders().add(new Arguments(words));
    task.doFirst(new Rebuild());
  }

  /** Whatever has changed may be what a deferred error was waiting for. */
  private static final class Rebuild implements Action<Task> {
    @Override
    public void execute(Task task) {
      File classes = ((AbstractCompile) task).getDestinationDirectory().get().getAsFile();
      try {
        if (!MarkedClasses.in(List.of(classes.toPath())).isEmpty()) {
          GradleHistory.forget(task.getTemporaryDir().toPath());
        }
      } catch (IOException e) {
        throw GradleNotes.explained(e);
      }
    }
  }

  /** Unlike a list of arguments, it survives an action that sets those anew. */
  public static final class Arguments implements CommandLineArgumentProvider {
    private final List<String> words;

    Arguments(List<String> words) {
      this.words = words;
    }

    @Input
    public List<String> getWords() {
      return words;
    }

    @Override
    public Iterable<String> asArguments() {
      return words;
    }
  }

  static String nameOf(Task task) {
    return ((TaskInternal) task).getIdentityPath().toString();
  }

  private static Path topOf(Gradle outermost) {
    return outermost.getRootProject().getRootDir().toPath();
  }

  private static ExtraPropertiesExtension extras(Gradle gradle) {
    return ((ExtensionAware) gradle).getExtensions().getExtraProperties();
  }
}
