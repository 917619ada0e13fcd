package dev.lenient.internal.host.eclipse.project;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The jars and folders that ecj compiles a source against. It can only look up a known name. */
public final class BuildPath {
  private static final String JDT = "org.eclipse.jdt.core.";

  private BuildPath() {}

  /**
   * Lists them.
   *
   * @param names ecj's {@code INameEnvironment}
   * @param depth how many parts the source's package has
   */
  public static List<Path> of(Object names, String fileName, int depth) {
    try {
      Object root = Workspace.root();
      return root == null
          ? ofBatch(names, fileName, depth)
          : ofProject(
              root, names.getClass().getClassLoader(), fileName.replaceFirst("^/?([^/]*).*", "$1"));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read the build path of " + fileName, e);
    }
  }

  private static List<Path> ofBatch(Object names, String fileName, int depth)
      throws ReflectiveOperationException {
    Class<?> type =
        Class.forName(
            "org.eclipse.jdt.internal.compiler.batch.FileSystem",
            false,
            names.getClass().getClassLoader());
    Field entries = type.getDeclaredField("classpaths");
    entries.setAccessible(true);
    List<Path> roots = new ArrayList<>();
    for (Object entry : (Object[]) entries.get(names)) {
      Object path = entries.getType().getComponentType().getMethod("getPath").invoke(entry);
      if (path != null && !entry.getClass().getName().matches(".*(Jrt|Jep247).*")) {
        roots.add(Path.of(path.toString()));
      }
    }
    roots.add(Path.of(fileName).toAbsolutePath().resolve("../".repeat(depth + 1)).normalize());
    return roots;
  }

  private static List<Path> ofProject(Object workspace, ClassLoader jdt, String name)
      throws ReflectiveOperationException {
    Object model =
        jdt.loadClass(JDT + "JavaCore")
            .getMethod("create", jdt.loadClass("org.eclipse.core.resources.IWorkspaceRoot"))
            .invoke(null, workspace);
    Object project =
        jdt.loadClass(JDT + "IJavaModel")
            .getMethod("getJavaProject", String.class)
            .invoke(model, name);
    Class<?> rootType = jdt.loadClass(JDT + "IPackageFragmentRoot");
    Set<Path> roots = new LinkedHashSet<>();
    for (Object root :
        (Object[])
            jdt.loadClass(JDT + "IJavaProject")
                .getMethod("getAllPackageFragmentRoots")
                .invoke(project)) {
      String path = rootType.getMethod("getPath").invoke(root).toString();
      Path onDisk =
          (Boolean) rootType.getMethod("isExternal").invoke(root)
              ? Path.of(path)
              : Workspace.locate(path);
      if (onDisk != null && !onDisk.endsWith("jrt-fs.jar")) {
        roots.add(onDisk);
      }
    }
    return List.copyOf(roots);
  }
}
