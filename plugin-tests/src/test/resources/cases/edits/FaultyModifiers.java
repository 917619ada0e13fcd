// plugin: defer
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: sound
public class FaultyModifiers {
  static class Draft { // warns: deferred
    int later(); // warns: deferred
    abstract int both() { return 1; } // warns: deferred
    public private int open() { return 1; } // warns: deferred
    Draft() {}
    Draft(int n) { this(n); } // warns: deferred
    String sound() { return "sound"; }
  }

  interface Task {
    int run() { return 1; } // warns: deferred
  }

  sealed final static class Top {} // warns: deferred
  static final class Below extends Top {} // warns: deferred

  static class Made {
    static Made(int size) {} // warns: deferred
  }

  record Empty(void nothing) {} // warns: deferred
  record Fatal(int finalize) {} // warns: deferred

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> new Draft().later());
    show(() -> new Draft().both());
    show(() -> new Draft().open());
    show(() -> new Draft(1));
    show(() -> new Draft().sound());
  }
}
