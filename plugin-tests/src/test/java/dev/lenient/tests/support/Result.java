package dev.lenient.tests.support;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;

/** How a compiler or a program ended, and all that it printed. */
public record Result(int status, String output) implements Serializable {
  private static final Pattern TAGGED =
      Pattern.compile("\\.java:(\\d+): warning: \\[lenient:([a-z-]+)]");

  /** Fails unless the status is zero. */
  public Result ok() {
    if (status != 0) {
      throw new AssertionError("exit status " + status + ":\n" + output);
    }
    return this;
  }

  public List<String> lines() {
    return output.lines().toList();
  }

  /** Lenient's warnings, each as {@code LINE KIND}. */
  public List<String> warnings() {
    return TAGGED.matcher(output).results().map(m -> m.group(1) + " " + m.group(2)).toList();
  }
}
