// prints: 1 2 3 4
import java.util.*;
import java.util.function.*;

public class HurriedFlow {
  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException();
        low = high; // dead // warns: unreachable
      }
    }
  }

  enum Mode {
    FAST(() -> {
      return 2;
      return 0; // dead // warns: unreachable
    }) {};

    final IntSupplier speed;

    Mode(IntSupplier speed) { this.speed = speed; }
  }

  static class Box<T> {
    final T value;

    Box(Supplier<T> source) { value = source.get(); }
  }

  interface Sized {
    default int size() {
      do {
        return 4;
        continue; // dead // warns: unreachable
      } while (hashCode() > 0);
    }
  }

  public static void main(String[] args) {
    var box = new Box<>(() -> {
      return 3;
      new Object() {}; // dead // warns: unreachable
    }) {
      public int hashCode() {
        return value;
        throw new Exception(); // dead // warns: unreachable
      }
    };
    System.out.println(new Range(1, 2).low() + " " + Mode.FAST.speed.getAsInt() + " " + box.hashCode() + " " + new Sized() {}.size());
  }
}
