package dev.lenient.internal.host.tools;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Has the commands in one project take turns, since they would share its output folders. */
final class ProjectTurn {
  /** Names the project that an outer command has taken, whose build may call Lenient again. */
  private static final String TAKEN = "LENIENT_PROJECT";

  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "settings.gradle", "settings.gradle.kts", "build.xml");

  private ProjectTurn() {}

  /** Waits until no other command works in the project. The turn ends with the folder. */
  static void take(RunFolder folder, Path start, Map<String, String> environment)
      throws IOException, InterruptedException {
    String top = topOf(start.toFile().getCanonicalFile()).getPath();
    File claim = new File(folder.path().toFile(), "project-" + top.hashCode());
    boolean hasWaited = false;
    // Two that claim it at once both step back, each for a time of its own.
    while (!top.equals(environment.get(TAKEN))
        && claim.createNewFile()
        && RunFolder.anotherHas(claim.getName())) {
      Files.delete(claim.toPath());
      if (!hasWaited) {
        System.err.println("lenient: waiting for another lenient command in " + top);
      }
      hasWaited = true;
      Thread.sleep(ThreadLocalRandom.current().nextInt(100, 400));
    }
    environment.put(TAKEN, top);
  }

  private static File topOf(File start) {
    File top = start;
    for (File folder = start; folder != null; folder = folder.getParentFile()) {
      for (String name : BUILD_FILES) {
        top = new File(folder, name).exists() ? folder : top;
      }
      if (new File(folder, ".git").exists()) {
        break;
      }
    }
    return top;
  }
}
