// plugin: defer
// prints: Error 4 Error shape
import java.util.function.Supplier;

public class AbstractInAConcreteClass {
  static class Shape { // warns: deferred
    @Deprecated abstract <T> int area(T unit);

    String name() { return "shape"; }
  }

  static class Square extends Shape {
    <T> int area(T unit) { return 4; }
  }

  enum Bare { // warns: deferred
    ONE;

    abstract int value();
  }

  static String answer(Supplier<Object> value) {
    try {
      return "" + value.get();
    } catch (Error e) {
      return e.getClass().getSimpleName();
    }
  }

  public static void main(String[] args) {
    System.out.println(
        String.join(
            " ",
            answer(() -> new Shape().area("m")),
            answer(() -> ((Shape) new Square()).area("m")),
            answer(() -> Bare.ONE.value()),
            new Shape().name()));
  }
}
