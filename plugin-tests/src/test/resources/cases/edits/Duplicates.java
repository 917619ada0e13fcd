// plugin: defer
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: sound
public class Duplicates {
  static final int LIMIT = 1;
  static final int LIMIT = 2; // warns: deferred
  static int size(java.util.List<String> texts) { return 1; }
  static int size(java.util.List<Integer> numbers) { return 2; } // warns: deferred
  static int twice(int n, int n) { return n; } // warns: deferred
  static class Twin { static String name() { return "first"; } }
  static class Twin { static String name() { return "second"; } } // warns: deferred
  static String sound() { return "sound"; }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> LIMIT);
    show(() -> size(java.util.List.of("a")));
    show(() -> size(java.util.List.of(1)));
    show(() -> twice(1, 2));
    show(() -> Twin.name());
    show(() -> Other.name());
    show(() -> sound());
  }
}

class Other { static String name() { return "first"; } }

class Other { static String name() { return "second"; } } // warns: deferred
