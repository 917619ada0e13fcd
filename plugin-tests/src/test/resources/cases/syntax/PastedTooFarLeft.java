// plugin: defer
// prints: thrown 5
public class PastedTooFarLeft {
  static class Key {
    int size;

  @Override
  public String toString() {
    if (size > 0) {
      return "big"; // warns: deferred
    return "small";
  }
  }

  public static void main(String[] args) {
    try {
      System.out.println(new Key());
    } catch (Error e) {
      System.out.println("thrown " + (new Key().size + 5));
    }
  }
}
