package dev.lenient.internal.host.javac;

import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.marks.GradleHistory;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.host.javac.defer.DeferStages;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import java.io.IOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;

/** Does for a build that names the plugin itself what the launcher's hook does in Gradle. */
record GradleNeighbours(Context context, LogWriter log, DeferStages defer) implements Stage {
  @Override
  public void compiled() {
    JavaFileManager files = context.get(JavaFileManager.class);
    try {
      Path anyClass =
          files.hasLocation(StandardLocation.CLASS_OUTPUT)
                  && !files.hasLocation(StandardLocation.MODULE_SOURCE_PATH)
              ? SourcePaths.onDisk(
                  files.getFileForOutput(StandardLocation.CLASS_OUTPUT, "", "any", null).toUri())
              : null;
      Path classes = anyClass == null ? null : anyClass.getParent();
      if (classes != null && GradleHistory.isGradles(classes)) {
        GradleHistory.announce(classes);
        if (defer.ledger().errors().any()) {
          GradleHistory.await(classes, pathsOf(files));
        }
      }
    } catch (IOException e) {
      log.tell("[lenient] Gradle may not notice when a deferred error's cause is gone: " + e);
    }
  }

  /**
   * Gradle's file manager is no standard one, and tells its paths only by way of a class loader.
   */
  private static List<Path> pathsOf(JavaFileManager files) throws IOException {
    List<JavaFileManager.Location> places = new ArrayList<>(List.of(StandardLocation.CLASS_PATH));
    files.listLocationsForModules(StandardLocation.MODULE_PATH).forEach(places::addAll);
    List<Path> paths = new ArrayList<>();
    for (JavaFileManager.Location place : places) {
      if (files.getClassLoader(place) instanceof URLClassLoader loader) {
        try (loader) {
          Stream.of(loader.getURLs())
              .flatMap(url -> Stream.ofNullable(SourcePaths.onDisk(URI.create(url.toString()))))
              .forEach(paths::add);
        }
      }
    }
    return paths;
  }
}
