package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One program under stock javac, under Lenient and under {@code defer}, held to the promises.
 *
 * @param faults crashes, catches of the safety net, rejected classes, and changes to valid code
 * @param classes what {@code defer} wrote
 */
public record Comparison(Result stock, Result deferred, List<String> faults, Path classes) {
  private static final Pattern CRASH =
      Pattern.compile("(?m)^\\tat .*|please report this.*|^ClassWriter: .*");

  /** Compiles all the sources below a folder. */
  public static Comparison of(Javac javac, Path program, Path scratch) {
    List<Object> input =
        List.of(
            List.of("-proc:none", "-encoding", "UTF-8", "-Xlint:all,-path"),
            List.of("-Xmaxwarns", "9999", "-Xmaxerrs", "9999"),
            Folders.files(program, ".java"));
    Path stockClasses = Folders.fresh(scratch);
    Result stock = javac.compile("-d", stockClasses, input);
    List<String> faults = new ArrayList<>();
    Path classes = stockClasses;
    Result built = stock;
    for (String mode : List.of("all=warn", "defer")) {
      classes = Folders.fresh(scratch);
      built = javac.compile(Project.lenient(mode, "suppression=ignore"), "-d", classes, input);
      String fault =
          stock.status() == 0
              ? changeOf(built, classes, stock, stockClasses)
              : unsoundness(javac, built, classes, stock);
      if (!fault.isEmpty()) {
        faults.add(mode + ": " + fault);
      }
    }
    return new Comparison(stock, built, faults, classes);
  }

  private static String changeOf(Result built, Path classes, Result stock, Path stockClasses) {
    if (!built.equals(stock)) {
      return "other diagnostics for valid code: " + built.output();
    }
    boolean empty = Folders.files(stockClasses, ".class").isEmpty();
    return empty ? "" : String.join(" ", Folders.differingClasses(classes, stockClasses));
  }

  private static String unsoundness(Javac javac, Result built, Path classes, Result stock) {
    if (built.status() > 1 && stock.status() > 1) {
      // The crash is javac's own.
      return "";
    }
    Matcher crash = CRASH.matcher(built.output());
    if (crash.find() || built.status() > 1) {
      return built.output();
    }
    if (built.status() == 0 && built.warnings().isEmpty()) {
      return "no warning";
    }
    return built.status() == 0 ? javac.verify(classes).output() : "";
  }
}
