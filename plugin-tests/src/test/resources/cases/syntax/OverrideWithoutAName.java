// plugin: defer
// prints: deferred
// prints: true
// prints: 7
public class OverrideWithoutAName {
  int size() { return 7; }

  public static void main(String[] args) {
    Object value = new OverrideWithoutAName();
    try {
      System.out.println(value.toString());
    } catch (Error e) {
      System.out.println("deferred");
    }
    System.out.println(value.equals(value));
    System.out.println(new OverrideWithoutAName().size());
  }

  @Override
  public String // warns: deferred
}
