// jdk: 25
// prints: not yet
public class ThrowAboveSuper {
  final int size;

  ThrowAboveSuper() {
    throw new IllegalStateException("not yet");
    super(); // warns: unreachable
  }

  public static void main(String[] args) {
    try {
      new ThrowAboveSuper();
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
  }
}
