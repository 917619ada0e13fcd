package dev.lenient.internal.host.tools.hooks;

import java.util.Collection;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * Maven 4's {@code project-local-repo}, from which a later build of one module takes the others
 * without looking at their sources. A module with lenient classes is kept out of it.
 */
final class ReactorRepository {
  private ReactorRepository() {}

  /** Its earlier entry goes too: that is a hard link to the jar which is about to be written. */
  static void withhold(MavenSession session, MavenProject project)
      throws ReflectiveOperationException {
    Object repositories = new ToolObject(session).call("getRepositorySession");
    Object chain =
        repositories == null ? null : new ToolObject(repositories).call("getWorkspaceReader");
    if (chain != null && new ToolObject(chain).get("readers") instanceof Collection<?> readers) {
      for (Object each : readers) {
        ToolObject reader = new ToolObject(each);
        if (reader.call("getLifecycles", project) instanceof Collection<?> phases) {
          reader.call("cleanProjectLocalRepository", project);
          // Maven adds only a module whose phases include "package".
          phases.removeAll(List.of("package", "install", "deploy"));
        }
      }
    }
  }
}
