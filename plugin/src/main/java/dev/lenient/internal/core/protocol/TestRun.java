package dev.lenient.internal.core.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The folder, within the build's output, of one run of one test task. It is all that the test JVMs,
 * the verdict and the next {@code retest} share, and a build cache can restore it.
 */
public record TestRun(Path folder) {
  private static final String EVENTS = ".events";
  private static final String PROCESS = ".process";
  private static final String DUMPS = "*.{dump,dumpstream}";

  /** Forgets the last run. */
  public void begin(Plan plan) throws IOException {
    Files.createDirectories(folder);
    for (Path file : filesIn(folder, "*")) {
      Files.delete(file);
    }
    planFile().add(plan);
    // A run that is stopped would leave the reports of the last one.
    for (Path file : filesIn(reportsOf(plan), XmlReports.FILES)) {
      Files.delete(file);
    }
  }

  /** For a tool whose runs share a folder of reports: copies those written since this one began. */
  public void keepReports(Path shared) throws IOException {
    for (String glob : List.of(XmlReports.FILES, DUMPS)) {
      for (Path file : filesIn(shared, glob)) {
        if (file.toFile().lastModified() >= planFile().path().toFile().lastModified()) {
          Files.copy(file, folder.resolve(file.getFileName()));
        }
      }
    }
  }

  public Plan plan() throws IOException {
    for (Plan plan : planFile().read()) {
      return plan;
    }
    throw new IOException(folder + " is gone, or its disk is full");
  }

  /**
   * For one JVM. The names keep the order in which the JVMs began. To ask for the process id would
   * start a pool.
   */
  public Path newEvents() {
    return folder.resolve(System.currentTimeMillis() + "-" + System.nanoTime() + EVENTS);
  }

  /** For a JVM that a test has started. */
  public Path eventsOf(String process) {
    return folder.resolve(process + PROCESS);
  }

  public static Path classesBeside(Path events) {
    return events.resolveSibling(events.getFileName() + ".classes");
  }

  public Recording read() throws IOException {
    Plan plan = plan();
    List<Recording.Jvm> jvms = new ArrayList<>();
    for (Path file : filesIn(folder, "*" + EVENTS)) {
      jvms.add(jvmOf(file));
    }
    Map<String, Recording.Jvm> processes = new HashMap<>();
    for (Path file : filesIn(folder, "*" + PROCESS)) {
      processes.put(String.valueOf(file.getFileName()).replace(PROCESS, ""), jvmOf(file));
    }
    List<Recording.Case> reported = XmlReports.read(filesIn(reportsOf(plan), XmlReports.FILES));
    Map<String, byte[]> classFiles =
        jvms.stream().anyMatch(Recording.Jvm::hasThrown) ? classFilesOf(plan) : Map.of();
    return new Recording(
        plan, jvms, processes, classFiles, reported, !filesIn(folder, DUMPS).isEmpty());
  }

  private static Map<String, byte[]> classFilesOf(Plan plan) throws IOException {
    List<URL> roots = new ArrayList<>();
    for (Path root : plan.roots()) {
      roots.add(root.toUri().toURL());
    }
    Map<String, byte[]> files = new HashMap<>();
    try (URLClassLoader loader = new URLClassLoader(roots.toArray(URL[]::new), null)) {
      for (String name : plan.code()) {
        try (InputStream in =
            name.matches(".*(module|package)-info|META-INF/.*")
                ? null
                : loader.getResourceAsStream(name + ".class")) {
          if (in != null) {
            files.put(name, in.readAllBytes());
          }
        }
      }
    }
    return files;
  }

  private static Recording.Jvm jvmOf(Path events) throws IOException {
    return new Recording.Jvm(
        new RecordFile<>(events, Event.class).read(), ProbedClass.readAll(classesBeside(events)));
  }

  private Path reportsOf(Plan plan) {
    return folder.resolve(plan.reports()).normalize();
  }

  private RecordFile<Plan> planFile() {
    return new RecordFile<>(folder.resolve("plan"), Plan.class);
  }

  private static Set<Path> filesIn(Path folder, String glob) throws IOException {
    Set<Path> files = new TreeSet<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, glob)) {
        all.forEach(files::add);
      }
    }
    return files;
  }
}
