package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many compilations in one JVM, as in a build daemon, with the plugin's classes shared. */
class CompilerApiTest {
  private static final List<String> ARGUMENTS =
      List.of("all=warn", "all=ignore", "unreported=error", "unreachable=ignore");
  private static final List<List<String>> EXPECTED =
      List.of(
          List.of("WARNING 2", "WARNING 4"),
          List.of(),
          List.of("ERROR 2", "WARNING 4"),
          List.of("WARNING 2"));

  @TempDir Path temp;

  private record Finished(List<String> diagnostics, WeakReference<Object> state) {}

  private Finished compile(String arguments) throws IOException {
    return compile(
        arguments,
        JavaFileObjects.forSourceString(
            "A",
            """
            class A { void run() {
              Thread.sleep(1);
              return;
              System.gc(); } }
            """));
  }

  private Finished compile(String arguments, JavaFileObject source) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> seen = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
      List<String> options =
          Command.flatten("-Xplugin:Lenient " + arguments, "-d", Folders.fresh(temp));
      javac.getTask(null, files, seen, options, null, List.of(source)).call();
    }
    // The listener hangs off javac's context, and so lives as long as any part of it does.
    return new Finished(
        seen.getDiagnostics().stream()
            .map(d -> d.getKind() + " " + d.getLineNumber())
            .sorted()
            .toList(),
        new WeakReference<>(seen));
  }

  @Test
  void sourceThatCanBeReadOnlyOnce_stillHasItsAnnotationsHonoured() throws IOException {
    JavaFileObject source =
        new SimpleJavaFileObject(URI.create("stream:///A.java"), JavaFileObject.Kind.SOURCE) {
          private boolean read;

          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            if (read) {
              throw new IOException("the stream is closed");
            }
            read = true;
            return "class A { @SuppressWarnings(\"lenient\") void run() { Thread.sleep(1); } }";
          }
        };

    assertThat(compile("all=warn", source).diagnostics()).isEmpty();
  }

  @Test
  void twoHundredCompilations_shareNothingAndLeaveNothing() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    List<Future<Finished>> runs =
        IntStream.range(0, 200)
            .mapToObj(i -> pool.submit(() -> compile(ARGUMENTS.get(i % 4))))
            .toList();

    List<WeakReference<Object>> states = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      assertThat(runs.get(i).get().diagnostics()).isEqualTo(EXPECTED.get(i % 4));
      states.add(runs.get(i).get().state());
    }
    for (int tries = 0; tries < 10 && !states.isEmpty(); tries++) {
      System.gc();
      states.removeIf(state -> state.get() == null);
    }
    pool.shutdown();

    assertThat(states).isEmpty();
  }
}
