// plugin: defer
// prints: thrown
// prints: thrown
// prints: whole
// prints: thrown
// prints: thrown
// prints: thrown
// prints: 1
// prints: thrown
import java.util.function.Supplier;

public class EndedTooSoon {
  static final String DELETE = "delete from orders";
      + " where id = ?"; // warns: deferred
  static StringBuilder letters = new StringBuilder("a");
      .append("b"); // warns: deferred
  static String whole = "whole";
  static StringBuilder digits = new StringBuilder();
  digits.append(1); // warns: deferred

  enum Size {
    SMALL(1),
    MEDIUM(2);
    LARGE(3); // warns: deferred

    Size(int rank) {}
  }

  enum Side {
    LEFT;
    RIGHT; // warns: deferred
  }

  enum Step {
    DOUBLE {
      @Override
      int apply(int x { // warns: deferred
        return 2 * x;
      }
    };

    int apply(int x) { return x; }
  }

  enum Sound {
    ONE;

    Supplier // warns: deferred
  }

  static void show(Supplier<Object> value) {
    try {
      System.out.println(value.get());
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  public static void main(String[] args) {
    show(() -> DELETE);
    show(() -> letters);
    show(() -> whole);
    show(() -> Size.values().length);
    show(() -> Side.values().length);
    show(() -> Step.DOUBLE.apply(2));
    show(() -> Sound.values().length);
    show(() -> digits);
  }
}
