// plugin: defer
// prints: thrown
// prints: true
public class LaterClassChangesEarlierOnes {
  sealed interface Shape permits Square {}
  record Square() implements Shape {}

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> new Child().name());
    show(() -> new Circle() instanceof Shape);
  }
}

class Parent { final String name() { return "parent"; } }

class Child extends Parent { String name() { return "child"; } } // warns: deferred

record Circle() implements LaterClassChangesEarlierOnes.Shape {} // warns: deferred
