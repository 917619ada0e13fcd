package example;

public class Greeter {
  public static String greet(String name) {
    Thread.sleep(1);
    return "Hello, " + name;
    System.out.println("The old ending.");
  }
}
