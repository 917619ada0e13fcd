package dev.lenient.internal.core.protocol;

import dev.lenient.internal.core.marks.MarkedClasses;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a build tool asks of one run of tests.
 *
 * @param name of the module or the task, for the user
 * @param reports the folder of the runner's own reports, from that of the run
 * @param marks those on the tests' class path
 * @param code the names, with slashes, of the project's own classes on that path
 * @param roots the folders and jars that hold them
 * @param isObserved whether its JVMs are to be watched; if not, no deferred error is near
 * @param leftOut the tests that {@code retest} need not run
 * @param classes the test classes that the tool means to run, if it says so
 */
public record Plan(
    String name,
    Path reports,
    MarkedClasses marks,
    List<String> code,
    List<Path> roots,
    boolean isObserved,
    List<TestName> leftOut,
    List<String> classes,
    Rules rules) {
  /**
   * How the tool runs and judges tests.
   *
   * @param failsFast whether it kills its JVMs at the first failure
   * @param choosesByTag whether it includes or excludes tests by their tags
   * @param choosesByName the same for the names of their methods
   * @param repeatsCases whether its report has a case again for each retry
   * @param fatalFlakes how many flaky tests fail the build; 0 if no number does
   * @param obstacle why its JVMs cannot be watched, if they cannot
   */
  public record Rules(
      boolean failsFast,
      boolean choosesByTag,
      boolean choosesByName,
      boolean repeatsCases,
      int fatalFlakes,
      @Nullable String obstacle) {}

  /** Whether a class that the tool means to run may be left with no test to run. */
  public boolean isFiltered() {
    return rules.choosesByTag() || rules.choosesByName();
  }
}
