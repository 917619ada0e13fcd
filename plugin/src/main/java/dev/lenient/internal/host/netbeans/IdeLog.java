package dev.lenient.internal.host.netbeans;

import java.util.HashSet;
import java.util.Set;

/**
 * One line in the IDE's log for each thing that goes wrong. An exception there would open a dialog.
 */
final class IdeLog {
  private static final int MOST_LINES = 20;
  private static final Set<String> SAID = new HashSet<>();

  private IdeLog() {}

  /** Takes the rest of a sentence that begins with "Lenient". */
  static synchronized void once(String text) {
    String line = "Lenient " + text.replaceAll("\\R", "; ");
    if (SAID.size() < MOST_LINES && SAID.add(line)) {
      System.getLogger("dev.lenient").log(System.Logger.Level.INFO, line);
    }
  }
}
