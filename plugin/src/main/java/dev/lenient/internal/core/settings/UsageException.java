package dev.lenient.internal.core.settings;

/** A mistake that the user can mend, told in one line. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  private final int status;

  /** The words on the command line are wrong. */
  public UsageException(String message) {
    this(message, 2);
  }

  private UsageException(String message, int status) {
    super(message);
    this.status = status;
  }

  /** The words are right but the work failed, for which {@code java} exits with 1. */
  public static UsageException failure(String message) {
    return new UsageException(message, 1);
  }

  public int status() {
    return status;
  }
}
