package dev.lenient.internal.core.settings;

import org.jspecify.annotations.Nullable;

/** What Lenient can find. */
public enum Kind {
  UNREACHABLE(
      "unreachable",
      "A statement can never run, or an initializer cannot complete.",
      "Delete the dead code, or remove the jump above it."),
  UNREPORTED(
      "unreported",
      "A checked exception is neither caught nor declared.",
      "Catch the exception, or add it to the throws clause."),
  NEVER_THROWN(
      "never-thrown",
      "A catch names an exception that the body does not declare.",
      "Remove the catch, or declare the exception where it is thrown."),
  ALREADY_CAUGHT(
      "already-caught",
      "A catch is hidden by an earlier one, or an alternative by another.",
      "Remove the catch, or move it above the broader one."),
  OVERRIDE_THROWS(
      "override-throws",
      "An override declares more than the method that it overrides.",
      "Declare the exception in the overridden method too, or handle it in the override."),
  CAPTURED(
      "captured",
      "A lambda or inner class uses a local that is not effectively final, but keeps its value.",
      "Copy the variable into one that is assigned only once, and use the copy."),
  FILE_NAME(
      "file-name",
      "A public class is in a file of another name.",
      "Rename the file, or move the class into one of its own."),
  IMPORT("import", "A class is used without its import.", "Add the import."),
  SUPPRESSION(
      "suppression",
      "A @SuppressWarnings value is mistaken.",
      "Correct or remove the value, or accept it with allow=."),
  DEFERRED(
      "deferred",
      "A compile error was moved to run time.",
      "Repair the error: reaching it throws java.lang.Error.");

  private final String id;
  private final String summary;
  private final String remedy;

  Kind(String id, String summary, String remedy) {
    this.id = id;
    this.summary = summary;
    this.remedy = remedy;
  }

  public static @Nullable Kind withId(String id) {
    for (Kind kind : values()) {
      if (kind.id.equals(id)) {
        return kind;
      }
    }
    return null;
  }

  /** The name in arguments. */
  public String id() {
    return id;
  }

  /** The name in warnings and in {@code @SuppressWarnings}. */
  public String tag() {
    return "lenient:" + id;
  }

  public String summary() {
    return summary;
  }

  public String remedy() {
    return remedy;
  }

  /** Whether this kind stands for particular compile errors, and so belongs to {@code all=}. */
  public boolean isLeniency() {
    return this != SUPPRESSION && this != DEFERRED;
  }
}
