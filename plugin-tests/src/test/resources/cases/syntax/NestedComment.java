// plugin: defer
// prints: thrown
// prints: thrown
// prints: thrown
public class NestedComment {
  record Range(int low, int high) {
    public Range() { if (low > high) throw new IllegalArgumentException(); } // warns: deferred
  }

  static class Base {
    String handle(String text) { return "base"; }
  }

  static class Sub extends Base {
    @Override String handle(Request request, int tries) { return "sub"; } // warns: deferred
  }

  static void print(java.util.function.Supplier<Object> value) {
    try {
      System.out.println(String.valueOf(value.get()));
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  public static void main(String[] args) {
    print(() -> new Range(5, 1));
    print(() -> new Sub().handle("x"));
    print(() -> new NestedComment());
  }

  /* // warns: deferred
  /** The old form. */
  public String toString() { return "commented out"; }
  */ // warns: deferred
}
