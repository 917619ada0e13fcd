package dev.lenient.internal.host.eclipse.project;

import dev.lenient.internal.core.settings.EditorSettings;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.settings.UsageException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the project around a source asks for. It is read afresh, so an edit counts at once. */
public final class Projects {
  private Projects() {}

  /** Takes ecj's name for the source; null if the project is strict. */
  public static @Nullable Settings settingsOf(String fileName) throws UsageException {
    try {
      Path source = Workspace.locate(fileName);
      Path folder = source == null ? null : source.normalize().getParent();
      return folder == null ? null : EditorSettings.of(folder, PomFlags.of(folder));
    } catch (InvalidPathException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot find " + fileName + " in the workspace", e);
    }
  }
}
