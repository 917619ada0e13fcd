// plugin: defer
// prints: truetrue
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

  public static void main(String[] args) {
    System.out.println(Known.of(true, null) + new Unwritten(true, null).passed);
  }
}
