package dev.lenient.internal.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Lenient can find. A row with javac keys is all that a plain new leniency needs. */
public enum Kind {
  UNREACHABLE(
      "unreachable",
      "A statement can never run, or an initializer cannot complete.",
      "Delete the dead code, or remove the jump above it.",
      "unreachable.stmt",
      "initializer.must.be.able.to.complete.normally"),
  UNREPORTED(
      "unreported",
      "A checked exception is neither caught nor declared.",
      "Catch the exception, or add it to the throws clause.",
      "unreported.exception.",
      "incompatible.thrown.types.in.mref"),
  NEVER_THROWN(
      "never-thrown",
      "A catch names an exception that the body does not declare.",
      "Remove the catch, or declare the exception where it is thrown.",
      "except.never.thrown.in.try"),
  ALREADY_CAUGHT(
      "already-caught",
      "A catch is hidden by an earlier one.",
      "Remove the catch, or move it above the broader one.",
      "except.already.caught"),
  OVERRIDE_THROWS(
      "override-throws",
      "An override declares more than the method that it overrides.",
      "Declare the exception in the overridden method too, or handle it in the override.",
      "override.meth.doesnt.throw"),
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

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> javacKeyPrefixes;

  Kind(String id, String summary, String remedy, String... javacKeyPrefixes) {
    this.id = id;
    this.summary = summary;
    this.remedy = remedy;
    this.javacKeyPrefixes = List.of(javacKeyPrefixes);
  }

  /** The kind that covers a diagnostic code such as {@code compiler.err.unreachable.stmt}. */
  public static @Nullable Kind ofJavacError(String code) {
    for (Kind kind : values()) {
      for (String prefix : kind.javacKeyPrefixes) {
        if (code.startsWith("compiler.err." + prefix)) {
          return kind;
        }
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

  /** Whether this kind stands for particular javac errors, and so belongs to {@code all=}. */
  public boolean isLeniency() {
    return !javacKeyPrefixes.isEmpty();
  }
}
