// jdk: 21
// plugin: defer
// prints: dot
// prints: box
// prints: SealedSwitch.java:14: the switch statement does not cover all possible input values [lenient:deferred]
public class SealedSwitch {
  sealed interface Shape {}
  record Dot() implements Shape {}
  record Box(int side) implements Shape {}
  record Ring() implements Shape {}

  static void show(Shape shape) {
    // A new kind of shape is not handled yet.
    switch (shape) { // warns: deferred
      case Dot dot: System.out.println("dot"); break;
      case Box(int side) when side > 0: System.out.println("box");
    }
  }

  public static void main(String[] args) {
    show(new Dot());
    show(new Box(1));
    try {
      show(new Ring());
    } catch (Error e) {
      System.out.println(e.getMessage().lines().findFirst().get());
    }
  }
}
