// plugin: defer
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
import java.util.function.Supplier;

public class CapturesThatMayGoStale {
  static Object after() {
    int n = 0;
    Supplier<Object> get = () -> n; // warns: deferred
    n++;
    return get.get();
  }

  static Object again() {
    int n = 0;
    Supplier<Object> get = null;
    do {
      n++;
      if (get == null) get = () -> n; // warns: deferred
    } while (n < 2);
    return get.get();
  }

  static Object skipped() {
    int n = 0;
    Supplier<Object> get = null;
    while (n++ < 2) {
      if (get == null) {
        get = () -> n; // warns: deferred
        continue;
      }
      break;
    }
    return get.get();
  }

  static Object handled() {
    int n = 0;
    n++;
    Supplier<Object> get = null;
    try {
      try {
        get = () -> n; // warns: deferred
        throw new IllegalStateException();
      } catch (IllegalStateException e) {
        System.gc();
      }
    } finally {
      System.gc();
    }
    n++;
    return get.get();
  }

  static Object itself() {
    Supplier<Object> get = null;
    get = () -> get; // warns: deferred
    return get.get();
  }

  static Object inside() {
    int n = 0;
    Supplier<Object> bump = () -> n++; // warns: deferred
    return bump.get();
  }

  static Object fallsThrough(int n) {
    Supplier<Object> get = null;
    switch (n) {
      case 0:
        get = () -> n; // warns: deferred
      default:
        n = 5;
    }
    return get.get();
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
    show(() -> after());
    show(() -> again());
    show(() -> skipped());
    show(() -> handled());
    show(() -> itself());
    show(() -> inside());
    show(() -> fallsThrough(0));
  }
}
