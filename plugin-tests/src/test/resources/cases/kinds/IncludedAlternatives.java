// prints: first
// prints: second
import java.io.*;

public class IncludedAlternatives {
  static Object read() {
    try {
      return new FileReader("no-such-file");
    } catch (FileNotFoundException | IOException e) { // warns: already-caught
      return "first";
    }
  }

  static Object parse() {
    try {
      return Integer.parseInt("a");
    } catch (IllegalArgumentException | NumberFormatException | ArithmeticException e) { // warns: already-caught
      return "second";
    }
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> read());
    show(() -> parse());
  }
}
