// jdk: 21
// plugin: defer
// prints: numbera
// prints: thrown at 11
// prints: thrown at 20
// loosely: deferred
public class FaultyPatternHidesLaterCases {
  static String misspelt(Object value) {
    return switch (value) {
      case Integer number -> "number";
      case Strin text -> "first";
      case String text -> "second";
      default -> "other";
    };
  }

  static String guard(String value) {
    switch (value) {
      case "a": return "a";
      case String text when text.length() > : return "long";
      case String text: return "short";
    }
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> misspelt(1) + guard("a"));
    show(() -> misspelt("text"));
    show(() -> guard("text"));
  }
}
