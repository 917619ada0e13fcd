// plugin: defer
// prints: truetrue0
import java.util.ArrayList;

public class HalfTypedParameters {
  static class Known {
    static String of(boolean passed, String text) { return "" + passed; }

    static String of(String report // warns: deferred
  }

  static class Unwritten {
    final boolean passed;

    Unwritten(boolean passed, String text) { this.passed = passed; }

    Unwritten(Reporter reporter // warns: deferred
  }

  static class Bounded {
    private java.util.Map<String, ArrayList<? extends

    static int size() { return new ArrayList<String>().size(); } // warns: deferred
  }

  public static void main(String[] args) {
    System.out.println(Known.of(true, null) + new Unwritten(true, null).passed + Bounded.size());
  }
}
