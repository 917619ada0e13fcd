package dev.lenient.internal.core.protocol;

import dev.lenient.internal.core.marks.Aspect;
import dev.lenient.internal.core.marks.DeferredError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a test JVM records. A node is a test, or a group of tests such as a class. */
public sealed interface Event {
  /** The node exists. A test that turns out to have children is a group. */
  record Found(TestId id, @Nullable TestId parent, boolean isTest, TestName name, String display)
      implements Event {}

  /** An attempt at the node has begun. */
  record Began(TestId id) implements Event {}

  /**
   * An attempt is over.
   *
   * @param messages all those behind its failure, the suppressed ones too
   * @param thrower the class outside the JDK where the failure arose; nothing for an assertion
   */
  record Ended(TestId id, Outcome outcome, Failure failure, String messages, String thrower)
      implements Event {}

  /** The runner has passed the node over. It depends on the {@code needs}. */
  record Skipped(TestId id, Reason reason, List<TestId> needs) implements Event {}

  /** The node has made a deferred error; or, if that is not certain, it or one beside it has. */
  record Reached(TestId id, DeferredError error, boolean isCertain) implements Event {}

  /** An error was made outside every node, with these classes on the stack. */
  record Strayed(DeferredError error, List<String> stack) implements Event {}

  /**
   * A part of a footprint: what has been used since the last such event.
   *
   * @param probes as {@link ProbeSet} writes them
   * @param shares the kept work that was asked for, besides initializers
   */
  record Used(
      Origin origin,
      String probes,
      List<String> shares,
      List<String> read,
      List<String> written,
      List<Input> inputs)
      implements Event {}

  /** A deferred error has interrupted the project's methods, each named as {@code p/Till.add}. */
  record Threw(Origin origin, List<String> frames, DeferredError error) implements Event {}

  /** Code of the class {@code reader} has looked at a part of a class that an error has changed. */
  record Looked(
      Origin origin, List<String> frames, String type, String member, Aspect aspect, String reader)
      implements Event {}

  /** A process was started that may run the project. It has no name if it cannot be observed. */
  record Spawned(Origin origin, List<String> frames, String process) implements Event {}

  /** The static initializer of a class has returned. */
  record Initialized(String type) implements Event {}

  /**
   * One of these tests, or its set-up, has left something changed.
   *
   * @param initializer the class whose initializer has done so instead; else nothing
   */
  record Altered(Alteration what, List<TestId> tests, String initializer) implements Event {}

  /** Events are missing. */
  record Lost(String reason) implements Event {}

  /** The JVM was not killed. */
  record Exited() implements Event {}

  /** What a test framework says of an attempt. */
  enum Outcome {
    PASSED,
    FAILED,
    /** It gave up, as on a failed assumption. */
    ABORTED
  }

  /** Why a node was skipped. */
  enum Reason {
    DISABLED,
    /** Its set-up, or a test that it needs, did not pass. */
    DEPENDENT,
    /** The run was to end early. */
    CANCELLED
  }
}
