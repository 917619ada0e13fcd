// plugin: defer
// prints: thrown
// prints: off
// prints: thrown
// prints: on
// prints: thrown
// prints: doubled
// prints: next
public class UnopenedBlocks {
  static String unopened(boolean on) {
    if (on) // warns: deferred // says: '{' expected
      System.gc();
      return "on";
    }
    return "off";
  }

  static String headless() // warns: deferred
    return "headless";
  }

  static String early(boolean on) {
    if (on) return "on";
  } // warns: deferred // says: no partner
    return "off";
  }

  static String doubled() {
    return "doubled";
  }
  } // warns: deferred

  static String next() { return "next"; }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> unopened(true));
    show(() -> unopened(false));
    show(() -> headless());
    show(() -> early(true));
    show(() -> early(false));
    show(() -> doubled());
    show(() -> next());
  }
}
