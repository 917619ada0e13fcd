package dev.lenient.internal.cli;

/** A mistake that the user can mend, told in one line. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  private final int status;

  /** The words on the command line are wrong. */
  UsageException(String message) {
    this(message, 2);
  }

  private UsageException(String message, int status) {
    super(message);
    this.status = status;
  }

  /** The words are right but the work failed, for which {@code java} exits with 1. */
  static UsageException failure(String message) {
    return new UsageException(message, 1);
  }

  int status() {
    return status;
  }
}
