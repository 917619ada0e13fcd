package dev.lenient.internal.host.eclipse;

import java.io.IOException;
import java.io.InputStream;

/** Defines the hooks where they see both ecj and the rest of Lenient. */
final class HookLoader extends ClassLoader {
  HookLoader(ClassLoader ecj) {
    super("lenient-hooks", ecj);
  }

  /** The class file of one of Lenient's classes, by its internal name. */
  static byte[] own(String name) throws IOException {
    // The class loader would first search every module of the JDK.
    try (InputStream in = HookLoader.class.getModule().getResourceAsStream(name + ".class")) {
      if (in == null) {
        throw new IOException("lenient.jar has no " + name);
      }
      return in.readAllBytes();
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (name.startsWith("org.eclipse.")) {
      return super.loadClass(name, resolve);
    } else if (!name.startsWith(Ecj.HOOKS)) {
      return Class.forName(name, false, HookLoader.class.getClassLoader());
    }
    Class<?> known = findLoadedClass(name);
    try {
      byte[] bytes = known == null ? own(name.replace('.', '/')) : new byte[0];
      return known == null ? defineClass(name, bytes, 0, bytes.length) : known;
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
