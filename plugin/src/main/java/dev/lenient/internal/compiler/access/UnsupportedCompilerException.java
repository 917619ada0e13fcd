package dev.lenient.internal.compiler.access;

/** javac's internals are closed, or are not what Lenient expects. */
public final class UnsupportedCompilerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnsupportedCompilerException(Throwable cause) {
    super(cause);
  }
}
