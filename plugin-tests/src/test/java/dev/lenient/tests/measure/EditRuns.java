package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.ClassFiles;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.EditRun;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Mishap;
import dev.lenient.tests.support.Project;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Seeded edits to three libraries, under {@code defer} and under ecj's {@code -proceedOnError}. */
final class EditRuns {
  private static final int EACH_MISHAP = Integer.getInteger("rounds", 16);

  private record Row(
      Library library, EditRun.Outcome lenient, int methods, int lostByEcj, int methodsOfEcj) {}

  private EditRuns() {}

  static void run(Path scratch) {
    List<Javac> all = Javac.installed();
    List<Row> rows =
        Stream.of(all.get(0), all.get(all.size() - 1))
            .distinct()
            .parallel()
            .flatMap(javac -> run(javac, scratch).stream())
            .toList();
    Library.SMALL.forEach(
        library -> print(library.name(), rows, row -> row.library().equals(library)));
    for (Mishap mishap : Mishap.values()) {
      print(mishap.name(), rows, row -> row.lenient().mishap() == mishap);
    }
    print("all", rows, row -> true);
    assertWithMessage("edits with a fault")
        .that(count(rows, row -> !row.lenient().fault().isEmpty()))
        .isEqualTo(0);
    assertWithMessage("edits that did not compile")
        .that(count(rows, row -> !row.lenient().refusal().isEmpty()))
        .isAtMost(rows.size() / 50);
  }

  private static List<Row> run(Javac javac, Path scratch) {
    List<Row> rows = new ArrayList<>();
    Method ecj = ecj();
    for (Library library : Library.SMALL) {
      EditRun run = new EditRun(javac, library, scratch);
      Set<String> methods = compile(ecj, library, run.sources());
      Random random = new Random(javac.language() + Long.getLong("seed", 1000));
      List<Mishap> mishaps = List.of(Mishap.values());
      for (int i = 0; i < EACH_MISHAP * mishaps.size(); i++) {
        Set<String> lost = new HashSet<>(methods);
        EditRun.Outcome outcome =
            run.next(
                mishaps.get(i % mishaps.size()),
                random,
                () -> lost.removeAll(compile(ecj, library, run.sources())));
        String trouble = outcome.fault().isEmpty() ? outcome.refusal() : outcome.fault();
        if (!trouble.isEmpty()) {
          System.out.println(javac + ", " + library + ", " + trouble);
        }
        rows.add(new Row(library, outcome, run.methodCount(), lost.size(), methods.size()));
      }
    }
    return rows;
  }

  private static Method ecj() {
    try {
      URL[] jar = {Ecj.newest().jar().toUri().toURL()};
      Class<?> compiler =
          new URLClassLoader(jar).loadClass("org.eclipse.jdt.core.compiler.batch.BatchCompiler");
      return Stream.of(compiler.getMethods())
          .filter(
              method -> method.getParameterCount() == 4 && method.getParameterTypes()[0].isArray())
          .findFirst()
          .orElseThrow();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The methods that have their real body. */
  private static Set<String> compile(Method ecj, Library library, Path sources) {
    Path classes = Folders.fresh(sources.getParent());
    List<String> arguments =
        Command.flatten(
            List.of("-17", "-proceedOnError", "-proc:none", "-nowarn", "-encoding", "UTF-8"),
            // Without one, ecj would find the intact Gson on this JVM's class path.
            List.of(
                "-d",
                classes,
                "-cp",
                library.classPath().isEmpty() ? classes : Project.path(library.classPath())),
            Folders.files(sources, ".java"));
    PrintWriter silence = new PrintWriter(Writer.nullWriter());
    try {
      ecj.invoke(null, arguments.toArray(String[]::new), silence, silence, null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    Set<String> real = ClassFiles.in(classes).realMethods();
    Folders.delete(classes);
    return real;
  }

  private static void print(String name, List<Row> all, Predicate<Row> chosen) {
    List<Row> rows = all.stream().filter(chosen).toList();
    System.out.printf(
        "%-16s %4d edits, %4d compile, %d faults, %4d with one warning, %6d bystanders;"
            + " real bodies: Lenient %.2f%% (median %d lost), ecj %.2f%% (median %d lost); ecj loses fewer in %d%n",
        name,
        rows.size(),
        count(rows, row -> row.lenient().refusal().isEmpty()),
        count(rows, row -> !row.lenient().fault().isEmpty()),
        count(rows, row -> row.lenient().warnings() == 1),
        sum(rows, row -> row.lenient().bystanders()),
        100 - 100.0 * sum(rows, row -> row.lenient().lostMethods()) / sum(rows, Row::methods),
        median(rows, row -> row.lenient().lostMethods()),
        100 - 100.0 * sum(rows, Row::lostByEcj) / sum(rows, Row::methodsOfEcj),
        median(rows, Row::lostByEcj),
        count(rows, row -> row.lostByEcj() < row.lenient().lostMethods()));
  }

  private static int count(List<Row> rows, Predicate<Row> wanted) {
    return (int) rows.stream().filter(wanted).count();
  }

  private static int sum(List<Row> rows, ToIntFunction<Row> value) {
    return rows.stream().mapToInt(value).sum();
  }

  private static int median(List<Row> rows, ToIntFunction<Row> value) {
    return rows.stream().mapToInt(value).sorted().toArray()[rows.size() / 2];
  }
}
