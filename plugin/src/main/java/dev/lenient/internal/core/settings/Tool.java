package dev.lenient.internal.core.settings;

import java.util.Locale;

/** A tool that reads {@code @SuppressWarnings}. Its values are in a data file named by its id. */
public enum Tool {
  JAVAC("javac"),
  LENIENT("Lenient"),
  ECLIPSE("Eclipse"),
  INTELLIJ("IntelliJ"),
  NETBEANS("NetBeans"),
  ERRORPRONE("Error Prone"),
  NULLAWAY("NullAway"),
  CHECKERFRAMEWORK("the Checker Framework"),
  CHECKSTYLE("Checkstyle"),
  PMD("PMD"),
  SONAR("Sonar"),
  GWT("GWT"),
  IMMUTABLES("Immutables"),
  TRUFFLE("Truffle"),
  OTHER("other tools");

  private final String title;

  Tool(String title) {
    this.title = title;
  }

  /** The name in {@code tools=}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name in a sentence. */
  public String title() {
    return title;
  }
}
