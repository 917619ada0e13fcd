// plugin: defer
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: 3
import java.util.function.Supplier;

public class WrongSideOfABrace {
  static int strayCase(int n) {
    switch (n) {
      case 1: return 1;
      default: return 0;
    }
    case 2: return 2; // warns: deferred
  }

  static int strayFinally() {
    try {
      return Integer.parseInt("x");
    } catch (RuntimeException e) {
      return 0;
    }
    System.gc();
    finally { // warns: deferred
      System.out.println("closed");
    }
  }

  static int strayElse(int n) {
    if (n < 0); {
      return 1;
    } else { // warns: deferred
      return 2;
    }
  }

  static class Account {
    Account(int sum) {}
    if (sum < 0) throw new IllegalArgumentException(); // warns: deferred
  }

  record Age(int years) {
    if (years < 0) throw new IllegalArgumentException(); // warns: deferred
  }

  static class Sub extends RuntimeException {
    Sub() {
    }
    super("sub"); // warns: deferred
  }

  enum Colour {
    RED, GREEN;
  }
  BLUE, // warns: deferred

  static int sound() { return 3; }

  static void print(Supplier<Object> value) {
    try {
      System.out.println(value.get());
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  public static void main(String[] args) {
    print(() -> strayCase(2));
    print(() -> strayFinally());
    print(() -> strayElse(2));
    print(() -> new Account(-1));
    print(() -> new Age(-1));
    print(() -> new Sub());
    print(() -> Colour.values().length);
    print(() -> sound());
  }
}
