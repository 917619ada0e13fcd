// plugin: defer
// prints: thrown
// prints: 4
// prints: next
// prints: thrown
// prints: annotated
// prints: title
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: counted
// prints: named
// prints: thrown
// prints: []
// prints: thrown
import java.util.ArrayList // warns: deferred
import java.util. // warns: deferred

public class Members {
  static int limit = 3 // warns: deferred
  static int sound = 4;

  private static String // warns: deferred

  static String next() { return "next"; }

  static String pick(java.util.List<String> items { // warns: deferred
    return "list";
  }

  static String pick(Object anything) { return "object"; }

  @SuppressWarnings("unused" // warns: deferred // says: dropped
  static String annotated() { return "annotated"; }

  static class Half extends { // warns: deferred
    static String title() { return "title"; }
  }

  static class Base {
    String name(int n) { return "base"; }
  }

  static class Child extends Base {
    String name(int) { return "child"; } // warns: deferred
  }

  static class Sized {
    Sized(int size, ) {} // warns: deferred
  }

  static class Counted {
    int count = 1 + ; // warns: deferred
    static String title() { return "counted"; }
  }

  static class Door implements AutoCloseable {
    public void close( throws Exception {} // warns: deferred
  }

  static Object enter() throws Exception {
    try (Door door = new Door()) { return "in"; }
  }

  interface Named {
    String name() // warns: deferred
  }

  enum Colour { RED GREEN } // warns: deferred

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> limit);
    show(() -> sound);
    show(() -> next());
    show(() -> pick(new java.util.ArrayList<String>()));
    show(() -> annotated());
    show(() -> Half.title());
    show(() -> new Half());
    show(() -> ((Base) new Child()).name(1));
    show(() -> new Sized());
    show(() -> new Counted().count);
    show(() -> Counted.title());
    show(() -> ((Named) () -> "named").name());
    show(() -> Colour.RED);
    show(() -> new ArrayList<>());
    show(() -> enter());
  }
}
