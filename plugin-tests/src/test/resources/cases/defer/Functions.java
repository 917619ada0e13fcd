// plugin: defer
// prints: made
// prints: threw threw 1 threw fine threw threw threw
import java.util.List;
import java.util.function.*;

public class Functions {
  static String attempt(Supplier<Object> code) {
    try {
      return "" + code.get();
    } catch (Error e) {
      return e.getMessage().startsWith("Functions.java:") ? "threw" : e.toString();
    }
  }

  public static void main(String[] args) {
    Supplier<Object> expression = () -> absent(); // warns: deferred
    Supplier<Object> block = () -> { return 1 + true; }; // warns: deferred
    Function<Boolean, Object> partial = flag -> { if (flag) return 1; }; // warns: deferred
    var anonymous = new Object() {
      Object good() { return "fine"; }
      Object bad() { return args.size(); } // warns: deferred
    };
    Supplier<Object> unimplemented = new Supplier<Object>() {}; // warns: deferred
    System.out.println("made");
    System.out.println(String.join(" ", attempt(expression), attempt(block),
        attempt(() -> partial.apply(true)), attempt(() -> partial.apply(false)),
        attempt(anonymous::good), attempt(anonymous::bad), attempt(unimplemented),
        attempt(() -> List.of(1).stream().map(n -> n.absent()).toList().get(0)))); // warns: deferred
  }
}
