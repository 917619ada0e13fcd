// plugin: defer
// prints: deferred
public class StaticInParentheses {
  static class Counter {
    static int count;
    static ( // warns: deferred
      count = 4;
    )
  }

  public static void main(String[] args) {
    try {
      System.out.println(Counter.count);
    } catch (Error e) {
      System.out.println("deferred");
    }
  }
}
