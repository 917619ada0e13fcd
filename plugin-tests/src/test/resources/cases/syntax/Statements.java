// plugin: defer
// prints: above
// prints: thrown
// prints: sound
// prints: thrown
// prints: sound
// prints: thrown
// prints: made
// prints: thrown
// prints: two
// prints: thrown
// prints: thrown
// prints: many
// prints: thrown
// prints: finally
public class Statements {
  static String trail = "";

  static String branch(boolean broken) {
    trail = "above";
    if (broken) {
      trail += " inside" // warns: deferred
      trail += " below";
    }
    return trail;
  }

  static String parenthesis(boolean broken) {
    if (!broken) return "sound";
    return String.valueOf(1; // warns: deferred
  }

  static String quote(int n) {
    if (n == 0) return "sound";
    if ("a.equals(trail)) { // warns: deferred
      return "a";
    }
    return "b";
  }

  static String lambda() {
    java.util.function.Function<String, String> later = text -> {
      return text.; // warns: deferred
    };
    return "made";
  }

  static String cases(int n) {
    switch (n) {
      case 1 -> trail = ; // warns: deferred
      case 2 -> trail = "two";
      case -> trail = "three"; // warns: deferred
    }
    return trail;
  }

  static String groups(int n) {
    switch (n) {
      case 1:
        return "one" + ; // warns: deferred
      default:
        return "many";
    }
  }

  static String guarded() {
    try {
      for (int i = 0; i <
    } finally { // warns: deferred
      trail = "finally";
    }
    return "after";
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> branch(false));
    show(() -> branch(true));
    show(() -> parenthesis(false));
    show(() -> parenthesis(true));
    show(() -> quote(0));
    show(() -> quote(1));
    show(() -> lambda());
    show(() -> cases(1));
    show(() -> cases(2));
    show(() -> cases(3));
    show(() -> groups(1));
    show(() -> groups(2));
    show(() -> guarded());
    show(() -> trail);
  }
}
