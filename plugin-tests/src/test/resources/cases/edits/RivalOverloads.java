// plugin: defer
// prints: thrown
// prints: text
// prints: number
// prints: pair
// prints: thrown
// prints: object
// prints: thrown
// prints: box
// prints: thrown
// prints: true
// prints: texts
public class RivalOverloads {
  static String name(List<String> items) { return "list"; } // warns: deferred
  static String name(Set<String> items) { return "set"; } // warns: deferred
  static String name(java.util.Collection<String> items) { return "collection"; }
  static String name(String text) { return "text"; }
  static String name(long number) { return "number"; }
  static String name(int one, int two) { return "pair"; }
  static String only(Object anything) { return "object"; }
  static String only(Gone gone) { return "gone"; } // warns: deferred
  static String all(String... texts) { return "texts"; }
  static String all(Gone gone, String... texts) { return "gone"; } // warns: deferred

  static class Box {
    Box(Gone gone) {} // warns: deferred
    Box(Object anything) {}
    Box(int size) {}
    @Override public String toString() { return "box"; }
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
    show(() -> name(new java.util.ArrayList<String>()));
    show(() -> name("a"));
    show(() -> name(1));
    show(() -> name(1, 2));
    show(() -> only("a"));
    show(() -> only(new Object()));
    show(() -> new Box("a"));
    show(() -> new Box(1));
    show(() -> java.util.Optional.of("a").map(RivalOverloads::only));
    show(() -> RivalOverloads.class.getDeclaredMethods().length > 0);
    show(() -> all("a", "b"));
  }
}
