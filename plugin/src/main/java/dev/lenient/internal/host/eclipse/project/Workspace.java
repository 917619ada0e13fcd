package dev.lenient.internal.host.eclipse.project;

import java.lang.reflect.Method;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Eclipse's workspace, if there is one. It is in another bundle than ecj, hence the reflection. */
public final class Workspace {
  private static final String PLUGIN = "org/eclipse/core/resources/ResourcesPlugin";
  private static final String RESOURCES = "org.eclipse.core.resources.";
  private static final String RUNTIME = "org.eclipse.core.runtime.";

  private static final String MAVEN = "org.eclipse.m2e.core.";

  private static volatile @Nullable ClassLoader bundle;
  private static volatile @Nullable ClassLoader mavenBundle;

  private Workspace() {}

  /** Takes each of Eclipse's classes as it is loaded. */
  public static void notice(String className, ClassLoader loader) {
    if (className.equals(PLUGIN)) {
      bundle = loader;
    } else if (className.equals("org/eclipse/m2e/core/MavenPlugin")) {
      mavenBundle = loader;
    }
  }

  /** The local repository that the editor's Maven uses; null if it has no Maven. */
  static @Nullable String mavenRepository() {
    ClassLoader loader = mavenBundle;
    try {
      return loader == null
          ? null
          : (String)
              loader
                  .loadClass(MAVEN + "embedder.IMaven")
                  .getMethod("getLocalRepositoryPath")
                  .invoke(
                      loader.loadClass(MAVEN + "MavenPlugin").getMethod("getMaven").invoke(null));
    } catch (ReflectiveOperationException e) {
      // Its settings are broken, and the editor says so.
      return null;
    }
  }

  /**
   * Where a source is on disk. In a workspace, ecj names it from the project on; null if nowhere.
   */
  static @Nullable Path locate(String fileName) throws ReflectiveOperationException {
    ClassLoader loader = bundle;
    Object root = root();
    if (loader == null || root == null) {
      return Path.of(fileName).toAbsolutePath();
    }
    Method findMember =
        loader.loadClass(RESOURCES + "IContainer").getMethod("findMember", String.class);
    // A file that was never saved is no member yet.
    for (int end = fileName.length(); end > 0; end = fileName.lastIndexOf('/', end - 1)) {
      Object member = findMember.invoke(root, fileName.substring(0, end));
      Object location =
          member == null
              ? null
              : loader.loadClass(RESOURCES + "IResource").getMethod("getLocation").invoke(member);
      if (location != null) {
        return Path.of(location.toString(), fileName.substring(end));
      }
    }
    return null;
  }

  /** Its {@code IWorkspaceRoot}; null in batch ecj. */
  static @Nullable Object root() throws ReflectiveOperationException {
    ClassLoader loader = bundle;
    if (loader == null) {
      return null;
    }
    Object workspace =
        loader.loadClass(RESOURCES + "ResourcesPlugin").getMethod("getWorkspace").invoke(null);
    return loader.loadClass(RESOURCES + "IWorkspace").getMethod("getRoot").invoke(workspace);
  }

  /** Adds a line to Eclipse's own log, if that is open. */
  public static void log(String line) {
    ClassLoader loader = bundle;
    try {
      Object plugin =
          loader == null
              ? null
              : loader.loadClass(RESOURCES + "ResourcesPlugin").getMethod("getPlugin").invoke(null);
      if (loader != null && plugin != null) {
        Object log = loader.loadClass(RUNTIME + "Plugin").getMethod("getLog").invoke(plugin);
        loader.loadClass(RUNTIME + "ILog").getMethod("warn", String.class).invoke(log, line);
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      // Standard error has the line already.
    }
  }
}
