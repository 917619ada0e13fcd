package dev.lenient.internal.host.javac.log;

import java.util.Locale;

/** What a repair has cost beyond a throw, as the end of the warning's first line says it. */
public enum Remark {
  NONE(""),
  DROPPED("; the annotation was dropped"),
  DEFAULT("; the default was dropped"),
  SKIPPED("; the initializer is skipped, and reading the field throws"),
  UNASSIGNED("; reading the field throws");

  private final String text;

  Remark(String text) {
    this.text = text;
  }

  /** Its part of a diagnostic's code. */
  String key() {
    return this == NONE ? "" : name().toLowerCase(Locale.ROOT) + "-remark.";
  }

  String addTo(String message) {
    return this == NONE ? message : message.replaceFirst("(?m);?$", text);
  }
}
