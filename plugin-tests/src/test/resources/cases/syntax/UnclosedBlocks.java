// plugin: defer
// prints: thrown
// prints: above inside
// prints: thrown
// prints: whole
// prints: next
// prints: nested
// prints: outer
public class UnclosedBlocks {
  static String trail = "";

  static String inner(boolean on) {
    trail = "above";
    if (on) {
      trail += " inside"; // warns: deferred // says: '}' expected
    trail += " below";
    return trail;
  }

  static String method() {
    return "whole"; // warns: deferred

  /** The next member. */
  static String next() {
    return "next";
  }

  static class Nested {
    static String name() { return "nested"; } // warns: deferred

  static String outer() { return "outer"; }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> inner(true));
    show(() -> trail);
    show(() -> inner(false));
    show(() -> method());
    show(() -> next());
    show(() -> Nested.name());
    show(() -> outer());
  }
}
