package dev.lenient.internal.core.marks;

import java.util.Comparator;

/**
 * One deferred error. It is equal in every compilation of the same source.
 *
 * @param path of the source: from the project's top under {@code build}, and else its name alone
 * @param message a single line
 */
public record DeferredError(String path, int line, int offset, String message)
    implements Comparable<DeferredError> {
  /** Ends the first line of every thrown message. */
  public static final String TAG = " [lenient:deferred]";

  private static final int LONGEST_MESSAGE = 1_000;

  public DeferredError {
    path = path.replaceAll("\\p{Cntrl}", " ");
    message =
        message
            .substring(0, Math.min(message.length(), LONGEST_MESSAGE))
            .replaceAll("\\p{Cntrl}", " ");
  }

  public static DeferredError decode(String text) {
    String[] parts = text.split("\t", 4);
    return new DeferredError(
        parts[0], Integer.parseInt(parts[1]), Integer.parseInt(parts[2]), parts[3]);
  }

  public String encode() {
    return path + "\t" + line + "\t" + offset + "\t" + message;
  }

  public ErrorId id() {
    return new ErrorId(path, offset);
  }

  /** As in {@code Shop.java:7}. */
  public String place() {
    return path.substring(path.lastIndexOf('/') + 1) + ":" + line;
  }

  /** The first line of the message that is thrown for it. */
  public String headline() {
    return place() + ": " + message + TAG;
  }

  @Override
  public int compareTo(DeferredError other) {
    return Comparator.comparing(DeferredError::path)
        .thenComparingInt(DeferredError::offset)
        .thenComparing(DeferredError::message)
        .compare(this, other);
  }
}
