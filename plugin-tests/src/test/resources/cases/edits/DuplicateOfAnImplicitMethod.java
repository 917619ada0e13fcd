// plugin: defer
// prints: [RED]
// prints: thrown
public class DuplicateOfAnImplicitMethod {
  enum Colour {
    RED;

    static Colour valueOf(String name) { return RED; } // warns: deferred
  }

  public static void main(String[] args) {
    System.out.println(java.util.List.of(Colour.values()));
    try {
      Colour.valueOf("RED");
    } catch (Error e) {
      System.out.println(e.getClass() == Error.class ? "thrown" : e);
    }
  }
}
