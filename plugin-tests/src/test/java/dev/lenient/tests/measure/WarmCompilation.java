package dev.lenient.tests.measure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.partitioningBy;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import java.io.IOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Compiles again and again in one JVM, under JMH. The contenders take turns within one fork,
 * because two forks differ by more than the plugin costs.
 */
@State(Scope.Benchmark)
public class WarmCompilation {
  enum Contender {
    STOCK,
    /** Loaded anew for each compilation, as from a processor path in a daemon. */
    LENIENT,
    /** Loaded once, and with the option that it has in Maven under {@code build}. */
    KEPT_LOADED,
    EMPTY_PLUGIN;

    /** Each round has its own order, as a run leaves work for the JIT compiler to the next. */
    static Contender ofTurn(int turn) {
      List<Contender> order = Arrays.asList(values());
      Random seeded = new Random(0);
      for (int round = 0; round <= turn / order.size(); round++) {
        Collections.shuffle(order, seeded);
      }
      return order.get(turn % order.size());
    }
  }

  /** A file with javac's arguments, one a line. */
  @Param("")
  public String arguments;

  @Param("")
  public String emptyPlugin;

  private List<String> options;
  private List<String> sources;
  private ClassLoader kept;
  private int turn;

  @Setup
  public void prepare() throws IOException {
    Map<Boolean, List<String>> words =
        Folders.read(Path.of(arguments))
            .lines()
            .collect(partitioningBy(word -> word.endsWith(".java")));
    options = words.get(false);
    sources = words.get(true);
    kept = new URLClassLoader(new URL[] {Project.JAR.toUri().toURL()});
  }

  @Benchmark
  public void compile() throws IOException {
    Contender contender = Contender.ofTurn(turn++);
    List<String> flags =
        switch (contender) {
          case STOCK -> List.of();
          case LENIENT -> Project.lenient();
          case KEPT_LOADED -> Command.flatten(Project.lenient(), "-XDlenient.build=");
          case EMPTY_PLUGIN -> EmptyPlugin.flags(Path.of(emptyPlugin));
        };
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      JavaFileManager forwarding =
          new ForwardingJavaFileManager<JavaFileManager>(files) {
            @Override
            public ClassLoader getClassLoader(Location location) {
              // javac closes the loader that it is given, if it can.
              return contender == Contender.KEPT_LOADED
                  ? new ClassLoader(kept) {}
                  : super.getClassLoader(location);
            }
          };
      if (!javac
          .getTask(
              Writer.nullWriter(),
              forwarding,
              null,
              Command.flatten(flags, options),
              null,
              files.getJavaFileObjectsFromStrings(sources))
          .call()) {
        throw new IllegalStateException("the compilation failed");
      }
    }
  }
}
