// plugin: defer
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: 2
// prints: sound
import java.util.*;
import java.util.function.Supplier;

public class Misplaced {
  static class Inside {
    int size() {
      int size = 1;

      public String toString() { // warns: deferred
        return "inside";
      }
      return size;
    }
  }

  static class Stray {
    static Map<Integer, Integer> squares = new HashMap<>();
    for (int i = 0; i < 3; i++) { squares.put(i, i * i); } // warns: deferred
    int size;
    int other = 2;

    void setUp() { size = 3; }
    setUp(); // warns: deferred
  }

  static class Begun {
    @Override public String toStr // warns: deferred
  }

  static String name(int number) {
    switch (number) {
      case 1:
        return "one";
      cas 2: // warns: deferred
        return "two";
      default:
        return "many";
    }
  }

  static boolean isValid(String text) {
    return text != null;
        && !text.isEmpty(); // warns: deferred
  }

  static int closes() {
    try {
      return 1;
    } catch (RuntimeException e) {
      return 2;
    } finaly { // warns: deferred
      System.out.println("closed");
    }
  }

  static class Anonymous {
    void make() {
      int broken = ; // warns: deferred
      new Object() {
        public String toString() { return "anonymous"; }
      };
    }

    public String toString() { return "sound"; }
  }

  static void print(Supplier<Object> value) {
    try {
      System.out.println(String.valueOf(value.get()));
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  public static void main(String[] args) {
    print(Inside::new);
    print(() -> Stray.squares);
    print(() -> new Stray().size);
    print(Begun::new);
    print(() -> name(2));
    print(() -> isValid(""));
    print(() -> closes());
    print(Below::new);
    print(() -> new Below().extra());
    print(() -> new Inside().size());
    print(() -> new Stray().other);
    print(Anonymous::new);
  }
}

class Below {
  int extra() { return missing(); } // warns: deferred
}

public String toString() { // warns: deferred
  return "below";
}
