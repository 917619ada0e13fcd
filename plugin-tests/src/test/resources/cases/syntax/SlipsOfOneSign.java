// plugin: defer
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: fenced 1
import java.util.function.Supplier;

public class SlipsOfOneSign {
  static class Limit {
    int most = 5;

    pubic Limit() { most = 10; } // warns: deferred
  }

  enum Grade {
    A,
    B;
    C // warns: deferred
  }

  static class Animal {
    String name = "animal";
  }

  static class Dog extends Animal {
    name = "dog"; // warns: deferred
  }

  static int price(int kind) {
    switch (kind) { // warns: deferred // says: mistyped case
      case 1:
        return 10;
      case2: // warns: unreachable
        return 20;
      default:
        return -1;
    }
  }

  static class Fenced {
```java // warns: deferred
int one() { return 1; }
``` // warns: deferred
    public String toString() { return "fenced " + one(); }
  }

  static void print(Supplier<Object> value) {
    try {
      System.out.println(value.get());
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  public static void main(String[] args) {
    print(() -> new Limit().most);
    print(() -> Grade.values().length);
    print(() -> new Dog().name);
    print(() -> price(2));
    print(() -> new Fenced());
  }
}
