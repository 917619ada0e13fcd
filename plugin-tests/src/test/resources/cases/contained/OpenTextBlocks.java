// plugin: defer
// prints: betweenclosedafter
public class OpenTextBlocks {
  static String first() {
    return """ 
        { "open": [
  }

  static String between() { return "between"; }

  static String second() {
    return """
        closed""";
  }

  static final String LAST = """
      it's { never closed

  static String after() { return "after"; }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> between() + second() + after());
  }
}
// loosely: deferred
