// jdk: 21
// prints: 1
public class ExhaustiveSwitchWithoutDefault {
  enum Side { LEFT, RIGHT }

  static int of(Side side) {
    switch (side) {
      case null: return 0;
      case LEFT: return 1;
      case RIGHT: return 2;
    }
    return -1; // dead // warns: unreachable
  }

  public static void main(String[] args) {
    System.out.println(of(Side.LEFT));
  }
}
