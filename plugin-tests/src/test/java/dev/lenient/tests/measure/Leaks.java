package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** What a thousand compilations leave behind in one JVM, as in a build daemon. */
final class Leaks {
  private static final String BROKEN =
      "@SuppressWarnings(\"uncheked\") class A { void f() { Thread.sleep(1); return; f(); } Missing m; int g() { return 1 } }";

  private Leaks() {}

  static void measure(Path scratch) {
    Path file = Folders.write(scratch.resolve("A.java"), BROKEN);
    String[] words =
        Command.flatten(
                Project.lenient("defer"), "-cp", scratch.resolve("nothing"), "-d", scratch, file)
            .toArray(String[]::new);
    for (int done = 1; done <= 1100; done++) {
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, OutputStream.nullOutputStream(), words))
          .isEqualTo(0);
      if (done % 1000 == 100) {
        clearSoftReferences();
        System.out.printf(
            "after %d compilations: %.1f MB of heap, %d classes, %d threads%n",
            done,
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
            ManagementFactory.getClassLoadingMXBean().getLoadedClassCount(),
            Thread.activeCount());
      }
    }
  }

  /** The JVM promises to do so before it gives up on an allocation. */
  private static void clearSoftReferences() {
    try {
      assertThat(new long[Integer.MAX_VALUE - 8]).isEmpty();
    } catch (OutOfMemoryError expected) {
      System.gc();
    }
  }
}
