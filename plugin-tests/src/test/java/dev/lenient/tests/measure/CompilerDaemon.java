package dev.lenient.tests.measure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A JVM that compiles on request, as a build daemon does, and tells what each request cost. */
public final class CompilerDaemon implements AutoCloseable {
  private final Process process;

  CompilerDaemon(Jdk jdk) {
    try {
      process =
          new Command(
                  jdk.tool("java"),
                  List.of("-cp", Project.TARGET.resolve("test-classes")),
                  CompilerDaemon.class.getName())
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** javac gives the processor path a new class loader each time, as it does under Gradle. */
  Sample compile(List<String> arguments) {
    try {
      process.outputWriter().write(String.join("\t", arguments) + "\n");
      process.outputWriter().flush();
      double[] figures = Sample.numbers(requireNonNull(process.inputReader().readLine()));
      return new Sample(figures[0], figures[1], Double.NaN, figures[2]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
  }

  public static void main(String[] unused) throws IOException {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    OperatingSystemMXBean jvm =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      List<String> words = List.of(line.split("\t", -1));
      long bytes = thread.getCurrentThreadAllocatedBytes();
      long cpu = jvm.getProcessCpuTime();
      long start = System.nanoTime();
      compileHere(words);
      System.out.printf(
          Locale.ROOT,
          "%f %f %f%n",
          (System.nanoTime() - start) / 1e9,
          (jvm.getProcessCpuTime() - cpu) / 1e9,
          (thread.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
    }
  }

  private static void compileHere(List<String> words) throws IOException {
    Map<Boolean, List<String>> areSources =
        words.stream().collect(Collectors.partitioningBy(word -> word.endsWith(".java")));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      if (!javac
          .getTask(
              Writer.nullWriter(),
              files,
              null,
              areSources.get(false),
              null,
              files.getJavaFileObjectsFromStrings(areSources.get(true)))
          .call()) {
        throw new IllegalStateException("the compilation failed");
      }
    }
  }
}
