// jdk: 21
// plugin: defer
// prints: otherorder
// prints: thrown at 6
public class InterfaceInASwitch {
  record Order() implements Audited {} // warns: deferred

  static String before(Object value) {
    return switch (value) { case Runnable task -> "task"; case Order order -> "order"; default -> "other"; };
  }

  static String after(Object value) {
    return switch (value) { case Order order -> "order"; case Runnable task -> "task"; default -> "other"; };
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> before("a") + after(new Order()));
    show(() -> before(new Order()));
  }
}
