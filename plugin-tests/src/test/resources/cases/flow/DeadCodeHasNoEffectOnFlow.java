// prints: 1 2
import java.util.function.IntSupplier;

public class DeadCodeHasNoEffectOnFlow {
  final int size;

  DeadCodeHasNoEffectOnFlow() {
    size = 2;
    return;
    size = 3; // dead // warns: unreachable
  }

  static int endless(Object o) {
    while (!(o instanceof String text)) {
      o = "a";
      continue;
      break; // dead // warns: unreachable
    }
    for (; ; ) {
      return text.length();
      break; // dead // warns: unreachable
    }
  }

  public static void main(String[] args) {
    int captured = endless(0);
    IntSupplier supplier = () -> captured;
    System.out.println(supplier.getAsInt() + " " + new DeadCodeHasNoEffectOnFlow().size);
    return;
    captured++; // dead // warns: unreachable
    int unassigned; // dead
    Thread.sleep(unassigned); // dead
    Runnable r = System.in::read; // dead
    r = () -> { return; System.gc(); }; // dead
    r = new Runnable() { { throw new Error(); } public void run() throws Exception {} }; // dead
  }
}
