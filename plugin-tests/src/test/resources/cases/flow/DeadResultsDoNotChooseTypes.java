// prints: 1
// prints: Integer
// prints: int
// prints: 2
import java.util.function.*;

public class DeadResultsDoNotChooseTypes {
  static <T> T get(Supplier<T> supplier) { return supplier.get(); }
  static String name(Integer value) { return "Integer"; }
  static String name(Object value) { return "Object"; }
  static String kind(int value) { return "int"; }
  static String kind(double value) { return "double"; }

  public static void main(String[] args) {
    var number = switch (args.length) {
      default -> {
        yield 1;
        yield 2.5; // dead // warns: unreachable
      }
    };
    System.out.println(number);
    var inferred = get(() -> {
      return 1;
      return "text"; // dead // warns: unreachable
    });
    System.out.println(name(inferred));
    System.out.println(kind(switch (args.length) {
      default:
        yield 1;
        yield 'c'; // dead // warns: unreachable
    }));
    System.out.println(get(() -> {
      while (false) return "text"; // dead // warns: unreachable
      return 1;
    }) + 1);
  }
}
