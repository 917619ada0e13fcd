package dev.lenient.internal.host.javac.defer.model;

import com.sun.tools.javac.code.Symbol;
import org.jspecify.annotations.Nullable;

/** This subject has lost this, because of this error. */
public record Defect(Subject subject, Loss loss, Cause cause) {
  /** The declaration whose mark carries it; null for an import. */
  public @Nullable Symbol symbol() {
    if (subject instanceof Subject.Named named) {
      return named.symbol();
    }
    return subject instanceof Subject.Declared declared ? declared.symbol() : null;
  }
}
