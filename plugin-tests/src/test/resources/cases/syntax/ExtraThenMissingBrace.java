// plugin: defer
// prints: between
// prints: below
public class ExtraThenMissingBrace {
  static int extra(int c) {
    // if (c > 5) {
      c = 2;
    } // warns: deferred
    return c;
  }

  static String between() { return "between"; }

  static int missing(int s) {
    if (s == 5) {
      s++; // warns: deferred
    return s;
  }

  static String below() { return "below"; }

  public static void main(String[] args) {
    System.out.println(between());
    System.out.println(below());
  }
}
