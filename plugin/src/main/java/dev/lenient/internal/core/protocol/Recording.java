package dev.lenient.internal.core.protocol;

import java.util.List;
import java.util.Map;

/**
 * All that is known of one run of tests.
 *
 * @param jvms the test JVMs, in the order in which they began
 * @param processes the JVMs that tests have started, by their names
 * @param classFiles the project's classes by their names, if a deferred error was thrown
 * @param reported the runner's own account
 * @param hasDump whether the runner has left the dump of a JVM in trouble
 */
public record Recording(
    Plan plan,
    List<Jvm> jvms,
    Map<String, Jvm> processes,
    Map<String, byte[]> classFiles,
    List<Case> reported,
    boolean hasDump) {
  /** What one JVM has recorded. */
  public record Jvm(List<Event> events, List<ProbedClass> classes) {
    public boolean hasThrown() {
      return events.stream().anyMatch(Event.Threw.class::isInstance);
    }
  }

  /**
   * What the runner counts as a test.
   *
   * @param otherFailures the attempts that failed, besides the one that gave the outcome
   */
  public record Case(
      String type, String shown, Event.Outcome outcome, Failure failure, int otherFailures) {}
}
