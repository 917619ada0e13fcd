package dev.lenient.internal.host.netbeans;

import dev.lenient.internal.core.settings.EditorSettings;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks the IDE for the flags of a source's build, since it keeps {@code -Xplugin} from its javac.
 */
final class ProjectSettings {
  private ProjectSettings() {}

  /** Takes the class loader of the IDE's javac. Null if the project does not ask. */
  static @Nullable Settings of(URI source, ClassLoader javac)
      throws ReflectiveOperationException, IOException, UsageException {
    Path folder = "file".equals(source.getScheme()) ? Path.of(source).getParent() : null;
    if (folder == null) {
      return null;
    }
    Class<?> lookup = javac.loadClass("org.openide.util.Lookup");
    ClassLoader ide =
        (ClassLoader)
            lookup
                .getMethod("lookup", Class.class)
                .invoke(lookup.getMethod("getDefault").invoke(null), ClassLoader.class);
    Object file =
        ide.loadClass("org.openide.filesystems.URLMapper")
            .getMethod("findFileObject", URL.class)
            .invoke(null, source.toURL());
    if (file == null) {
      return null;
    }
    Object options =
        ide.loadClass("org.netbeans.api.java.queries.CompilerOptionsQuery")
            .getMethod("getOptions", ide.loadClass("org.openide.filesystems.FileObject"))
            .invoke(null, file);
    List<?> flags = (List<?>) options.getClass().getMethod("getArguments").invoke(options);
    return EditorSettings.of(folder, flags.stream().map(String::valueOf).toList());
  }
}
