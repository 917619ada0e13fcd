package dev.lenient.tests.probe;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.netbeans.api.java.source.JavaSource;
import org.netbeans.api.java.source.SourceUtils;
import org.netbeans.api.project.Project;
import org.netbeans.api.project.ProjectManager;
import org.netbeans.api.project.ui.OpenProjects;
import org.openide.LifecycleManager;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;

/**
 * Opens the projects in {@code probe.folder}, and writes each observation to a file in {@code
 * seen}.
 */
public final class Probe implements Runnable {
  private final Path folder = Path.of(System.getProperty("probe.folder", "."));

  /** Called once the main window is there. */
  @Override
  public void run() {
    new Thread(this::observeAndExit, "probe").start();
  }

  private void observeAndExit() {
    note("opened", this::openProjects);
    note("diagnostics", this::diagnostics);
    Session session = new Session(file(folder.resolve("projects/asks/src/main/java/Work.java")));
    note("usages", () -> session.usages("Helper", "help"));
    note("renamed", () -> session.renamed("Helper", "help", "assist"));
    note("opened editor", session::open);
    note("screenshot", () -> session.screenshot(folder.resolve("editor.png")));
    note("fixes", session::fixes);
    note("completions", () -> session.completionsAfter("@SuppressWarnings(\""));
    note("copied all", () -> session.copy("", ""));
    note("copied lines", () -> session.copy("  void run", "}\n"));
    note("copied part", () -> session.copy("Thread.sleep", ")"));
    note("edited", () -> session.typeAfter("// Type here.\n", "    System.in.read();\n"));
    LifecycleManager.getDefault().saveAll();
    LifecycleManager.getDefault().exit();
  }

  private void note(String name, Callable<List<String>> observation) {
    try {
      List<String> lines;
      try {
        lines = observation.call();
      } catch (Exception | LinkageError | AssertionError e) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        lines = List.of(trace.toString());
      }
      Files.write(Files.createDirectories(folder.resolve("seen")).resolve(name), lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FileObject file(Path path) {
    return FileUtil.toFileObject(path.toFile());
  }

  @SuppressWarnings("deprecation") // Nothing else waits for the indexer.
  private List<String> openProjects() throws Exception {
    List<Project> projects = new ArrayList<>();
    for (FileObject each : file(folder.resolve("projects")).getChildren()) {
      projects.add(ProjectManager.getDefault().findProject(each));
    }
    OpenProjects.getDefault().open(projects.toArray(new Project[0]), false);
    OpenProjects.getDefault().openProjects().get();
    // A project's processor path arrives a moment after it is opened, and starts another scan.
    for (int calm = 0; calm < 30; calm = SourceUtils.isScanInProgress() ? 0 : calm + 1) {
      Thread.sleep(100);
    }
    return projects.stream()
        .map(project -> project.getProjectDirectory().getName())
        .sorted()
        .toList();
  }

  private List<String> diagnostics() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder.resolve("projects"))) {
      for (Path source : all.filter(path -> path.toString().endsWith(".java")).toList()) {
        Session.diagnostics(JavaSource.forFileObject(file(source)))
            .forEach(line -> lines.add(source + ":" + line));
      }
    }
    return lines;
  }
}
