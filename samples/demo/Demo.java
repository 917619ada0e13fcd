import java.io.IOException;

public class Demo {
  public static void main(String[] args) {
    // Nobody declares InterruptedException.
    Thread.sleep(10);
    try {
      // load("app.conf");
      System.out.println("It runs.");
    } catch (IOException e) {
      e.printStackTrace();
    }

    return;
    System.out.println("The old ending.");
  }
}
