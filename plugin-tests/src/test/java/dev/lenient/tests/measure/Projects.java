package dev.lenient.tests.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The measurements that run the tests of somebody else's Maven module. */
public final class Projects {
  private Projects() {}

  public static void main(String[] arguments) {
    if (arguments.length == 0 || !Files.exists(Path.of(arguments[0], "pom.xml"))) {
      System.err.println("Name the folder of a Maven module.");
      System.exit(2);
    }
    Path module = Path.of(arguments[0]);
    new Parts()
        .add("verdict", scratch -> new VerdictCheck(new Checkout(module, scratch)).measure())
        .add("containment", scratch -> new Containment(new Checkout(module, scratch)).measure())
        .add("unused", scratch -> new UnusedCode(new Checkout(module, scratch)).measure())
        .add("overhead", scratch -> RecordingCost.ofTestPhase(module, scratch))
        .add("retest", scratch -> new RetestCheck(module, scratch).afterEdits())
        .add("commits", scratch -> new RetestCheck(module, scratch).afterCommits())
        .add("saving", scratch -> new RetestSaving(module, scratch).measure())
        .add("loop", scratch -> new EditLoop(new Checkout(module, scratch)).measureLoop())
        .run(Arrays.copyOfRange(arguments, 1, arguments.length));
  }
}
