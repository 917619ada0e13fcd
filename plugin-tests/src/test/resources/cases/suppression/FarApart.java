// prints: done
import java.util.function.Supplier;

// Bodies without the annotation's name are skipped: each of these is the only one in its member.
public class FarApart {
  static {
    @SuppressWarnings("uncheked") int local; // warns: suppression
  }

  Supplier<Object> field = () -> {
    return new Object() {
      @SuppressWarnings("rawtype") int inner; // warns: suppression
    };
  };

  FarApart(@SuppressWarnings("unsued") int parameter) {} // warns: suppression

  void nothing() {}

  interface Bare {
    void method(@SuppressWarnings("serail") int parameter); // warns: suppression
  }

  record Compact(@SuppressWarnings("casts") int x) { // warns: suppression
    Compact {
      @SuppressWarnings("finaly") int local; // warns: suppression
    }
  }

  void resource() throws Exception {
    try (@SuppressWarnings("trys") AutoCloseable open = null) { // warns: suppression
    } catch (@SuppressWarnings("statc") RuntimeException e) {} // warns: suppression
  }

  public static void main(String[] args) {
    System.out.println("done");
  }
}
