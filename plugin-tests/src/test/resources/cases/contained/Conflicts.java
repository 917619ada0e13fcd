// plugin: defer
// prints: whole[1]early
// prints: thrown at 11
// prints: thrown at 21
// prints: thrown at 21
// prints: thrown at 21
// prints: thrown at 33
// prints: thrown at 42
// prints: thrown at 56
// prints: thrown at 56
<<<<<<< HEAD // warns: deferred // says: conflict
import java.util.Date;
=======
import java.sql.Date;
>>>>>>> topic
import java.util.List;

public class Conflicts {
  static Date today() { return null; }

<<<<<<< HEAD // warns: deferred
  static int limit = 1;
  static String ours() { return "ours"; }
||||||| base
  static int limit = 0;
=======
  static int limit = 2;
  static String theirs() { return "theirs"; }
>>>>>>> topic

  static String inBody(boolean early) {
    if (early) return "early";
<<<<<<< HEAD // warns: deferred
    int n = 1;
=======
    long n = 2;
>>>>>>> topic
    return "late " + n;
  }

  /**
<<<<<<< HEAD // warns: deferred
   * Ours.
   */
  static String cut(int n) {
=======
   * Theirs.
   */
  static String cut(long n) {
>>>>>>> topic
    return "cut";
  }

  static String grown() {
    return "one";
<<<<<<< HEAD // warns: deferred
=======
  }

  static String added() {
    return "two";
>>>>>>> topic
  }

  static String whole() { return "whole" + List.of(1); }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> whole() + inBody(true));
    show(() -> today());
    show(() -> limit);
    show(() -> ours());
    show(() -> theirs());
    show(() -> inBody(false));
    show(() -> cut(1));
    show(() -> grown());
    show(() -> added());
  }
}
