package dev.lenient.internal.host.javac.log;

import java.util.regex.Matcher;

/** What Lenient adds to the first line of one of javac's messages. */
public record Remark(String text) {
  public static final Remark NONE = new Remark("");
  public static final Remark DROPPED = new Remark("; the annotation was dropped");
  public static final Remark DEFAULT = new Remark("; the default was dropped");
  public static final Remark SKIPPED =
      new Remark("; the initializer is skipped, and reading the field throws");
  public static final Remark LEFT_OUT =
      new Remark("; the parameter is left out, so that a container can start");
  public static final Remark UNASSIGNED = new Remark("; reading the field throws");

  /** Cheaper than {@code equals}, which costs a cold JVM tens of milliseconds to link. */
  public boolean isEmpty() {
    return text.isEmpty();
  }

  public Remark and(Remark other) {
    return new Remark(text + other.text);
  }

  String addTo(String message) {
    return text.isEmpty()
        ? message
        : message.replaceFirst("(?m);?$", Matcher.quoteReplacement(text));
  }
}
