package dev.lenient.internal.host.script;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Loads a script's classes, and the sources and resources beside it, before those of its parent.
 */
final class ScriptLoader extends ClassLoader {
  private final ScriptCompiler compiler;
  private final @Nullable Path root;
  private final ProtectionDomain domain;

  ScriptLoader(ScriptCompiler compiler, @Nullable Path root, Path script, ClassLoader parent)
      throws MalformedURLException {
    super(parent);
    this.compiler = compiler;
    this.root = root;
    this.domain =
        new ProtectionDomain(
            new CodeSource(script.toUri().toURL(), (CodeSigner[]) null), null, this, null);
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> own = findClass(null, name);
    return own == null ? getParent().loadClass(name) : own;
  }

  @Override
  protected synchronized @Nullable Class<?> findClass(@Nullable String module, String name) {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] bytes = compiler.compiled(name);
    if (bytes == null && root != null && SourceVersion.isName(name)) {
      bytes = compiler.compileFor(name, root);
    }
    return bytes == null ? null : defineClass(name, bytes, 0, bytes.length, domain);
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own == null ? getParent().getResource(name) : own;
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> all = Collections.list(getParent().getResources(name));
    URL own = findResource(name);
    // An older java finds the file only on the class path, and so only once.
    if (own != null && (Script.javaRunsSeveralFiles() || !all.contains(own))) {
      all.add(0, own);
    }
    return Collections.enumeration(all);
  }

  @Override
  protected @Nullable URL findResource(@Nullable String module, String name) {
    return findResource(name);
  }

  @Override
  protected @Nullable URL findResource(String name) {
    byte[] compiled =
        name.endsWith(".class")
            ? compiler.compiled(name.replaceAll("\\.class$", "").replace('/', '.'))
            : null;
    try {
      if (compiled != null) {
        return inMemory(name, compiled);
      }
      Path file = root == null ? null : root.resolve(name).normalize();
      return root != null && file != null && file.startsWith(root) && Files.exists(file)
          ? file.toUri().toURL()
          : null;
    } catch (MalformedURLException | InvalidPathException e) {
      return null;
    }
  }

  @SuppressWarnings("deprecation") // Its successor came with JDK 20.
  private static URL inMemory(String name, byte[] bytes) throws MalformedURLException {
    return new URL(
        null,
        "lenient:" + name,
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(bytes);
              }

              @Override
              public long getContentLengthLong() {
                return bytes.length;
              }
            };
          }
        });
  }
}
