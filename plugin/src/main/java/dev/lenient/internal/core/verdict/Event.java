package dev.lenient.internal.core.verdict;

import java.util.List;
import java.util.stream.Stream;

/**
 * A line that a test JVM writes. Its first field, after the kind, is the number of a node: a test,
 * or a group of tests such as a class.
 */
public enum Event {
  /** Its parent or -1, its class, its method, and what tells it from the other tests. */
  TEST,
  /** The same, with an empty method for a class. */
  GROUP,
  /** The node has begun. */
  BEGINS,
  /** Its {@link Outcome}, the first line of its failure, and all the messages behind that. */
  ENDS,
  /** The first line of a deferred error that it has made, and whether another node may have. */
  REACHES,
  /**
   * The same for an error that no node has made: the node is the next to begin. Then its stack's
   * classes.
   */
  PRECEDES,
  /** The mark of an initializer or an interface that it has done without. */
  PASSES;

  /** What the test framework says of a node. */
  public enum Outcome {
    PASSED,
    FAILED,
    /** It began, and gave up, as on a failed assumption. */
    ABORTED,
    /** It was switched off. */
    DISABLED,
    /** Its group ended before it began. */
    UNRUN
  }

  public String line(int node, Object... fields) {
    StringBuilder line = new StringBuilder(name()).append('\t').append(node);
    for (Object field : fields) {
      line.append('\t')
          .append(field.toString().replace('\t', '\u0001').replace('\n', ' ').replace('\r', ' '));
    }
    return line.append('\n').toString();
  }

  static List<String> fieldsOf(String line) {
    return Stream.of(line.split("\t", -1)).map(field -> field.replace('\u0001', '\t')).toList();
  }
}
