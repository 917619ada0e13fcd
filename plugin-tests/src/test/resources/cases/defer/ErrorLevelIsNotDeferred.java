// plugin: defer unreachable=error
// fails: error: unreachable statement
public class ErrorLevelIsNotDeferred {
  void broken() {
    absent();
  }

  void dead() {
    return;
    System.gc();
  }
}
