// prints: handler
// prints: first
import java.io.*;

public class EveryCatchStays {
  static void undeclared() {
    throw new IOException(); // warns: unreported
  }

  public static void main(String[] args) {
    try {
      undeclared();
    } catch (InterruptedException | IOException e) { // warns: never-thrown // warns: never-thrown
      System.out.println("handler");
    }
    try {
      new FileReader("");
    } catch (IOException e) {
      System.out.println("first");
    } catch (FileNotFoundException e) { // warns: already-caught
      System.out.println("second");
    }
    try {
      return;
      System.in.read(); // warns: unreachable
    } catch (IOException e) { // warns: never-thrown
      System.out.println("only dead code throws");
    }
  }
}
