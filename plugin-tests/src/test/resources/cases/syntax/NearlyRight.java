// plugin: defer
// prints: thrown
// prints: long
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
  }
}
