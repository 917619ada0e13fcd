// prints: done
import java.util.function.Consumer;

@SuppressWarnings("serail") // warns: suppression // says: "serial"
public class EveryPlace {
  static final String RAW = "raw";

  record Point(@SuppressWarnings("casts") int x) {} // warns: suppression

  enum Side { @SuppressWarnings("Cast") LEFT } // warns: suppression

  @SuppressWarnings("uncheked") int a, b; // warns: suppression

  public static void main(String[] args) {
    @java.lang.SuppressWarnings(value = {"cast", RAW + "type"}) // warns: suppression // says: "rawtypes"
    Consumer<String> local = (@SuppressWarnings("unsued") String text) -> {}; // warns: suppression
    java.util.List.of(1).forEach(n -> new Object() {
      @SuppressWarnings("finaly") void run() {} // warns: suppression
    });
    if ((Object) args instanceof @SuppressWarnings("statc") String text) {} // warns: suppression
    System.out.println("done");
    return;
    System.gc(); // warns: unreachable
    @SuppressWarnings("divzeroe") int dead; // warns: suppression
  }
}
