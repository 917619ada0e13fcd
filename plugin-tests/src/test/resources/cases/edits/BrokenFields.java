// plugin: defer
// prints: 1
// prints: thrown
// prints: thrown
// prints: interface java.util.Map
// prints: line
// prints: thrown
// prints: 2
// prints: 97
public class BrokenFields {
  static class Shop {
    private final java.util.List<Basket> baskets = new java.util.ArrayList<>(); // warns: deferred
    private final java.util.Map<String, ? extends Basket> named; // warns: deferred
    private Handler handler = event -> event.consume(); // warns: deferred
    int visits = 1;

    Shop() { this.named = new java.util.HashMap<>(); }

    int count() {
      var first = baskets.get(0);
      return first.size();
    }
  }

  record Line(Basket basket, int amount) { // warns: deferred
    static String title() { return "line"; }
  }

  static String read() throws IOExceptio { // warns: deferred
    return "" + new java.io.StringReader("a").read();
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
    show(() -> new Shop().visits);
    show(() -> new Shop().count());
    show(() -> new Shop().handler);
    show(() -> Shop.class.getDeclaredField("named").getGenericType());
    show(() -> Line.title());
    show(() -> new Line(null, 1));
    show(() -> Line.class.getRecordComponents().length);
    show(() -> read());
  }
}
