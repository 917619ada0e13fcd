// plugin: no-werror defer
// javac: -Werror -Xlint:all,-options,-path,-classfile
// prints: runs
import java.util.*;

public class WerrorOverlooksRepairs {
  static List<Basket> baskets = new ArrayList<>(); // warns: deferred

  static void add(Object anything) {
    baskets.add(anything);
  }

  /** Half typed. */
  static void take(int { // warns: deferred
  }

  static void read() throws java.io.IOException {
    try (java.io.Reader in = new java.io.StringReader("")) {
      in.read() // warns: deferred
    }
  }

  public static void main(String[] args) {
    System.out.println("runs");
  }
}
