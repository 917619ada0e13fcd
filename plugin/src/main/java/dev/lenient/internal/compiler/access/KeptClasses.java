package dev.lenient.internal.compiler.access;

import com.sun.source.util.Plugin;
import dev.lenient.internal.core.jvm.PrivateLookup;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Keeps Lenient loaded from one compilation to the next. javac and Gradle give the processor path a
 * new class loader each time, which would throw away all that the JIT compiler has done.
 */
public final class KeptClasses {
  /** A class beside javac's own lasts as long as the compiler, and every loader can read it. */
  private static final String SHELF = "com.sun.source.util.LenientLoaders";

  private static final String FIELD = "BY_JAR";
  private static final String NAME = "lenient ";

  private KeptClasses() {}

  /** A new object of the same class from the lasting loader; null where nothing is to be gained. */
  public static <T> @Nullable T twinOf(T entry, Class<T> service) {
    ClassLoader own = entry.getClass().getClassLoader();
    if (own.getClass() != URLClassLoader.class
        || own.getName() != null
        || !Plugin.class.getModule().isNamed()
        || System.getProperty("sun.java.command", "")
            .startsWith("jdk.compiler/com.sun.tools.javac.Main")) {
      return null;
    }
    try {
      URL jar = entry.getClass().getProtectionDomain().getCodeSource().getLocation();
      return service.cast(
          loaderOf(jar).loadClass(entry.getClass().getName()).getConstructor().newInstance());
    } catch (ReflectiveOperationException | IOException | URISyntaxException | RuntimeException e) {
      // This loader does the same work, only more slowly.
      return null;
    }
  }

  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // Each loader has a copy of this class.
  private static ClassLoader loaderOf(URL jar)
      throws ReflectiveOperationException, IOException, URISyntaxException {
    BasicFileAttributes file =
        Files.readAttributes(Path.of(jar.toURI()), BasicFileAttributes.class);
    String name =
        NAME + Arrays.asList(file.fileKey(), file.lastModifiedTime().toMillis(), file.size());
    synchronized (Plugin.class) {
      Map<String, URLClassLoader> loaders = shelf();
      URLClassLoader kept = loaders.get(jar.toString());
      if (kept == null || !name.equals(kept.getName())) {
        if (kept != null) {
          kept.close();
        }
        kept = new URLClassLoader(name, new URL[] {jar}, Plugin.class.getClassLoader());
        loaders.put(jar.toString(), kept);
      }
      return kept;
    }
  }

  @SuppressWarnings("unchecked") // No other code knows the field.
  private static Map<String, URLClassLoader> shelf() throws ReflectiveOperationException {
    Class<?> shelf = Class.forName(Plugin.class.getModule(), SHELF);
    if (shelf == null) {
      shelf = Shelf.define();
    }
    return (Map<String, URLClassLoader>) shelf.getField(FIELD).get(null);
  }

  /** Loaded once in a JVM. */
  private static final class Shelf {
    static Class<?> define() throws ReflectiveOperationException {
      ClassWriter writer = new ClassWriter(0);
      writer.visit(
          Opcodes.V17, Opcodes.ACC_PUBLIC, SHELF.replace('.', '/'), null, "java/lang/Object", null);
      writer.visitField(
          Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, FIELD, "Ljava/util/Map;", null, null);
      Class<?> shelf = PrivateLookup.inside(Plugin.class).defineClass(writer.toByteArray());
      shelf.getField(FIELD).set(null, new HashMap<String, URLClassLoader>());
      return shelf;
    }
  }
}
