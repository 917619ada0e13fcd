package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Extremes;
import dev.lenient.tests.support.FaultyProgram;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Merges;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Sources;
import dev.lenient.tests.support.StrippedImports;
import dev.lenient.tests.support.WorkTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks that are too long for the test suite. */
public final class Safety {
  /** How a test fails that reads a throws clause: by a mock, a proxy or {@code Method.toString}. */
  private static final Pattern READS_THROWS =
      Pattern.compile(
          "mock cannot throw|UndeclaredThrowableException|appears to be immutable in spirit");

  private Safety() {}

  public static void main(String[] parts) throws IOException, InterruptedException {
    if (Runtime.version().feature() < Jdk.newest().version()) {
      // Damaging a source means parsing it, and the newest JDK's own need its parser.
      List<String> again =
          Command.flatten(
              Jdk.newest().tool("java"),
              "-cp",
              System.getProperty("java.class.path"),
              Safety.class.getName(),
              List.of(parts));
      System.exit(new ProcessBuilder(again).inheritIO().start().waitFor());
    }
    new Parts()
        .add("libraries", Safety::libraries)
        .add("jdk", Safety::jdkModules)
        .add("tests", Safety::libraryTests)
        .add("limits", Safety::limits)
        .add("fix", WayBack::run)
        .add("traces", WayBack::traces)
        .add("defer", EditRuns::run)
        .add("typing", TypingRuns::run)
        .add("slips", SlipRuns::run)
        .add("merges", Safety::merges)
        .add("imports", Safety::imports)
        .add("ecj", EcjRuns::libraries)
        .add("shapes", Safety::shapes)
        .run(parts);
  }

  private static void libraries(Path scratch) {
    for (Javac javac : Javac.installed()) {
      for (Library library : Library.ALL) {
        Path sources = library.unpack(scratch);
        compare(javac, library.name(), sources, classes -> library.arguments(sources, classes));
      }
    }
  }

  private static void jdkModules(Path scratch) {
    Javac javac = Javac.installed().get(Javac.installed().size() - 1);
    for (String module : List.of("java.base", "jdk.compiler")) {
      Path archive = javac.jdk().home().resolve("lib/src.zip");
      Path sources =
          Folders.unzip(
                  archive,
                  Folders.fresh(scratch),
                  name -> name.startsWith(module + "/") && !name.contains("snippet-files"))
              .resolve(module);
      compare(
          javac,
          module,
          sources,
          classes ->
              Command.flatten(
                  List.of("--patch-module", module + "=" + sources, "-encoding", "UTF-8"),
                  List.of("-XDstringConcat=inline", "-Xmaxwarns", "1000000", "-d", classes),
                  Folders.files(sources, ".java")));
    }
  }

  private static void compare(
      Javac javac, String name, Path sources, Function<Path, List<String>> arguments) {
    Path work = Folders.fresh(sources.getParent());
    javac.compile("-g", arguments.apply(work.resolve("debug"))).ok();
    javac.compile("-g:none", arguments.apply(work.resolve("plain"))).ok();
    for (String mode : List.of("all=warn", "defer")) {
      Result built =
          javac.compile(Project.lenient(mode), "-g", arguments.apply(work.resolve(mode))).ok();
      assertThat(built.warnings().stream().filter(warning -> !warning.endsWith("suppression")))
          .isEmpty();
      assertThat(Folders.differingClasses(work.resolve("debug"), work.resolve(mode))).isEmpty();
    }
    int places = Sources.addDeadLoops(sources);
    Result built =
        javac
            .compile(
                Project.lenient("suppression=ignore"),
                "-g:none",
                arguments.apply(work.resolve("dead")))
            .ok();
    assertThat(Folders.differingClasses(work.resolve("plain"), work.resolve("dead"))).isEmpty();
    assertThat(built.warnings().size()).isEqualTo(places);
    System.out.printf(
        "%s, %s: %d classes identical unchanged, with defer, and with %d dead loops%n",
        javac, name, Folders.files(work.resolve("plain"), ".class").size(), places);
  }

  private static void libraryTests(Path scratch) {
    libraryTests(scratch, new Library("commons-codec", ""));
    libraryTests(scratch, Library.COMMONS_LANG);
  }

  private static void libraryTests(Path scratch, Library library) {
    for (Javac javac : Javac.installed()) {
      Path work = Folders.fresh(scratch);
      Path sources = library.unpack(work);
      javac.compile("-g", library.arguments(sources, work.resolve("stock"))).ok();
      int clauses = Sources.removeThrows(sources);
      javac
          .compile(Project.lenient(), "-g", library.arguments(sources, work.resolve("lenient")))
          .ok();
      Map<String, String> stock = runTests(javac.jdk(), library, work, "stock");
      System.out.printf(
          "%s, %s without %d throws clauses: %d tests, %d pass on stock%n",
          javac, library, clauses, stock.size(), Collections.frequency(stock.values(), "passed"));
      assertThat(stock.size()).isGreaterThan(1000);
      compareTests(javac, library, work, "lenient", stock);
      for (String argument : List.of("all=ignore", "keep-api")) {
        WorkTree tree = WorkTree.at(Folders.copy(sources, Folders.fresh(work)));
        javac
            .compile(tree.fixing(argument), library.arguments(tree.root(), Folders.fresh(work)))
            .ok();
        tree.apply();
        javac
            .compile("-g", library.arguments(tree.root(), work.resolve("patched " + argument)))
            .ok();
        compareTests(javac, library, work, "patched " + argument, stock);
      }
    }
  }

  private static void compareTests(
      Javac javac, Library library, Path work, String build, Map<String, String> stock) {
    Map<String, String> outcomes = runTests(javac.jdk(), library, work, build);
    List<String> differing =
        stock.keySet().stream()
            .filter(test -> !stock.get(test).equals(outcomes.get(test)))
            .toList();
    System.out.printf("  %s: %d differ %s%n", build, differing.size(), differing);
    assertThat(differing.stream().filter(test -> !"reads throws".equals(outcomes.get(test))))
        .isEmpty();
  }

  /**
   * Each test's outcome. Left out are those that vary by themselves, and one that fills the heap.
   */
  private static Map<String, String> runTests(Jdk jdk, Library library, Path work, String build) {
    Path tests = Project.libraries(library.name() + "-.*-tests").get(0);
    Folders.unzip(tests, work.resolve("src/test/resources"), name -> !name.endsWith(".class"));
    List<Path> classPath =
        new ArrayList<>(List.of(work.resolve(build), work.resolve("src/test/resources"), tests));
    classPath.add(work.resolve("resources"));
    Folders.unzip(
        Project.libraries(library.name() + "-[0-9].*-sources").get(0),
        work.resolve("resources"),
        name -> name.endsWith(".txt"));
    classPath.addAll(Project.libraries("(junit-p|easymock|objenesis|byte-buddy|commons-text).*"));
    classPath.addAll(Project.libraries("commons-(lang3|io)-[0-9.]*"));
    Path reports = work.resolve(build + "-reports");
    Result run =
        new Command(
                jdk.tool("java"),
                Stream.of("lang", "lang.reflect", "util", "time", "time.chrono")
                    .map(p -> "--add-opens=java.base/java." + p + "=ALL-UNNAMED")
                    .toList(),
                List.of(
                    "-Xmx12g",
                    "-Djunit.jupiter.params.displayname.default={index}",
                    "-cp",
                    Project.path(classPath),
                    "org.junit.platform.console.ConsoleLauncher",
                    "execute"),
                List.of("--scan-classpath", tests, "--details=none", "--reports-dir", reports),
                List.of(
                    "--exclude-classname",
                    ".*(FastDateParser|StopWatch|TimedSemaphore|LockingVisitors|Random|Performance|BaseNCodec).*"))
            .in(work)
            .run();
    assertWithMessage(run.output()).that(Folders.files(reports, "jupiter.xml")).isNotEmpty();
    Map<String, String> outcomes = new TreeMap<>();
    Matcher test =
        Pattern.compile(
                "<testcase name=\"([^\"(]*)[^\"]*\" classname=\"([^\"]*)\"[^>]*>\\s*(?:<(failure|error|skipped)([^>]*))?")
            .matcher(Folders.read(reports.resolve("TEST-junit-jupiter.xml")));
    Map<String, Integer> runs = new HashMap<>();
    while (test.find()) {
      String name = test.group(2) + "." + test.group(1);
      boolean readsThrows = test.group(4) != null && READS_THROWS.matcher(test.group(4)).find();
      outcomes.put(
          name + "#" + runs.merge(name, 1, Integer::sum),
          readsThrows ? "reads throws" : Objects.requireNonNullElse(test.group(3), "passed"));
    }
    return outcomes;
  }

  /** Finds the smallest stack on which stock javac always survives, and gives Lenient the same. */
  private static void limits(Path scratch) {
    for (Jdk jdk : Jdk.installed()) {
      Extremes.SHAPES.forEach(
          (name, source) -> {
            Path file = Folders.write(Folders.fresh(scratch).resolve("E.java"), source);
            int stack = smallestStack(jdk, file);
            interpret(jdk, file, stack, Project.lenient()).ok();
            System.out.printf("%s, %s: both survive with %d KB of stack%n", jdk, name, stack);
          });
    }
  }

  /** Interpreted, so that frames have one size. */
  private static Result interpret(Jdk jdk, Path file, int stack, List<String> flags) {
    return new Command(
            jdk.tool("javac"),
            "-J-Xint",
            "-J-Xmx64m",
            "-J-Xss" + stack + "k",
            flags,
            "-d",
            "out",
            file)
        .in(file.getParent())
        .run();
  }

  /** From below, in steps of 5%: an overflow is quick, and a success is not. */
  private static int smallestStack(Jdk jdk, Path file) {
    int stack = 192;
    while (interpret(jdk, file, stack, List.of()).status() != 0) {
      stack += stack / 20;
      assertThat(stack).isLessThan(8192);
    }
    return stack;
  }

  private static void merges(Path scratch) {
    List<String> faults = new ArrayList<>();
    for (Library library : Library.SMALL) {
      Merges merges = new Merges(Javac.installed().get(0), library, scratch);
      List<Merges.Outcome> all = IntStream.range(0, 30).mapToObj(merges::next).toList();
      all.forEach(outcome -> faults.addAll(outcome.faults()));
      System.out.printf(
          "%s: %d merges, %d hunks, %d with a fault%n",
          library,
          all.size(),
          all.stream().mapToInt(Merges.Outcome::hunks).sum(),
          all.stream().filter(outcome -> !outcome.faults().isEmpty()).count());
    }
    assertWithMessage(String.join("\n", faults)).that(faults.size()).isEqualTo(0);
  }

  private static void imports(Path scratch) {
    // The candidates are counted in this JVM's modules.
    Javac javac = Javac.installed().get(Javac.installed().size() - 1);
    for (Library library : Library.SMALL) {
      System.out.println(new StrippedImports(javac, library, scratch).check());
    }
  }

  private static void shapes(Path scratch) {
    int count = Integer.getInteger("seeds", 1000);
    List<String> faults = new ArrayList<>();
    for (Javac javac : Javac.installed()) {
      List<String> found =
          IntStream.range(0, count)
              .parallel()
              .boxed()
              .flatMap(seed -> FaultyProgram.faults(javac, seed, scratch).stream())
              .toList();
      System.out.printf("%s: %d faulty programs, %d faults%n", javac, count, found.size());
      faults.addAll(found);
    }
    assertWithMessage(String.join("\n", faults)).that(faults.size()).isEqualTo(0);
  }
}
