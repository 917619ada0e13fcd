// plugin: defer
// prints: 7
// prints: thrown at 29
public class ErrorsBesideDefects {
  static class Orphan extends Gone { // warns: deferred
    Orphan() {
      super(1);
      int inConstructor = "one"; // warns: deferred
    }
    int inherited() { return size() + count; }
    int own() { return "two"; } // warns: deferred
  }

  static int header(Missing given) { // warns: deferred
    given.use(new Missing());
    return given.size() > 0 ? 1 : 0;
  }

  static void beside(Missing given) { // warns: deferred
    if (given.isEmpty()) {
      int inBlock = "three"; // warns: deferred
    }
  }

  static class Twice { int first() { return "four"; } } // warns: deferred
  static class Twice {} // warns: deferred

  static void above(boolean early) {
    if (early) { int count = "five"; } // warns: deferred
    System.out.println("six" // warns: deferred
  }

  static class Damaged { private int[ count; } // warns: deferred
  static class Counter { int count = 7; }
  static class Unrelated extends Counter { int read() { return count; } }

  @interface Tagged { Class<?> value() default Absent.class; } // warns: deferred // says: the default was dropped

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> new Unrelated().read());
    show(() -> { above(true); return ""; });
  }
}
