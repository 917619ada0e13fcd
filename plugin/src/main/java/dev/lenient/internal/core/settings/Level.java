package dev.lenient.internal.core.settings;

import java.util.Locale;

/** How loudly a kind is reported. */
public enum Level {
  ERROR,
  WARN,
  IGNORE;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
