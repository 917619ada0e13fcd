// prints: 1
public class IdleLoopAfterLabelledJump {
  static int first() {
    search: while (true) {
      return 1;
    }
    while (false) {} // dead // warns: unreachable
  }

  public static void main(String[] args) {
    System.out.println(first());
  }
}
