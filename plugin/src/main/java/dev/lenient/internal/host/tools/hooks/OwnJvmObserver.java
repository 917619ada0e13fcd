package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.jvm.PrivateLookup;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.ObserverAgent;
import dev.lenient.internal.host.tools.Programs;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Observes the tests that this thread of the build tool runs in the tool's own JVM. */
final class OwnJvmObserver {
  private OwnJvmObserver() {}

  /** Loads the agent as {@code java -jar} does, which needs no flag and prints no warning. */
  static synchronized void begin(TestTask task) throws IOException, ReflectiveOperationException {
    Path agent = AgentJar.beside(task.journal(), Programs.ownJar());
    if (!switchTo(task.run().folder()) && SystemClassPath.add(agent)) {
      System.setProperty(
          ObserverAgent.OPTIONS,
          BuildOptions.encode(List.of(Programs.ownJar().toUri().toString(), "")));
      Class<?> launcher = Class.forName("sun.instrument.InstrumentationImpl", true, null);
      try {
        PrivateLookup.inside(launcher)
            .findStatic(launcher, "loadAgent", MethodType.methodType(void.class, String.class))
            .invoke(agent.toString());
      } catch (Throwable e) {
        // The verdict says that the tests were not observed.
        System.err.println("lenient: cannot observe the tests: " + e);
      }
      switchTo(task.run().folder());
    }
  }

  /** Returns whether there is an observer to tell. Null ends this thread's run, if it has one. */
  @SuppressWarnings("unchecked")
  static boolean switchTo(@Nullable Path run) throws ReflectiveOperationException {
    try {
      Object hook = Class.forName(ObserverAgent.HOOK).getField(ObserverAgent.SWITCH).get(null);
      var unused = ((BiFunction<Object, @Nullable Path, ?>) hook).apply("", run);
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
