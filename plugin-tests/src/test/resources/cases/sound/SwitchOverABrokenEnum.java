// plugin: defer
// prints: thrown
public class SwitchOverABrokenEnum {
  public static void main(String[] args) {
    try {
      System.out.println(weight(Size.SMALL));
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  static int weight(Size size) {
    return switch (size) {
      case SMALL -> 1;
      default -> 2;
    };
  }

  enum Size {
    SMALL(gone()); // warns: deferred

    Size(int weight) {}
  }
}
