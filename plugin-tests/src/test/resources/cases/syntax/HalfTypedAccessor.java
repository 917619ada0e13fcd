// plugin: defer
// prints: 2
// prints: thrown
public class HalfTypedAccessor {
  record Point(int x, int y) {
    public int x // warns: deferred
  }

  public static void main(String[] args) {
    Point point = new Point(1, 2);
    System.out.println(point.y());
    try {
      System.out.println(point.x());
    } catch (Error e) {
      System.out.println("thrown");
    }
  }
}
