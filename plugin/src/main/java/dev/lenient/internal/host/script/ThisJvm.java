package dev.lenient.internal.host.script;

import dev.lenient.internal.core.jvm.PrivateLookup;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the {@code java} launcher knows and does, and a program usually cannot. */
final class ThisJvm {
  private ThisJvm() {}

  /** Also those from a file or from the environment. */
  static List<String> options() {
    try {
      Class<?> machine = Class.forName("jdk.internal.misc.VM");
      return List.of(
          (String[])
              PrivateLookup.inside(machine)
                  .findStatic(machine, "getRuntimeArguments", MethodType.methodType(String[].class))
                  .invokeExact());
    } catch (Throwable e) {
      // The plugin needs the same access, and will say what is missing.
      return List.of();
    }
  }

  /** Libraries look for drivers and resources in the system class loader. */
  static void setClassPath(List<Path> entries) throws Throwable {
    ClassLoader system = ClassLoader.getSystemClassLoader();
    MethodHandle append =
        PrivateLookup.inside(system.getClass())
            .findVirtual(
                system.getClass(),
                "appendToClassPathForInstrumentation",
                MethodType.methodType(void.class, String.class));
    List<String> names = new ArrayList<>();
    for (Path entry : entries) {
      names.add(entry.toString());
      append.invoke(system, entry.toString());
    }
    System.setProperty("java.class.path", String.join(File.pathSeparator, names));
  }

  /** Runs {@code run} in a JVM with more options, and returns its exit status. */
  static int runAgain(List<String> moreOptions, List<String> words)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(options());
    command.addAll(moreOptions);
    command.addAll(List.of("-jar", System.getProperty("java.class.path"), "run"));
    command.addAll(words);
    Process child = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
    return child.waitFor();
  }

  /** Ctrl-C reaches the child by itself, but a signal to this process alone does not. */
  private static void stop(Process child) {
    child.destroy();
    child.onExit().join();
  }
}
