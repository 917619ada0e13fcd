package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The agent in batch ecj, on code that others wrote. */
final class EcjRuns {
  private static final Pattern CRASH =
      Pattern.compile("(?m)^\\s+at org\\.eclipse|Internal compiler error|^Lenient ");

  private enum Outcome {
    VALID,
    NOW_COMPILES,
    STILL_BROKEN,
    TOO_MUCH_FOR_STOCK,
    FAULT
  }

  private EcjRuns() {}

  static void libraries(Path scratch) {
    Folders.write(scratch.resolve(".lenient"), "");
    for (Ecj ecj : Ecj.all()) {
      for (Library library : List.of(Library.COMMONS_IO, Library.GUAVA)) {
        Path sources = library.unpack(scratch);
        Path work = Folders.fresh(scratch);
        // The oldest has errors of its own on Guava.
        List<String> flags = List.of("-nowarn", "-proceedOnError");
        Result stock = ecj.plain(flags, arguments(library, sources, work.resolve("stock")));
        assertThat(ecj.withAgent(flags, arguments(library, sources, work.resolve("agent"))))
            .isEqualTo(stock);
        assertThat(Folders.differingClasses(work.resolve("stock"), work.resolve("agent")))
            .isEmpty();
        System.out.printf(
            "%s, %s: the same bytes, and %d errors as without%n", ecj, library, errors(stock));
        if (errors(stock) > 0) {
          continue;
        }
        int clauses = Sources.removeThrows(sources);
        int places = Sources.addDeadLoops(sources);
        ecj.withAgent("-nowarn", arguments(library, sources, work.resolve("broken"))).ok();
        assertThat(ecj.javac().verify(work.resolve("broken"), library.classPath()).output())
            .isEmpty();
        System.out.printf(
            "%s, %s: compiles and verifies without %d throws clauses and with %d dead loops%n",
            ecj, library, clauses, places);
      }
    }
  }

  static List<String> arguments(Library library, Path sources, Path classes) {
    List<String> arguments = new ArrayList<>(library.arguments(sources, classes));
    int limit = arguments.indexOf("-Xmaxwarns");
    arguments.subList(limit, limit + 2).clear();
    return arguments;
  }

  static void programs(List<Path> programs, Path scratch) {
    Folders.write(scratch.resolve(".lenient"), "");
    for (Ecj ecj : Ecj.all()) {
      Map<Outcome, Long> counts =
          programs.parallelStream()
              .map(program -> compare(ecj, program, scratch))
              .collect(Collectors.groupingBy(each -> each, TreeMap::new, Collectors.counting()));
      System.out.println(ecj + ": " + counts);
      assertThat(counts).doesNotContainKey(Outcome.FAULT);
    }
  }

  private static Outcome compare(Ecj ecj, Path program, Path scratch) {
    Path work = Folders.fresh(scratch);
    List<Object> input =
        List.of(
            "-proc:none",
            "-g",
            "-encoding",
            "UTF-8",
            "-proceedOnError:Fatal",
            Folders.files(Folders.copy(program, work.resolve("src")), ".java"));
    Path plain = Folders.fresh(work);
    Path patched = Folders.fresh(work);
    Result stock;
    try {
      stock = ecj.plain(input, "-d", plain);
    } catch (IllegalStateException e) {
      return Outcome.TOO_MUCH_FOR_STOCK;
    }
    Result built = ecj.withAgent(input, "-d", patched);
    String fault = "";
    if (stock.status() == 0 && !stock.output().contains(": error: ")) {
      fault =
          !saysTheSame(built, stock)
              ? built.output()
              : Folders.files(plain, ".class").isEmpty()
                  ? ""
                  : String.join(" ", Folders.differingClasses(plain, patched));
    } else if (CRASH.matcher(built.output()).find() && !CRASH.matcher(stock.output()).find()) {
      fault = built.output();
    } else if (!saysTheSame(built, stock) && ecj.javac().verify(plain).status() == 0) {
      fault = ecj.javac().verify(patched).output();
    }
    Folders.delete(work);
    if (!fault.isEmpty()) {
      System.out.println(ecj + ", " + program + ": " + fault);
      return Outcome.FAULT;
    }
    return !stock.output().contains(": error: ")
        ? Outcome.VALID
        : built.output().contains(": error: ") ? Outcome.STILL_BROKEN : Outcome.NOW_COMPILES;
  }

  /** ecj lists missing enum constants in the order of their identity hashes. */
  private static boolean saysTheSame(Result one, Result other) {
    return one.lines().stream().sorted().toList().equals(other.lines().stream().sorted().toList());
  }

  private static long errors(Result result) {
    return result.lines().stream().filter(line -> line.contains(": error: ")).count();
  }
}
