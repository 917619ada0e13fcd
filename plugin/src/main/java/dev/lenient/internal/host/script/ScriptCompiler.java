package dev.lenient.internal.host.script;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.lenient.internal.core.settings.UsageException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles a script, and the sources beside it that it uses, into memory. */
public final class ScriptCompiler extends ForwardingJavaFileManager<StandardJavaFileManager>
    implements TaskListener {
  private final Path file;
  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();
  private final List<String> topLevelClasses = new ArrayList<>();
  private boolean parsed;

  private ScriptCompiler(StandardJavaFileManager files, Path file) {
    super(files);
    this.file = file;
  }

  /** Carries out {@code run}, and throws what the script throws. */
  public static void run(List<String> words) throws Throwable {
    RunOptions options = RunOptions.parse(words);
    Script script = compile(options);
    if (script == null) {
      throw UsageException.failure("compilation failed");
    }
    script.launch(options.programArguments());
  }

  /** Prints javac's messages to standard error; returns null if there was an error. */
  private static @Nullable Script compile(RunOptions options) throws UsageException, IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<JavaFileObject> source = List.of(new ScriptSource(options.file()));
    StandardJavaFileManager files = javac.getStandardFileManager(null, null, null);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, options.classPath());
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    try (ScriptCompiler compiler = new ScriptCompiler(files, options.file())) {
      JavacTask task =
          (JavacTask) javac.getTask(null, compiler, null, flags(options), null, source);
      task.addTaskListener(compiler);
      return task.call() ? new Script(compiler.classes, compiler.topLevelClasses, options) : null;
    }
  }

  private static List<String> flags(RunOptions options) {
    List<String> flags =
        new ArrayList<>(List.of("-proc:none", "-Xprefer:source", "-Xlint:-options"));
    flags.add("-Xplugin:Lenient " + String.join(" ", options.pluginArguments()));
    boolean preview =
        ProcessHandle.current().info().arguments().stream()
            .flatMap(Stream::of)
            .takeWhile(word -> !word.equals("run"))
            .anyMatch("--enable-preview"::equals);
    if (preview) {
      flags.addAll(
          List.of("--enable-preview", "--source", Integer.toString(Runtime.version().feature())));
    }
    return flags;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.PARSE || parsed) {
      return;
    }
    parsed = true;
    CompilationUnitTree unit = event.getCompilationUnit();
    String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        topLevelClasses.add(prefix + type.getSimpleName());
      }
    }
    findSourcesBeside(prefix);
  }

  private void findSourcesBeside(String packagePrefix) {
    Path root = file.toAbsolutePath().normalize().getParent();
    String[] names = packagePrefix.split("\\.", -1);
    for (int i = names.length - 2; i >= 0 && root != null; i--) {
      root = root.endsWith(names[i]) ? root.getParent() : null;
    }
    if (root != null && !Files.exists(root.resolve("module-info.java"))) {
      try {
        fileManager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(root));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return classes.computeIfAbsent(className, name -> new ByteArrayOutputStream());
      }
    };
  }
}
