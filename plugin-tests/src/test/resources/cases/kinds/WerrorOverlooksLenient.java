// plugin: no-werror defer
// javac: -Werror
// prints: runs
public class WerrorOverlooksLenient {
  static void later() { gone(); } // warns: deferred

  public static void main(String[] args) {
    Thread.sleep(1); // warns: unreported
    System.out.println("runs");
  }
}
