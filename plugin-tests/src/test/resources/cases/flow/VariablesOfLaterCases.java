// prints: 7 seven
// prints: 8
import java.util.function.IntSupplier;

public class VariablesOfLaterCases {
  static int call(IntSupplier supplier) { return supplier.getAsInt(); }
  static void call(Runnable runnable) {}

  public static void main(String[] args) {
    switch (args.length) {
      case 1:
        break;
        long unused = 1; // warns: unreachable
        int number = 1, other = 2;
        var text = "one";
      default:
        number = 7;
        text = "seven";
        System.out.println(number + " " + text);
    }
    System.out.println(call(() -> {
      return switch (args.length) {
        case 1:
          yield 0;
          int shared = 1; // warns: unreachable
        default:
          shared = 8;
          yield shared;
      };
    }));
  }
}
