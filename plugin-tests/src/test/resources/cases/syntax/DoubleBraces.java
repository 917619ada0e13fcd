// plugin: defer
// prints: [a]
public class DoubleBraces {
  private final java.util.List<String> names = new java.util.ArrayList<>() {{
    add("a");
  }};

  @Override
  public String toString() {
    return "" + names;
  }

  void print() {
    // for (String name : names) {
      System.out.println(names);
    } // warns: deferred
  }

  public static void main(String[] args) {
    System.out.println(new DoubleBraces());
  }
}
