package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.Input;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Notes the files and resources by which a change outside the code reaches a test. */
final class InputWatch {
  private static final String CLASS = ".class";
  private static final Pattern LOADER =
      Pattern.compile("jdk\\.internal\\.loader\\..*|java\\.net\\.URLClassLoader.*");

  private final List<String> roots;
  private final String jdk = System.getProperty("java.home");
  private final String classPath = System.getProperty("java.class.path", "");
  private final Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
  private final Path home = Path.of("").toAbsolutePath();
  private final long start = System.currentTimeMillis();
  private final Map<String, Input> pending = new ConcurrentHashMap<>();

  /** The observer's own look at a file sets the probes off too. */
  private final Set<Thread> busy = ConcurrentHashMap.newKeySet();

  InputWatch(List<Path> roots) {
    this.roots = roots.stream().map(Path::toString).toList();
  }

  /**
   * Any other jar counts as a whole. A tool may open a jar by another path, but by the same name.
   */
  boolean isTheProjects(ZipFile jar) {
    String name = File.separator + new File(jar.getName()).getName();
    for (String root : roots) {
      if (root.endsWith(name)) {
        return true;
      }
    }
    return false;
  }

  /** Takes the name of an entry in one of the project's folders or jars. */
  void readsEntry(String name) {
    guarded("entry " + name, () -> new Input(Input.Kind.ENTRY, name, "", Stack.here().actor()));
  }

  /** A class that is sought in vain may come to exist. Its name has slashes. */
  void missesClass(String name) {
    if (!name.startsWith("dev/lenient/")) {
      readsEntry(name + CLASS);
    }
  }

  /** Takes a file, or a path of any file system, or its text. */
  void touches(Object file, Input.Kind kind) {
    String path =
        file instanceof File own
            ? own.getPath()
            : file instanceof String
                    || (file instanceof Path other
                        && other.getFileSystem().equals(home.getFileSystem()))
                ? file.toString()
                : CLASS;
    if (!path.endsWith(CLASS)
        && !path.startsWith("/proc/")
        && !path.startsWith("/sys/")
        && !path.startsWith("/dev/")) {
      guarded(kind + path, () -> inputAt(path, kind));
    }
  }

  private @Nullable Input inputAt(String written, Input.Kind kind) {
    Path path;
    try {
      path = home.resolve(written).normalize();
    } catch (InvalidPathException impossible) {
      return null;
    }
    Stack stack = Stack.here();
    String reader = stack.actor();
    for (String root : roots) {
      if (path.startsWith(root) && !root.endsWith(".jar")) {
        String entry = Path.of(root).relativize(path).toString().replace(File.separatorChar, '/');
        return kind == Input.Kind.FOLDER
            ? new Input(Input.Kind.CLASSES, "", "", reader)
            : new Input(Input.Kind.ENTRY, entry, "", reader);
      }
    }
    boolean isClassPath =
        path.startsWith(jdk)
            || (written.endsWith(".jar")
                && (classPath.contains(written)
                    || stack.classes().stream().anyMatch(LOADER.asMatchPredicate())));
    return isClassPath || stack.isTools()
        ? null
        : new Input(kind, path.toString(), "", isScratch(path) ? "" : reader);
  }

  /** The project itself may lie among the temporary files. */
  private boolean isScratch(Path path) {
    int depth = temporary.getNameCount();
    return path.startsWith(temporary)
        && (path.getNameCount() == depth
            || !home.startsWith(temporary.resolve(path.getName(depth))));
  }

  /** A temporary file of this run will be gone by the next, which makes its own. */
  private boolean isMadeHere(Path path) {
    return isScratch(path) && !path.equals(temporary) && path.toFile().lastModified() >= start;
  }

  void goesOutside() {
    pending.put("", new Input(Input.Kind.OUTSIDE, "", "", ""));
  }

  private void guarded(String key, Supplier<@Nullable Input> look) {
    if (!pending.containsKey(key) && busy.add(Thread.currentThread())) {
      try {
        Input input = look.get();
        if (input != null) {
          pending.put(key, input);
        }
      } finally {
        busy.remove(Thread.currentThread());
      }
    }
  }

  /** A file is stamped only now, as the test has left it. */
  List<Input> take() {
    if (pending.isEmpty()) {
      return List.of();
    }
    List<Input> taken = new ArrayList<>();
    boolean isOutermost = busy.add(Thread.currentThread());
    try {
      for (String key : List.copyOf(pending.keySet())) {
        Input input = requireNonNull(pending.remove(key));
        boolean isFile = input.kind() == Input.Kind.FILE || input.kind() == Input.Kind.FOLDER;
        if (isFile && isMadeHere(Path.of(input.name()))) {
          continue;
        }
        taken.add(
            isFile
                ? new Input(
                    input.kind(),
                    input.name(),
                    Input.stampOf(input.kind(), input.name()),
                    input.reader())
                : input);
      }
    } finally {
      if (isOutermost) {
        busy.remove(Thread.currentThread());
      }
    }
    return taken;
  }
}
