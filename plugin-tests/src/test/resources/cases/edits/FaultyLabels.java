// plugin: defer
// prints: red
// prints: thrown
// prints: 1+end
// prints: two or three
// prints: thrown
// prints: thrown
public class FaultyLabels {
  enum Colour { RED, GREEN, BLUE }

  static String rules(Colour colour) {
    return switch (colour) {
      case GRENE -> "green"; // warns: deferred
      case RED, PINK -> "red"; // warns: deferred
      default -> "other";
    };
  }

  static String groups(int n) {
    String trail = "";
    switch (n) {
      case GONE: // warns: deferred
        int shared;
      case 1:
        shared = 1;
        trail += shared;
      case LOST: // warns: deferred
        trail += "+";
      default:
        trail += "end";
        break;
      case 2:
      case 3:
        return "two or three";
      case 3: // warns: deferred
        return "three";
    }
    return trail;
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
    show(() -> rules(Colour.RED));
    show(() -> rules(Colour.GREEN));
    show(() -> groups(1));
    show(() -> groups(2));
    show(() -> groups(3));
    show(() -> groups(9));
  }
}
