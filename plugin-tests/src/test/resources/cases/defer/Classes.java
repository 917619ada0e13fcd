// plugin: defer
// prints: threw threw threw threw threw threw threw threw threw threw threw threw
// prints: ok 2 ok
import java.util.Absent; // warns: deferred
import java.util.function.Supplier;

public class Classes {
  static class Base { Base(int n) {} int size() { return 1; } }
  static class Implicit extends Base {} // warns: deferred
  class Inner extends Base {
    final int n;
    Inner() { super("text"); n = 1; } // warns: deferred
  }
  static class Field { final int n = absent; Runnable r = () -> {}; } // warns: deferred
  static class Static { static final int N = "text"; } // warns: deferred
  static class Block { { absent(); } } // warns: deferred
  interface Constants { Object VALUE = absent(); } // warns: deferred
  enum Color { RED(1), GREEN("x") {}, BLUE(true); Color(int n) {} } // warns: deferred // warns: deferred // warns: deferred
  static class Blank { final int n; } // warns: deferred
  static class Forgets {
    final int n;
    Forgets() {
    } // warns: deferred
  }
  static class Generic implements Comparable<Generic>, Supplier<Object> {} // warns: deferred
  static class Heir extends Generic {
    public int compareTo(Generic other) { return 2; }
  }
  static class Changed extends Base {
    Changed() { super(1); }
    String size() { return "ok"; } // warns: deferred
    @Override String renamed() { return "ok"; } // warns: deferred
  }
  record Pair(int n) { Pair { n = absent; } } // warns: deferred

  static String attempt(Supplier<Object> code) {
    try {
      return "" + code.get();
    } catch (Error e) {
      return ("" + e.getMessage()).startsWith("Classes.java:") ? "threw" : e.toString();
    }
  }

  public static void main(String[] args) {
    System.out.println(String.join(" ", attempt(Implicit::new), attempt(() -> new Classes().new Inner()),
        attempt(() -> new Field().n), attempt(() -> Static.N), attempt(Block::new), attempt(() -> Constants.VALUE),
        attempt(() -> Color.RED), attempt(() -> new Blank().n), attempt(() -> new Forgets().n), attempt(new Generic()),
        attempt(() -> ((Base) new Changed()).size()), attempt(() -> new Pair(1))));
    System.out.println(new Changed().size() + " " + ((Comparable<Generic>) new Heir()).compareTo(null) + " " + new Changed().renamed());
  }
}
