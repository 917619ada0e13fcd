package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.Map;

/** A Maven repository that holds the jar under test, so that the user's own stays as it is. */
public final class Repository {
  public static final Path FOLDER = install(Project.TARGET.resolve("repository"));

  private Repository() {}

  private static Path install(Path folder) {
    Path group = folder.resolve("dev/lenient");
    Map.of(
            "lenient/0.1.0/lenient-0.1.0.jar", Project.JAR,
            "lenient/0.1.0/lenient-0.1.0.pom", Project.ROOT.resolve("plugin/pom.xml"),
            "lenient-parent/0.1.0/lenient-parent-0.1.0.pom", Project.ROOT.resolve("pom.xml"))
        .forEach((name, file) -> Folders.write(group.resolve(name), Folders.bytes(file)));
    return folder;
  }
}
