package dev.lenient.internal.cli;

import dev.lenient.internal.host.eclipse.EcjTransformer;
import dev.lenient.internal.host.eclipse.EditorLog;
import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** {@code -javaagent:lenient.jar}, in the JVM of an editor that compiles with ecj. */
public final class Agent {
  /** A system property. An agent's jar is on every class path, whether or not a project asks. */
  public static final String LOADED = "lenient.agent";

  private Agent() {}

  /** Whatever it throws would stop the editor from starting. */
  public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
    try {
      System.setProperty(LOADED, "true");
      if (arguments != null && !arguments.isBlank()) {
        EditorLog.once(
            "ignores \""
                + arguments
                + "\" after the agent's path; put arguments in the project's .lenient");
      }
      instrumentation.addTransformer(new EcjTransformer());
    } catch (RuntimeException | LinkageError e) {
      EditorLog.once("is off, as it could not start: " + e);
    }
  }
}
