// plugin: defer
// prints: thrown
// prints: 1
import static gone.Numbers.max; // warns: deferred
import static java.lang.Math.*;

public class ShadowedImports {
  static Object larger() { return max(1, 2); }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> larger());
    show(() -> min(1, 2));
  }
}
