package dev.lenient.internal.core.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.marks.MarkedClasses;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The folder, within the build's output, of one run of one test task. It is all that the test JVMs,
 * the verdict and the next {@code retest} share, and a build cache can restore it.
 */
public record TestRun(Path folder) {
  private static final String EVENTS = ".events";

  /**
   * What was asked of a run.
   *
   * @param name of the module or the task, for the user
   * @param isObserved whether its JVMs were to be watched; if not, no deferred error was near
   * @param reruns whether the runner gives a failed test another try
   */
  public record Plan(String name, Path reports, boolean isObserved, boolean reruns) {}

  /**
   * What came of a run.
   *
   * @param unobserved the results that the runner gave, and that cannot be trusted
   * @param leftOut how many tests {@code retest} did not run
   */
  public record Results(
      String name,
      List<TestResult> tests,
      List<TestResult> unobserved,
      boolean endedEarly,
      int leftOut) {
    public long count(TestResult.State state) {
      return tests.stream().filter(test -> test.state() == state).count();
    }

    public boolean hasFailures() {
      return endedEarly
          || Stream.concat(tests.stream(), unobserved.stream())
              .anyMatch(test -> test.state() == TestResult.State.FAILED);
    }
  }

  /** Forgets the last run. */
  public void begin(Plan plan, MarkedClasses marks, Set<TestName> leftOut) throws IOException {
    Files.createDirectories(folder);
    for (Path file : files("*")) {
      Files.delete(file);
    }
    write("marks", marks.encode());
    write("left-out", leftOut.stream().map(TestName::encode).sorted().toList());
    String reports =
        Objects.equals(folder.getRoot(), plan.reports().getRoot())
            ? folder.relativize(plan.reports()).toString()
            : plan.reports().toString();
    write(
        "plan",
        List.of(
            plan.name(),
            reports,
            String.valueOf(plan.isObserved()),
            String.valueOf(plan.reruns())));
  }

  /** For a tool that keeps older reports. It goes by the file system's own clock. */
  public void markTime() throws IOException {
    Path file =
        Files.write(
            folder.resolve("times"),
            new byte[] {'\n'},
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
    Files.writeString(
        file,
        String.valueOf(Files.getLastModifiedTime(file).toMillis()),
        StandardOpenOption.APPEND);
  }

  public boolean exists() {
    return Files.exists(folder.resolve("plan"));
  }

  public Plan plan() throws IOException {
    List<String> lines = read("plan");
    return new Plan(
        lines.get(0),
        folder.resolve(lines.get(1)).normalize(),
        Boolean.parseBoolean(lines.get(2)),
        Boolean.parseBoolean(lines.get(3)));
  }

  /** Those on the tests' class path. */
  public MarkedClasses marks() throws IOException {
    return MarkedClasses.decode(read("marks"));
  }

  public Set<TestName> leftOut() throws IOException {
    Set<TestName> names = new HashSet<>();
    for (String line : read("left-out")) {
      names.add(TestName.decode(line));
    }
    return names;
  }

  /** A new file, for one JVM. The names keep the order in which the JVMs began. */
  public Path newEvents() {
    return folder.resolve(
        System.currentTimeMillis() + "-" + ProcessHandle.current().pid() + EVENTS);
  }

  public Results results() throws IOException {
    Plan plan = plan();
    List<Long> times = read("times").stream().skip(1).map(Long::valueOf).toList();
    XmlReports reports =
        new XmlReports(
            plan.reports(),
            times.isEmpty() ? 0 : times.get(0),
            times.size() < 2 ? Long.MAX_VALUE : times.get(1));
    if (!plan.isObserved()) {
      return new Results(plan.name(), reports.results(), List.of(), false, 0);
    }
    MarkedClasses marks = marks();
    List<Path> jvms = files("*" + EVENTS);
    List<TestResult> tests = new ArrayList<>();
    boolean endedEarly = jvms.isEmpty() && reports.showACrash();
    for (Path file : jvms) {
      EventReader events = new EventReader(marks, new String(Files.readAllBytes(file), UTF_8));
      tests.addAll(events.results(plan.reruns()));
      endedEarly |= events.endedEarly();
    }
    List<TestResult> reported = tests.isEmpty() ? reports.results() : List.of();
    return marks.isEmpty() && tests.isEmpty()
        ? new Results(plan.name(), reported, List.of(), endedEarly, leftOut().size())
        : new Results(plan.name(), tests, reported, endedEarly, leftOut().size());
  }

  /** Whether {@code retest} has anything to run again. */
  public boolean needsRetest() throws IOException {
    Results last = exists() ? results() : null;
    return last != null && (last.hasFailures() || last.count(TestResult.State.BLOCKED) > 0);
  }

  /** The tests that {@code retest} leaves out: each of their runs passed or was skipped. */
  public Set<TestName> settled() throws IOException {
    Set<TestName> settled = leftOut();
    List<TestResult> tests = exists() ? results().tests() : List.of();
    tests.forEach(test -> settled.add(test.name()));
    for (TestResult test : tests) {
      if (test.state() == TestResult.State.FAILED || test.state() == TestResult.State.BLOCKED) {
        settled.remove(test.name());
        // The failure of a class as a whole shows only when one of its tests runs.
        if (test.name().method().matches("\\(.*|classMethod|initializationError|")) {
          settled.removeIf(name -> name.type().equals(test.name().type()));
        }
      }
    }
    return settled;
  }

  private List<Path> files(String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, glob)) {
      all.forEach(files::add);
    }
    Collections.sort(files);
    return files;
  }

  private void write(String name, List<String> lines) throws IOException {
    Files.write(
        folder.resolve(name),
        (String.join("\n", lines) + (lines.isEmpty() ? "" : "\n")).getBytes(UTF_8));
  }

  private List<String> read(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) ? Files.readAllLines(file, UTF_8) : List.of();
  }
}
