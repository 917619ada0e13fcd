// plugin: defer
// prints: thrown thrown thrown thrown
public class CutFromItsHead {
  static String name; // =
      String.valueOf("x"); // warns: deferred

  static String sign(int number) {
    // if (number < 0)
      return "negative";
    else // warns: deferred
      return "positive";
  }

  static Object named() {
    return new Object(); {
      public String toString() { return "named"; } // warns: deferred
    };
  }

  static class Holder {
    static Object kept = new Object(); {
      public String toString() { return "kept"; } // warns: deferred
    };
  }

  static String answer(java.util.function.Supplier<Object> value) {
    try {
      return "" + value.get();
    } catch (Error e) {
      return "thrown";
    }
  }

  public static void main(String[] args) {
    System.out.println(
        String.join(
            " ", answer(() -> name), answer(() -> sign(1)), answer(() -> named()), answer(() -> Holder.kept)));
  }
}
