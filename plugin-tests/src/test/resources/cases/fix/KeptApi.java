// fix: keep-api
// prints: caught early
import java.io.IOException;

public class KeptApi {
  private static void inner() {
    throw new IOException("early"); // warns: unreported
  }

  public static void outer() {
    inner();
  }

  public static void main(String[] args) {
    try {
      outer();
    } catch (IOException e) { // warns: never-thrown
      System.out.println("caught " + e.getMessage());
    }
  }
}
