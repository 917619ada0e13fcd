// plugin: defer never-thrown=error override-throws=error
// fails: LostThrowsExcusesOnlyItsCallers.java:12: error
// fails: LostThrowsExcusesOnlyItsCallers.java:13: error
// fails: 2 errors
import java.io.IOException;

public class LostThrowsExcusesOnlyItsCallers {
  static class Source { void read() throws Missing {} }
  static class Disk extends Source { void read() throws IOException {} }
  void calls(Source source) { try { source.read(); } catch (IOException e) {} }

  void elsewhere() { try { toString(); } catch (IOException e) {} }
  static class Task implements Runnable { public void run() throws IOException {} }
}
