// plugin: defer
// prints: runs
public class JumpsAcrossBoundaries {
  static void poll(boolean done) {
    outer:
    while (true) {
      new Object() {
        { if (done) break; } // warns: deferred
      };
      Runnable next = () -> {
        if (done) continue outer; // warns: deferred
      };
      int n = switch (1) {
        default -> {
          if (done) return; // warns: deferred
          yield 1;
        }
      };
    }
  }

  public static void main(String[] args) {
    System.out.println("runs");
  }
}
