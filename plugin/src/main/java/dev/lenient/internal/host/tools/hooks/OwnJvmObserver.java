package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.jvm.PrivateLookup;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.verdict.ObserverAgent;
import dev.lenient.internal.host.tools.Programs;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Observes tests that run in the build tool's own JVM. */
final class OwnJvmObserver {
  private OwnJvmObserver() {}

  /** Loads the agent as {@code java -jar} does, which needs no flag and prints no warning. */
  static synchronized void begin(TestTask task) throws IOException, ReflectiveOperationException {
    if (!tell(task.run().folder().toString()) && SystemClassPath.add(task.agentJar())) {
      System.setProperty(
          ObserverAgent.OPTIONS,
          BuildOptions.encode(List.of(Programs.ownJar().toUri().toString(), "")));
      Class<?> launcher = Class.forName("sun.instrument.InstrumentationImpl", true, null);
      try {
        PrivateLookup.inside(launcher)
            .findStatic(launcher, "loadAgent", MethodType.methodType(void.class, String.class))
            .invoke(task.agentJar().toString());
      } catch (Throwable e) {
        // The verdict says that the tests were not observed.
        return;
      }
      tell(task.run().folder().toString());
    }
  }

  static void end() throws ReflectiveOperationException {
    tell(null);
  }

  /** Returns whether there is an observer to tell. */
  @SuppressWarnings("unchecked")
  private static boolean tell(@Nullable String folder) throws ReflectiveOperationException {
    try {
      Object observer =
          Class.forName(ObserverAgent.HOOK.replace('/', '.'))
              .getField(ObserverAgent.HOOK_FIELD)
              .get(null);
      if (observer != null) {
        var unused =
            ((BiFunction<String, @Nullable Object, ?>) observer)
                .apply(ObserverAgent.SWITCH, folder);
      }
      return observer != null;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
