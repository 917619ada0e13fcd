package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.host.tools.Programs;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What decides whether one step of a build can compile leniently.
 *
 * @param compiler {@link #JAVAC}, or what the tool calls another
 * @param javac the program, unless it is that of the tool's own JDK
 * @param isBuildLogic whether it compiles the build itself
 */
record Compilation(String compiler, @Nullable Path javac, boolean isBuildLogic) {
  static final String JAVAC = "javac";

  /** If it cannot, this says why in one line. */
  boolean canBeLenient(String name, Consumer<String> warn) {
    String obstacle = javac == null ? null : Programs.whyUnfit(javac);
    if (isBuildLogic) {
      obstacle = "it compiles the build itself";
    } else if (!compiler.equals(JAVAC)) {
      obstacle = "its compiler is " + compiler + ", and not javac";
    }
    if (obstacle != null) {
      warn.accept("[lenient] " + name + " stays strict: " + obstacle);
    }
    return obstacle == null;
  }
}
