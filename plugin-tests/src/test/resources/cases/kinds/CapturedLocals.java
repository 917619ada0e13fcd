// prints: [ab]
// prints: c
// prints: [[X], [Y], [3]]
// prints: [1]
import java.util.*;
import java.util.function.Supplier;

public class CapturedLocals {
  static Object branches(boolean on) {
    String text = "a";
    if (on) text += "b";
    if (on) return list(() -> text); // warns: captured
    text = "c";
    return new Object() {
      @Override public String toString() { return text; } // warns: captured
    };
  }

  static Object loops(int count) {
    List<Object> all = new ArrayList<>();
    for (String name : List.of("x", "y")) {
      name = name.toUpperCase();
      all.add(list(() -> name)); // warns: captured
    }
    while (true) {
      if (++count > 2) {
        all.add(list(() -> count)); // warns: captured
        break;
      }
    }
    return all;
  }

  static Object cases(int n) {
    n++;
    return switch (n) {
      case 1 -> list(() -> n); // warns: captured
      default -> n = 0;
    };
  }

  static Object list(Supplier<Object> value) { return List.of(value.get()); }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> branches(true));
    show(() -> branches(false));
    show(() -> loops(0));
    show(() -> cases(0));
  }
}
