// jdk: 21
// plugin: defer
// prints: square
// prints: thrown
// prints: thrown
public class FaultyPatterns {
  sealed interface Shape permits Square, Circle, Line {} // warns: deferred
  record Square() implements Shape {}
  record Line() implements Shape {}

  static String name(Object shape) {
    return switch (shape) {
      case Square square -> "square";
      case Circle circle -> "circle " + circle.radius(); // warns: deferred
      case Line line -> "line";
      case CharSequence text -> "text";
      default -> "other";
    };
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> name(new Square()));
    show(() -> name(new Line()));
    show(() -> name("a"));
  }
}
