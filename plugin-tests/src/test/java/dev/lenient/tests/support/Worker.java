package dev.lenient.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.stream.Stream;

/** The other end of {@link Workers}: serves requests until its standard input closes. */
public final class Worker {
  private Worker() {}

  public static void main(String[] arguments) throws Exception {
    ObjectOutputStream results = new ObjectOutputStream(System.out);
    results.flush();
    try {
      ObjectInputStream requests = new ObjectInputStream(System.in);
      while (true) {
        results.writeObject(serve(List.of((String[]) requests.readObject())));
        results.reset();
        results.flush();
      }
    } catch (EOFException e) {
      System.exit(0);
    }
  }

  private static Result serve(List<String> request) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, UTF_8);
    System.setOut(out);
    System.setErr(out);
    List<String> rest = request.subList(1, request.size());
    int status;
    try {
      status =
          switch (request.get(0)) {
            case "compile" -> compile(rest, out);
            case "ecj" -> ecj(rest, out);
            case "run" -> run(rest.get(0), rest.get(1));
            default -> verify(rest, out);
          };
    } catch (InvocationTargetException | LinkageError e) {
      e.printStackTrace(out);
      status = 99;
    }
    return new Result(status, printed.toString(UTF_8));
  }

  private static int compile(List<String> arguments, PrintStream out) throws Exception {
    return (int)
        Class.forName("com.sun.tools.javac.Main")
            .getMethod("compile", String[].class, PrintWriter.class)
            .invoke(null, arguments.toArray(String[]::new), new PrintWriter(out, true, UTF_8));
  }

  private static int ecj(List<String> arguments, PrintStream out) throws Exception {
    // Some programs keep it busy for ever.
    Timer watch = new Timer(true);
    watch.schedule(
        new TimerTask() {
          @Override
          public void run() {
            Runtime.getRuntime().halt(1);
          }
        },
        60_000L + 500L * arguments.size());
    PrintWriter writer = new PrintWriter(out, true, UTF_8);
    Object compiled =
        Class.forName("org.eclipse.jdt.core.compiler.batch.BatchCompiler")
            .getMethod(
                "compile",
                String[].class,
                PrintWriter.class,
                PrintWriter.class,
                Class.forName("org.eclipse.jdt.core.compiler.CompilationProgress"))
            .invoke(null, arguments.toArray(String[]::new), writer, writer, null);
    watch.cancel();
    return compiled.equals(true) ? 0 : 1;
  }

  private static int run(String classes, String mainClass) throws Exception {
    try (URLClassLoader loader = loader(List.of(classes))) {
      loader.setDefaultAssertionStatus(true);
      Method main = loader.loadClass(mainClass).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
    }
    return 0;
  }

  @SuppressWarnings("ReturnValueIgnored") // Listing its methods links a class, and so verifies it.
  private static int verify(List<String> classPath, PrintStream out) throws Exception {
    Path root = Path.of(classPath.get(0));
    int rejected = 0;
    try (URLClassLoader loader = loader(classPath);
        Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(f -> f.toString().matches(".*(?<!-info)\\.class")).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        try {
          Class.forName(name.replaceAll("\\.class$", ""), false, loader).getDeclaredMethods();
        } catch (SecurityException e) {
          // Only the JDK may define a class in java.*.
        } catch (LinkageError e) {
          out.println(name + ": " + e);
          rejected++;
        }
      }
    }
    return rejected;
  }

  private static URLClassLoader loader(List<String> classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
