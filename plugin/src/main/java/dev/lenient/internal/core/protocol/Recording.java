package dev.lenient.internal.core.protocol;

import java.util.List;

/**
 * All that is known of one run of tests.
 *
 * @param jvms the events of each test JVM, in the order in which those began
 * @param reported the runner's own account
 * @param hasDump whether the runner has left the dump of a JVM in trouble
 */
public record Recording(Plan plan, List<List<Event>> jvms, List<Case> reported, boolean hasDump) {
  /**
   * What the runner counts as a test.
   *
   * @param otherFailures the attempts that failed, besides the one that gave the outcome
   */
  public record Case(
      String type, String shown, Event.Outcome outcome, String message, int otherFailures) {}
}
