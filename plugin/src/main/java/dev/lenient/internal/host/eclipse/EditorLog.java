package dev.lenient.internal.host.eclipse;

import dev.lenient.internal.host.eclipse.project.Workspace;
import java.util.HashSet;
import java.util.Set;

/** One line for each thing that goes wrong. A language server's standard output is not free. */
public final class EditorLog {
  private static final int MOST_LINES = 20;
  private static final Set<String> SAID = new HashSet<>();

  private EditorLog() {}

  /** Takes the rest of a sentence that begins with "Lenient". */
  public static synchronized void once(String text) {
    String line = "Lenient " + text.replaceAll("\\R", "; ");
    if (SAID.size() < MOST_LINES && SAID.add(line)) {
      System.err.println(line);
      // The caller may hold the lock of a class loader.
      Thread writer = new Thread(() -> Workspace.log(line), "Lenient log");
      writer.setDaemon(true);
      writer.start();
    }
  }
}
