// plugin: defer
// prints: thrown
// prints: long
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
import java.util.*;
improt java.sql.Date; // warns: deferred

public class NearlyRight {
  static int retries;
      = 5; // warns: deferred

  static String pick(long number) { return "long"; }

  static String pick(int number { // warns: deferred
    return "int";
  }

  static class Money {
    Money(double euros) {}

    Mony(int cents) {} // warns: deferred
  }

  static String show(int number) { return "int"; }

  static String show(chra letter) { return "char"; } // warns: deferred

  static int fee(int kind) {
    switch (kind) {
      case 1:
        return 1;
      defualt // warns: deferred
        throw new IllegalArgumentException();
    }
    return 0;
  }

  static class Base {
    int getTotal() { return 5; }
  }

  static class Sub extends Base {
    @Override
    int getTotl( { // warns: deferred
      return 2;
    }
  }

  static class Cart {
    int size;

    constructor() { size = 5; } // warns: deferred
  }

  static void print(java.util.function.Supplier<Object> value) {
    try {
      System.out.println(value.get());
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  public static void main(String[] args) {
    print(() -> pick(1));
    print(() -> pick(1L));
    print(() -> new Money(4));
    print(() -> retries);
    print(() -> new Date(0));
    print(() -> show('a'));
    print(() -> fee(5));
    print(() -> new Sub().getTotal());
    print(() -> new Cart().size);
  }
}
