// plugin: defer
// prints: trailLOW1
// prints: serializableplainplainserializable
// prints: true false exact
// prints: thrown at 14
// prints: thrown at 14
// prints: thrown at 14
// prints: thrown at 22
// prints: thrown at 14
// prints: thrown at 14
import java.io.Serializable;

public class Interfaces {
  private static class Order implements Runnable, Audited { // warns: deferred
    public void run() {}
    @Override public String trail() { return "trail"; }
    @Override public String toString() { return "order"; }
    String log() { return history(); }
  }

  static class Rush extends Order {}
  enum Level implements Ranked { LOW } // warns: deferred
  record Point(int x) implements Shape<Point> {} // warns: deferred

  static String kind(Object value) { return value instanceof Serializable ? "serializable" : "plain"; }
  static String pick(Object value) { return "object"; }
  static String pick(CharSequence value) { return "text"; }
  static String exact(Order value) { return "exact"; }
  static String exact(CharSequence value) { return "text"; }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    Object hidden = new Rush();
    show(() -> new Order().trail() + Level.LOW + new Point(1).x());
    show(() -> kind("a") + kind(new Object()) + kind(null) + kind(Level.LOW));
    show(() -> (hidden instanceof Runnable) + " " + (hidden instanceof String) + " " + exact(new Rush()));
    show(() -> kind(hidden));
    show(() -> (Comparable<?>) hidden);
    show(() -> hidden instanceof Iterable<?> items ? items : "no");
    show(() -> (Object) Level.LOW instanceof Runnable);
    show(() -> pick(new Order()));
    show(() -> new Order().log());
  }
}
