package dev.lenient.internal.core.settings;

import org.jspecify.annotations.Nullable;

/** The arguments besides the kinds. Parsing, help and completion all go by this list. */
public enum Argument {
  DEFER(
      "defer",
      "",
      "Makes every other compile error a warning; the code that it touches throws when it is reached."),
  IMPORTS("imports", "", "Makes a forgotten import a warning, if only one class has that name."),
  VERDICT(
      "verdict",
      "FILE",
      "Writes the verdict on the tests as JSON, also when nothing was deferred."),
  BLOCKED(
      "blocked",
      "fail|skip",
      "Says whether a test that unfinished code blocks fails the command. The default is fail."),
  RETEST(
      "retest", "", "Runs the tests that a change can affect, and carries the other results over."),
  QUIET("quiet", "", "Sends the tool's output to a file, and prints only the verdict."),
  INSTALL_ANYWAY(
      "install-anyway",
      "",
      "Lets install put a jar with deferred errors into the local repository."),
  ALL(
      "all",
      "error|warn|ignore",
      "Sets the level of every lenient kind. all=error also turns off defer and imports."),
  NO_WERROR("no-werror", "", "Keeps Lenient's warnings from tripping -Werror."),
  REPORT("report", "FILE", "Writes the findings as SARIF."),
  FIX("fix", "FILE", "Writes the patch that leads back to strict Java."),
  KEEP_API(
      "keep-api", "", "Keeps the patch from adding an exception to a public or protected member."),
  ALLOW("allow", "VALUE,...", "Accepts more @SuppressWarnings values; * matches any text."),
  TOOLS("tools", "TOOL,...", "Accepts only the @SuppressWarnings values of these tools."),
  STALE("stale", "", "Reports a @SuppressWarnings value of javac's that silences nothing.");

  private final String id;
  private final String value;
  private final String summary;

  Argument(String id, String value, String summary) {
    this.id = id;
    this.value = value;
    this.summary = summary;
  }

  static @Nullable Argument withId(String id) {
    for (Argument argument : values()) {
      if (argument.id.equals(id)) {
        return argument;
      }
    }
    return null;
  }

  public String id() {
    return id;
  }

  /** What follows the equals sign: a placeholder, or choices between bars. Empty for a switch. */
  public String value() {
    return value;
  }

  public String summary() {
    return summary;
  }
}
