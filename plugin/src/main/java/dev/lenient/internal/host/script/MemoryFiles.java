package dev.lenient.internal.host.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.settings.Kind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Keeps compiled classes in memory, where later compilations find them. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, ClassFile> classes = new ConcurrentHashMap<>();
  private final JavaFileObject script;

  MemoryFiles(JavaFileManager disk, JavaFileObject script) {
    super(disk);
    this.script = script;
  }

  byte @Nullable [] get(String className) {
    ClassFile file = classes.get(className);
    return file == null ? null : file.bytes.toByteArray();
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
    return new ClassFile(className);
  }

  /** A sibling may use a class of the script that is not named like a file. */
  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    List<JavaFileObject> found = new ArrayList<>();
    if (location == StandardLocation.CLASS_PATH && kinds.contains(JavaFileObject.Kind.CLASS)) {
      for (ClassFile file : classes.values()) {
        if (file.name.substring(0, Math.max(0, file.name.lastIndexOf('.'))).equals(packageName)
            && !file.name.equals("module-info")) {
          found.add(file);
        }
      }
    }
    super.list(location, packageName, kinds, recurse).forEach(found::add);
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof ClassFile own ? own.name : super.inferBinaryName(location, file);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file == script
        ? location == StandardLocation.SOURCE_PATH
        : super.contains(location, file);
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return one.toUri().equals(other.toUri());
  }

  private final class ClassFile extends SimpleJavaFileObject {
    final String name;
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    ClassFile(String name) {
      super(
          URI.create("memory:/" + URLEncoder.encode(name, UTF_8).replace('.', '/') + ".class"),
          Kind.CLASS);
      this.name = name;
    }

    @Override
    public OutputStream openOutputStream() {
      classes.put(name, this);
      return bytes;
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(bytes.toByteArray());
    }
  }
}
