package dev.lenient.internal.core.values;

import dev.lenient.internal.core.settings.Kind;

/** Lenient's own {@code @SuppressWarnings} values. */
public final class LenientValues {
  private LenientValues() {}

  public static boolean includes(String value) {
    return value.equals("lenient") || value.startsWith("lenient:");
  }

  /** Whether a value silences a kind. */
  public static boolean names(String value, Kind kind) {
    return kind != Kind.DEFERRED && (value.equals("lenient") || value.equals(kind.tag()));
  }
}
