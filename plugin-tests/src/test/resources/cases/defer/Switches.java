// plugin: defer
// prints: 1 threw 1 threw threw threw
import java.util.function.Supplier;

public class Switches {
  enum Side { LEFT, RIGHT }

  static int partial(Side side) {
    return switch (side) { case LEFT -> 1; }; // warns: deferred
  }

  static int rule(Side side) {
    return switch (side) {
      case LEFT -> 1;
      default -> absent; // warns: deferred
    };
  }

  static int runsOff(int n) {
    return switch (n) {
      case 0: yield 1;
      default: n++;
    }; // warns: deferred
  }

  static boolean nothingYields(int n) {
    boolean b = n > 5 || switch (n) { default -> absent; }; // warns: deferred
    return b;
  }

  static String attempt(Supplier<Object> code) {
    try {
      return "" + code.get();
    } catch (Error e) {
      return e.getClass() == Error.class ? "threw" : e.toString();
    }
  }

  public static void main(String[] args) {
    System.out.println(String.join(" ", attempt(() -> partial(Side.LEFT)), attempt(() -> partial(Side.RIGHT)),
        attempt(() -> rule(Side.LEFT)), attempt(() -> rule(Side.RIGHT)), attempt(() -> runsOff(1)), attempt(() -> nothingYields(1))));
  }
}
