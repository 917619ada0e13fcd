// plugin: defer
// prints: before
// prints: thrown at 31
// prints: thrown at 31
// prints: thrown at 31
// prints: thrown at 31
// prints: thrown at 31
public class OpenComment {
  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> cut(true));
    show(() -> cut(false));
    show(() -> of(Integer.valueOf(5)));
    show(() -> count);
    show(() -> new Later());
    show(() -> Level.LOW);
  }

  static int of(int n) { return n; }

  static String cut(boolean early) {
    if (early) return "before";
    /* Switched off: // warns: deferred // says: unclosed comment
    return "after";
  }

  static int of(Integer n) { return -1; }
  static int count = Integer.parseInt("no number");
  static class Later { static { System.out.println("never"); } }
  enum Level { LOW }
}
