package dev.lenient.internal.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Base64;

/**
 * The only class of the agent's jar, which joins the tests' class path. It loads the observer from
 * Lenient's own jar in a loader of its own, where no test can see it, or the processor beside it.
 */
public final class ObserverAgent {
  /** The class whose static fields lead to the observer. Every loader and module can see it. */
  public static final String HOOK = "java.lang.LenientObserver";

  /** The field that has this thread begin the run in a folder, or end its run for null. */
  public static final String SWITCH = "SWITCH";

  /** A system property, for a JVM that is running already: what the flag would have passed. */
  public static final String OPTIONS = "lenient.observer";

  private ObserverAgent() {}

  /**
   * Takes lines in Base64: the address of Lenient's jar, the folder of the run or nothing, and for
   * a JVM that a test has started its name.
   */
  public static void premain(String options, Instrumentation instrumentation) {
    try {
      String[] lines = new String(Base64.getUrlDecoder().decode(options), UTF_8).split("\n", 2);
      URL lenient = URI.create(lines[0]).toURL();
      new URLClassLoader(new URL[] {lenient}, ClassLoader.getPlatformClassLoader())
          .loadClass("dev.lenient.internal.host.observer.Observer")
          .getMethod("start", String.class, URL.class, Instrumentation.class)
          .invoke(
              null,
              lines[1],
              ObserverAgent.class.getProtectionDomain().getCodeSource().getLocation(),
              instrumentation);
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      // The tests still run, and the verdict says that they were not observed.
      System.err.println(
          "lenient: cannot observe the tests: " + (e.getCause() == null ? e : e.getCause()));
    }
  }

  /** For a JVM that is running already. */
  public static void agentmain(String unused, Instrumentation instrumentation) {
    premain(System.getProperty(OPTIONS), instrumentation);
  }
}
