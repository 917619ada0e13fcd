package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.jvm.PrivateLookup;
import java.lang.invoke.MethodType;
import java.nio.file.Path;

/** The class path of the build tool's own JVM. */
final class SystemClassPath {
  private SystemClassPath() {}

  /** Adds a jar as the JVM adds that of an agent. Returns whether it could. */
  static boolean add(Path jar) {
    ClassLoader system = ClassLoader.getSystemClassLoader();
    try {
      PrivateLookup.inside(system.getClass())
          .findVirtual(
              system.getClass(),
              "appendToClassPathForInstrumentation",
              MethodType.methodType(void.class, String.class))
          .invoke(system, jar.toString());
      return true;
    } catch (Throwable e) {
      return false;
    }
  }
}
