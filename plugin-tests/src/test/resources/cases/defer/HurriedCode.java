// plugin: defer
// prints: 1 2
import java.util.*;
import java.util.function.*;

public class HurriedCode extends BrokenParent {
  static void jumps() {
    break; // warns: deferred
  }

  static void label() {
    for (;;) { continue nowhere; } // warns: deferred
  }

  static void value() {
    return 1; // warns: deferred
  }

  static void twice(int n) {
    int n = 2; // warns: deferred
  }

  static void captured() {
    int count = 0;
    count++;
    Runnable r = () -> System.out.println(count); // warns: captured
  }

  static void finals(final int n) {
    n = 2; // warns: deferred
  }

  static void local() {
    class Local extends Absent {} // warns: deferred
    new Local();
  }

  static void handler() {
    try (var in = open()) { // warns: deferred
      in.read();
    } catch (AbsentException e) { // warns: deferred
      e.log();
    }
  }

  static void patterns(Object o) {
    if (!(o instanceof Absent a)) return; // warns: deferred
    a.run();
  }

  static void loops(List<String> all) {
    for (int n : all) {} // warns: deferred
  }

  static void labels(Thread.State state) {
    switch (state) {
      case GONE: break; // warns: deferred
      default:
    }
  }

  static void references() {
    Function<String, Integer> f = String::absent; // warns: deferred
    Comparator<String> c = Comparator.comparing(String::gone).reversed(); // warns: deferred
    Object o = () -> {}; // warns: deferred
    var nothing = null; // warns: deferred
    new Absent() { void run() { gone(); } }; // warns: deferred // warns: deferred
    new Runnable(1) { public void run() {} }; // warns: deferred
  }

  public static void main(String[] args) {
    System.out.println(new HurriedCode().one() + " " + 2);
  }
}

class BrokenParent {
  int one() { return 1; }

  Object broken(Object o) {
    return gone(new Object() { boolean b = o instanceof String; }, () -> new Absent() {}); // warns: deferred // warns: deferred
  }
}
