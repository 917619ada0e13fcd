// plugin: defer
// prints: before
// prints: BrokenImportInABody.java
import static no.such.Tools.help; // warns: deferred

public class BrokenImportInABody {
  public static void main(String[] args) {
    System.out.println("before");
    try {
      help(); // warns: deferred
    } catch (Error e) {
      System.out.println(e.getMessage().split(":")[0]);
    }
  }
}
