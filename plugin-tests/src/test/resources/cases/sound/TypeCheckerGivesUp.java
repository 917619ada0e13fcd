// plugin: defer
// prints: true
import java.util.function.IntSupplier;

public class TypeCheckerGivesUp {
  static void count(boolean first) {
    var total = ((IntSupplier) () -> first ? 0 : total).getAsInt(); // warns: deferred
  }

  public static void main(String[] args) {
    try {
      count(true);
    } catch (Error e) {
      System.out.println(e.getMessage().startsWith("TypeCheckerGivesUp.java:7: cannot infer type"));
    }
  }
}
