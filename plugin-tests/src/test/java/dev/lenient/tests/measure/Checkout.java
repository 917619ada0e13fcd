package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** A copy of a Maven module of somebody else's, with its own tests. */
final class Checkout {
  /** One run of one test, as {@link SuiteRunner} saw it. */
  record Run(String name, String status, boolean reachedAnError, BitSet hits) {
    boolean passed() {
      return status.equals("SUCCESSFUL");
    }
  }

  final Path root;
  final List<Path> dependencies;
  private final Path scratch;

  /** The module may have its parent one folder above it. */
  Checkout(Path module, Path scratch) {
    this.scratch = Folders.fresh(scratch);
    this.root = Folders.copy(module, this.scratch.resolve(module.getFileName()));
    if (Files.exists(module.resolveSibling("pom.xml"))) {
      Folders.write(
          root.resolveSibling("pom.xml"), Folders.bytes(module.resolveSibling("pom.xml")));
      Folders.copy(module.resolveSibling(".mvn"), root.resolveSibling(".mvn"));
    }
    Path list = this.scratch.resolve("class-path");
    new Command(
            "mvn",
            "-B",
            "-q",
            "generate-sources",
            "dependency:build-classpath",
            "-Dmdep.outputFile=" + list)
        .in(root)
        .run()
        .ok();
    List<Path> jars = new ArrayList<>(Project.libraries("junit-platform-console-standalone-.*"));
    Stream.of(Folders.read(list).split(File.pathSeparator))
        .filter(jar -> !jar.matches(".*/org/junit/.*"))
        .map(Path::of)
        .forEach(jars::add);
    this.dependencies = jars;
  }

  /** Takes {@code main} or {@code test}. */
  List<Path> sources(String set) {
    return Folders.files(root.resolve("src/" + set + "/java"), ".java").stream()
        .filter(file -> !file.toString().endsWith("-info.java"))
        .toList();
  }

  /** What a compiler needs for one set of sources. */
  List<String> arguments(String set, Path classes, Path... more) {
    List<Path> classPath = new ArrayList<>(List.of(more));
    classPath.addAll(dependencies);
    return Command.flatten(
        List.of(
            "-g",
            "-nowarn",
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-d",
            classes,
            "-cp",
            Project.path(classPath)),
        sources(set),
        set.equals("main")
            ? Folders.files(root.resolve("target/generated-sources"), ".java")
            : List.of());
  }

  Path newFolder() {
    return Folders.fresh(scratch);
  }

  List<Run> runTests(Path classes, Path tests, boolean recordsErrors) {
    List<Path> classPath =
        new ArrayList<>(
            List.of(
                classes,
                tests,
                root.resolve("src/main/resources"),
                root.resolve("src/test/resources")));
    classPath.addAll(dependencies);
    classPath.add(Project.TARGET.resolve("test-classes"));
    Path out = newFolder().resolve("runs");
    Jdk.installed()
        .get(0)
        .java(
            // One of Gson's tests installs a security manager, which breaks later tests in this
            // order.
            "-Djava.security.manager=disallow",
            "-cp",
            Project.path(classPath),
            SuiteRunner.class.getName(),
            tests,
            out,
            recordsErrors)
        .in(root)
        .run()
        .ok();
    return Folders.read(out)
        .lines()
        .map(line -> line.split("\t", -1))
        .map(
            fields ->
                new Run(
                    fields[0],
                    fields[1],
                    Boolean.parseBoolean(fields[2]),
                    BitSet.valueOf(Base64.getDecoder().decode(fields[3]))))
        .toList();
  }

  @Override
  public String toString() {
    return root.getFileName().toString();
  }
}
