package dev.lenient.internal.host.script;

import com.sun.source.util.JavacTask;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles a script into memory, and each source beside it when its class is first needed. */
final class ScriptCompiler {
  static final String FAILED = "error: compilation failed";
  private static final String SHARED_OPTION =
      "--(module-path|upgrade-module-path|patch-module|limit-modules|add-modules|add-exports)=.*";

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final RunOptions options;
  private final ScriptSource source;
  private final StandardJavaFileManager disk;
  private final MemoryFiles files;
  private final List<String> flags;

  ScriptCompiler(RunOptions options) throws UsageException, IOException {
    this.options = options;
    this.source = new ScriptSource(options.file());
    this.disk = javac.getStandardFileManager(null, null, ScriptSource.usualCharset());
    this.files = new MemoryFiles(disk, source);
    this.flags = flags();
    disk.setLocationFromPaths(StandardLocation.CLASS_PATH, options.classPath());
  }

  /** Prints javac's messages to standard error; returns null if there was an error. */
  @Nullable Script compileScript() throws UsageException, IOException {
    Script script;
    try {
      List<String> quiet = flags.stream().filter(flag -> !flag.startsWith("-Xplugin")).toList();
      JavacTask reading =
          (JavacTask)
              javac.getTask(
                  Writer.nullWriter(), files, diagnostic -> {}, quiet, null, List.of(source));
      script = Script.of(reading.parse().iterator().next(), options.file());
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw UsageException.failure(
          String.valueOf(e.getMessage()).replace("error: ", "").replace("--release", "--source"));
    }
    Path root = script.root();
    disk.setLocationFromPaths(
        StandardLocation.SOURCE_PATH, root == null ? List.of() : List.of(root));
    List<JavaFileObject> units = new ArrayList<>(List.of(source));
    if (root != null && script.isModular()) {
      disk.getJavaFileObjects(root.resolve("module-info.java")).forEach(units::add);
    }
    return compile(units) ? script : null;
  }

  /** Null if it has not been compiled. */
  byte @Nullable [] compiled(String className) {
    return files.get(className);
  }

  /** Compiles the source that would hold the class; null if there is none. */
  synchronized byte @Nullable [] compileFor(String className, Path root) {
    String name = className.replace('.', '/');
    while (!Files.isRegularFile(root.resolve(name + ".java"))
        && name.lastIndexOf('$') > name.lastIndexOf('/')) {
      name = name.substring(0, name.lastIndexOf('$'));
    }
    Path file = root.resolve(name + ".java");
    if (files.get(name.replace('/', '.')) == null
        && Files.isRegularFile(file)
        && !compile(disk.getJavaFileObjects(file))) {
      // The program may be in the middle of anything, and could catch an exception.
      System.err.println(FAILED);
      System.exit(2);
    }
    return files.get(className);
  }

  private boolean compile(Iterable<? extends JavaFileObject> units) {
    StringWriter messages = new StringWriter();
    boolean compiled = javac.getTask(messages, files, null, flags, null, units).call();
    // A newer java leaves out the two lines of javac's note on preview features.
    System.err.print(
        Script.javaRunsSeveralFiles()
            ? messages.toString().replaceFirst("(?m)^.*\\R.* -Xlint:preview .*\\R", "")
            : messages);
    return compiled;
  }

  private List<String> flags() {
    List<String> all =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-Xprefer:source",
                "-Xdiags:verbose",
                Runtime.version().feature() > 17
                    ? "-Xlint:deprecation,unchecked,-options"
                    : "-Xlint:-options",
                "-XDsourceLauncher"));
    String arguments = String.join(" ", options.pluginArguments());
    all.add("-Xplugin:Lenient " + arguments);
    // A patch or a report is about the whole program.
    if (!new ArgumentParser(List.of(arguments.split(" "))).settings().needsWholeProgram()) {
      all.add("-implicit:none");
    }
    String release = options.release();
    for (String option : ThisJvm.options()) {
      if (option.equals("--enable-preview")) {
        all.add(option);
        release = release == null ? Integer.toString(Runtime.version().feature()) : release;
      } else if (option.matches(SHARED_OPTION)
          && !option.matches("--add-modules=ALL-(DEFAULT|SYSTEM)")) {
        all.add(option);
      } else if (option.matches("-agentlib:jdwp=.*|-Xrunjdwp:.*")) {
        all.add("-g");
      }
    }
    all.addAll(release == null ? List.of() : List.of("--release", release));
    return all;
  }
}
