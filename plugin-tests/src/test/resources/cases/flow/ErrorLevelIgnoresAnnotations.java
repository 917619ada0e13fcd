// plugin: unreachable=error
// fails: error: unreachable statement
public class ErrorLevelIgnoresAnnotations {
  @SuppressWarnings("lenient")
  void run() {
    return;
    System.gc();
  }
}
