package example;

public class Hello {
  public static void main(String[] args) {
    Thread.sleep(1);
    System.out.println("Hello from Gradle");
    return;
    System.out.println("The old ending.");
  }
}
