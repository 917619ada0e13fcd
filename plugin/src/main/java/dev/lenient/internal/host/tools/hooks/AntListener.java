package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.marks.Staleness;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestRun;
import dev.lenient.internal.core.settings.TestOptions;
import dev.lenient.internal.host.tools.JavacWords;
import dev.lenient.internal.host.tools.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.taskdefs.Copy;
import org.apache.tools.ant.taskdefs.Javac;
import org.apache.tools.ant.taskdefs.Zip;
import org.apache.tools.ant.types.Commandline;

/** Runs inside Ant: makes each {@code javac} task lenient, and observes {@code junitlauncher}. */
public final class AntListener implements BuildListener {
  private static final String NO_VERDICT =
      "Under Ant, only the tests that junitlauncher runs get a verdict. Any others have none.";

  /** Those of the first project. A build that it calls may not inherit them. */
  private final Map<String, Object> options = new HashMap<>();

  private final Set<Task> running = ConcurrentHashMap.newKeySet();
  private final Map<Task, Compile> compiling = new ConcurrentHashMap<>();
  private Path top = Path.of("");

  private record Compile(Javac task, long startMillis) {}

  /** Called by Ant. */
  public AntListener() {}

  @Override
  public void taskStarted(BuildEvent event) {
    if (options.isEmpty()) {
      options.putAll(event.getProject().getProperties());
      top = event.getProject().getBaseDir().toPath();
    }
    if (event.getTask() instanceof UnknownElement element) {
      try {
        prepare(element);
      } catch (IOException | ReflectiveOperationException e) {
        throw new BuildException("[lenient] cannot work with this Ant (" + e + "); use Ant 1.10");
      }
    }
  }

  private void prepare(UnknownElement element) throws IOException, ReflectiveOperationException {
    Class<?> type =
        ComponentHelper.getComponentHelper(element.getProject())
            .getComponentClass(
                ProjectHelper.genComponentName(element.getNamespace(), element.getTag()));
    if (type == null) {
      return;
    }
    if (Javac.class.isAssignableFrom(type)) {
      makeLenient((Javac) configured(element), element);
    } else if (type.getSimpleName().equals("JUnitLauncherTask")) {
      observe(element);
    } else if (type.getSimpleName().matches("JUnitTask|TestNGAntTask")) {
      journal().add(new Note.Unseen(NO_VERDICT));
    } else if ((Zip.class.isAssignableFrom(type) || type == Copy.class)
        && journal().current().has(Note.Backdated.class)) {
      forceWork(configured(element));
    }
  }

  private static Object configured(UnknownElement element) {
    element.maybeConfigure();
    return element.getRealThing();
  }

  /** It forks, as Ant's class loader would hide the listener's classes from a javac in this JVM. */
  private void makeLenient(Javac task, UnknownElement element) throws IOException {
    Compilation compilation =
        new Compilation(
            task.getCompiler()
                .replaceFirst("(?i)^(modern|extJavac|javac[\\d.+]*)$", Compilation.JAVAC),
            task.isForkedJavac() ? Path.of(task.getJavacExecutable()) : null,
            false);
    if (!compilation.canBeLenient("this compilation", line -> task.log(line, Project.MSG_WARN))) {
      return;
    }
    List<String> given = List.of(task.getCurrentCompilerArgs());
    if (!task.isForkedJavac()) {
      task.setExecutable(null);
      task.setFork(true);
    }
    // Ant would take a backdated package-info.class for a missing one, and write over its errors.
    task.setCreateMissingPackageInfoClass(false);
    if (task.getDestdir() != null) {
      if (options.containsKey(BuildOptions.FIX) || journal().current().has(Note.Backdated.class)) {
        Staleness.markAllOlder(task.getDestdir().toPath());
      } else {
        Staleness.markEditorsOlder(task.getDestdir().toPath());
      }
      compiling.put(element, new Compile(task, System.currentTimeMillis()));
    }
    Stream.of(
            JavacWords.forJvm(given),
            JavacWords.forProcessorModules(given, Programs.ownJar()),
            BuildOptions.asJavacOptions(options, top))
        .flatMap(List::stream)
        .forEach(word -> task.createCompilerArg().setValue(word));
  }

  /** A task that goes by timestamps would miss the lenient classes before it, which look old. */
  private static void forceWork(Object task) throws IOException {
    if (task instanceof Copy copy) {
      copy.setOverwrite(true);
    } else if (task instanceof Zip zip && !zip.isInUpdateMode() && zip.getDestFile() != null) {
      Files.deleteIfExists(zip.getDestFile().toPath());
    }
  }

  private void observe(UnknownElement element) throws IOException, ReflectiveOperationException {
    ToolObject launcher = new ToolObject(configured(element));
    Journal journal = journal();
    Path folder = journal.file().resolveSibling("ant-" + System.nanoTime());
    TestOptions asked = TestTask.optionsOf(String.valueOf(options.get(BuildOptions.TESTS)));
    TestTask task = new TestTask(journal, asked, new TestRun(folder));
    List<Path> classPath =
        launcher.get("classPath") instanceof org.apache.tools.ant.types.Path entries
            ? Stream.of(entries.list()).map(Path::of).toList()
            : List.of();
    TestClassPath own = TestClassPath.of(classPath, top);
    String name = element.getOwningTarget().getName();
    boolean choosesByTag = launcher.hasSome("includeTags", "excludeTags");
    task.begin(
        name,
        folder,
        own,
        List.of(),
        new Plan.Rules(false, choosesByTag, false, false, 0, null),
        null,
        new HeadStart());
    if (!task.observes(own)) {
      // Ant's reports have no fixed place, so they cannot stand in for an observation.
      journal.add(
          new Note.Remark("Not counted: the tests with no deferred error on their class path."));
      return;
    }
    for (Object test : launcher.get("tests") instanceof List<?> tests ? tests : List.of()) {
      Object fork = new ToolObject(test).get("forkDefinition");
      if (fork == null) {
        OwnJvmObserver.begin(task);
      } else if (new ToolObject(fork).call("createJvmArg") instanceof Commandline.Argument flag) {
        flag.setValue(task.agentFlag(Programs.ownJar()));
      }
    }
    running.add(element);
  }

  @Override
  public void taskFinished(BuildEvent event) {
    try {
      if (running.remove(event.getTask())) {
        OwnJvmObserver.switchTo(null);
      }
      Compile done = compiling.remove(event.getTask());
      if (done != null
          && event.getException() == null
          && Staleness.markIfPartial(done.task().getDestdir().toPath(), done.startMillis())) {
        done.task().execute();
      }
    } catch (IOException e) {
      throw new BuildException("[lenient] cannot read the compiled classes: " + e);
    } catch (ReflectiveOperationException e) {
      throw new BuildException("[lenient] cannot end the observation of the tests: " + e);
    }
  }

  @Override
  public void buildFinished(BuildEvent event) {
    try {
      if (!options.isEmpty() && journal().current().runs().isEmpty()) {
        journal().add(new Note.Remark(NO_VERDICT));
      }
    } catch (IOException e) {
      System.err.println("lenient: " + NO_VERDICT);
    }
  }

  private Journal journal() {
    return Journal.of(String.valueOf(options.get(BuildOptions.JOURNAL)));
  }

  @Override
  public void buildStarted(BuildEvent event) {}

  @Override
  public void targetStarted(BuildEvent event) {}

  @Override
  public void targetFinished(BuildEvent event) {}

  @Override
  public void messageLogged(BuildEvent event) {}
}
