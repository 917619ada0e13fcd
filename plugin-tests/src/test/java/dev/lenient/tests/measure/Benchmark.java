package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the jar costs a compiler. {@code MINUTES} in the environment limits each {@link Race}. */
public final class Benchmark {
  private static final Library LIBRARY = Library.JSOUP;
  private static final List<String> DEFER = Project.lenient("defer", "imports");
  private static final String HELLO =
      """
      import java.util.List;

      public class Hello {
        public static void main(String[] args) {
          for (String name : List.of(args)) {
            System.out.println("Hello, " + name);
          }
        }
      }
      """;

  private Benchmark() {}

  public static void main(String[] parts) {
    new Parts()
        .add("small", Benchmark::smallFile)
        .add("library", Benchmark::library)
        .add("broken", Benchmark::brokenLibrary)
        .add("dead", Benchmark::deadCode)
        .add("fix", Benchmark::fixing)
        .add("warm", Benchmark::warm)
        .add("imports", Benchmark::forgottenImport)
        .add("launcher", Launcher::measure)
        .add("footprints", RecordingCost::atScale)
        .add("growth", Growth::measure)
        .add("leaks", Leaks::measure)
        .run(parts);
  }

  private static void smallFile(Path scratch) {
    Path file = Folders.write(scratch.resolve("Hello.java"), HELLO);
    List<String> work = Command.flatten("-cp", scratch.resolve("nothing"), "-d", scratch, file);
    List<String> empty = EmptyPlugin.flags(EmptyPlugin.jarIn(scratch));
    for (Jdk jdk : bothJdks()) {
      new Race("one file, " + jdk, "stock", cold(jdk, scratch, work))
          .add("an empty plugin", Race.FOR_VALID_CODE, cold(jdk, scratch, empty, work))
          .add("defer", Race.FOR_VALID_CODE, cold(jdk, scratch, Project.lenient("defer"), work))
          .run(1);
    }
  }

  private static void library(Path scratch) {
    List<String> work = LIBRARY.arguments(LIBRARY.unpack(scratch), Folders.fresh(scratch));
    for (Jdk jdk : bothJdks()) {
      new Race(LIBRARY + ", " + jdk, "stock", cold(jdk, scratch, work))
          .add("Lenient", Race.FOR_VALID_CODE, cold(jdk, scratch, Project.lenient(), work))
          .add("defer imports", Race.FOR_VALID_CODE, cold(jdk, scratch, DEFER, work))
          .run(0);
    }
  }

  /** The base is stock javac on the whole library. */
  private static void brokenLibrary(Path scratch) {
    Path classes = Folders.fresh(scratch);
    Path deleted = LIBRARY.unpack(scratch);
    Folders.delete(deleted.resolve("org/jsoup/internal/Normalizer.java"));
    Path withoutInterface = LIBRARY.unpack(scratch);
    Folders.delete(withoutInterface.resolve("org/jsoup/select/NodeFilter.java"));
    Path mistyped = LIBRARY.unpack(scratch);
    Path file = mistyped.resolve("org/jsoup/nodes/Element.java");
    Folders.write(file, Folders.read(file).replaceFirst("(?m)^( +return .*);$", "$1"));
    List<String> whole = LIBRARY.arguments(LIBRARY.unpack(scratch), classes);
    List<String> defer = Project.lenient("defer");
    for (Jdk jdk : bothJdks()) {
      new Race(LIBRARY + ", " + jdk, "stock", cold(jdk, scratch, whole))
          .add(
              "a class deleted",
              Race.FOR_THE_REST,
              cold(jdk, scratch, defer, LIBRARY.arguments(deleted, classes)))
          .add(
              "an interface deleted",
              Race.FOR_THE_REST,
              cold(jdk, scratch, defer, LIBRARY.arguments(withoutInterface, classes)))
          .add(
              "a syntax error",
              Race.FOR_THE_REST,
              cold(jdk, scratch, defer, LIBRARY.arguments(mistyped, classes)))
          .run(0);
    }
  }

  /** The base has the same loops, in valid code. */
  private static void deadCode(Path scratch) {
    Library guava = Library.GUAVA;
    Path classes = Folders.fresh(scratch);
    Path dead = guava.unpack(scratch);
    Path skipped = guava.unpack(scratch);
    int places = Sources.addDeadLoops(dead);
    Sources.addSkippedLoops(skipped);
    for (Jdk jdk : bothJdks()) {
      new Race(
              guava + " with " + places + " dead loops, " + jdk,
              "stock",
              cold(jdk, scratch, guava.arguments(skipped, classes)))
          .add(
              "Lenient",
              Race.FOR_THE_REST,
              cold(jdk, scratch, Project.lenient("all=ignore"), guava.arguments(dead, classes)))
          .run(0);
    }
  }

  private static void fixing(Path scratch) {
    Path stripped = LIBRARY.unpack(scratch);
    Sources.removeThrows(stripped);
    List<String> work = LIBRARY.arguments(stripped, Folders.fresh(scratch));
    List<String> fix = Project.lenient("all=ignore", "fix=" + scratch.resolve("patch"));
    for (Jdk jdk : bothJdks()) {
      new Race(
              LIBRARY + " without throws, " + jdk,
              "Lenient",
              cold(jdk, scratch, Project.lenient("all=ignore"), work))
          .add("fix=", Race.FOR_THE_REST, cold(jdk, scratch, fix, work))
          .run(0);
    }
  }

  /** All take turns in one JVM, because two JVMs differ by more than the plugin costs. */
  private static void warm(Path scratch) {
    List<String> work = LIBRARY.arguments(LIBRARY.unpack(scratch), Folders.fresh(scratch));
    List<String> empty = Command.flatten(EmptyPlugin.flags(EmptyPlugin.jarIn(scratch)), work);
    List<String> plain = Command.flatten(Project.lenient(), work);
    List<String> defer = Command.flatten(Project.lenient("defer"), "-XDlenient.build=", work);
    for (Jdk jdk : bothJdks()) {
      try (CompilerDaemon daemon = new CompilerDaemon(jdk)) {
        new Race(LIBRARY + ", warm, " + jdk, "stock", () -> daemon.compile(work))
            .add("an empty plugin", Race.FOR_VALID_CODE, () -> daemon.compile(empty))
            .add("Lenient", Race.FOR_VALID_CODE, () -> daemon.compile(plain))
            .add("defer", Race.FOR_VALID_CODE, () -> daemon.compile(defer))
            .run(10);
      }
    }
  }

  /** The jars are the first of Maven's local repository, which this build has filled. */
  private static void forgottenImport(Path scratch) {
    List<Path> jars =
        Folders.files(Path.of(System.getProperty("user.home"), ".m2/repository"), ".jar").stream()
            .filter(jar -> !jar.toString().matches(".*(sources|dependencies|javac|lenient).*"))
            .limit(200)
            .toList();
    List<String> flags = Command.flatten("-proc:none", "-cp", Project.path(jars), "-d", scratch);
    String valid =
        "import java.util.StringJoiner;\nclass Hello { Object names = new StringJoiner(null); }";
    Path with = Folders.write(scratch.resolve("with/Hello.java"), valid);
    Path without =
        Folders.write(scratch.resolve("without/Hello.java"), valid.replaceFirst("import .*", ""));
    for (Jdk jdk : bothJdks()) {
      new Race(jars.size() + " jars, " + jdk, "stock", cold(jdk, scratch, flags, with))
          .add(
              "a forgotten import",
              Race.FOR_THE_REST,
              cold(jdk, scratch, Project.lenient("imports"), flags, without))
          .run(1);
    }
  }

  private static List<Jdk> bothJdks() {
    return Stream.of(Jdk.installed().get(0), Jdk.newest()).distinct().toList();
  }

  /** A real javac process. What it allocates hardly varies, and is counted in one run apart. */
  private static Supplier<Sample> cold(Jdk jdk, Path scratch, Object... arguments) {
    List<String> words = Command.flatten(arguments);
    try (CompilerDaemon fresh = new CompilerDaemon(jdk)) {
      double allocated = fresh.compile(words).allocated();
      return () -> Sample.ofProcess(scratch, jdk.tool("javac"), words).allocating(allocated);
    }
  }
}
