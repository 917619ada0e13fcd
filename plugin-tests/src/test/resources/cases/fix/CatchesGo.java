// prints: 1 2
// prints: a
// prints:   b
// prints: inner outer
import java.io.IOException;

public class CatchesGo {
  static int early() {
    try {
      return 1;
    } catch (IOException e) { // warns: never-thrown
      Thread.sleep(1); // warns: unreported
    }
    return 0;
  }

  static int chain() {
    try {
      try {
        return 2;
      } catch (IOException e) { // warns: never-thrown
        System.gc();
      }
      Thread.sleep(1);
    } catch (InterruptedException e) {
      System.gc();
    }
    return 0;
  }

  public static void main(String[] args) {
    System.out.println(early() + " " + chain());
    try {
      // A comment stays.
      System.out.println("""
          a
            b""");
    } catch (IOException | IllegalStateException e) { // warns: never-thrown
      System.gc();
    } catch (InterruptedException e) { // warns: never-thrown
      System.gc();
    } finally {
      System.gc();
    }
    try {
      String text = "inner";
      System.out.print(text);
    } catch (IOException e) {} // warns: never-thrown
    String text = " outer";
    if (args.length == 0) try { System.out.println(text); } catch (IOException e) {} // warns: never-thrown
    try {} catch (IOException e) {} // warns: never-thrown
  }
}
