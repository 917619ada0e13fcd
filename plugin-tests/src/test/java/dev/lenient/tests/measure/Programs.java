package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Comparison;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Holds each folder of sources within a folder to the promises, on every installed JDK. */
public final class Programs {
  private Programs() {}

  public static void main(String[] arguments) {
    File[] folders =
        arguments.length > 0 ? new File(arguments[0]).listFiles(File::isDirectory) : null;
    if (folders == null) {
      System.err.println("Name a folder that holds one folder of sources for each program.");
      System.exit(2);
    }
    List<Path> programs = Stream.of(folders).map(File::toPath).sorted().toList();
    new Parts()
        .add("javac", scratch -> compare(programs, scratch))
        .add("ecj", scratch -> EcjRuns.programs(programs, scratch))
        .run(Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  private static void compare(List<Path> programs, Path scratch) {
    int faulty = 0;
    for (Javac javac : Javac.installed()) {
      List<Comparison> all =
          programs.parallelStream().map(program -> compare(javac, program, scratch)).toList();
      List<Comparison> broken = all.stream().filter(each -> each.stock().status() != 0).toList();
      int faults = (int) all.stream().filter(each -> !each.faults().isEmpty()).count();
      System.out.printf(
          "%s: %d programs, %d with a fault; defer compiles %d of the %d that javac refuses%n",
          javac,
          all.size(),
          faults,
          broken.stream().filter(each -> each.deferred().status() == 0).count(),
          broken.size());
      faulty += faults;
    }
    assertWithMessage("programs with a fault").that(faulty).isEqualTo(0);
  }

  private static Comparison compare(Javac javac, Path program, Path scratch) {
    Path work = Folders.fresh(scratch);
    Comparison comparison = Comparison.of(javac, program, work);
    comparison.faults().forEach(fault -> System.out.println(javac + ", " + program + ", " + fault));
    Folders.delete(work);
    return comparison;
  }
}
